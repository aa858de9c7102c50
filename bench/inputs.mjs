// Seeded, varied inputs. There are more of them than V8's cache of number texts holds.

import { mkdirSync, writeFileSync } from "node:fs";
import { createRandom } from "../test/support/random.js";

const COUNT = 20_000;
const CLASS_COUNT = 64;
const { below, fraction, chance, pick } = createRandom(565);

/** Through JSON, so that no contender is the one that pays for flattening an input. */
const flat = (value) => JSON.parse(JSON.stringify(value));
const word = (least, most) =>
  Array.from({ length: least + below(most - least + 1) }, () => pick("etaoinshrdlucmfwypvbg")).join("");
const personName = () => `${word(3, 6)} ${word(3, 8)}${chance(0.05) ? "é" : ""}`;
/** Half are amounts of money, and half are results of arithmetic, with all their digits. */
const float = () => (chance(0.5) ? (1 + below(99) + 100 * below(5000)) / 100 : 1 + fraction() * 5000);

export const rows = flat(
  Array.from({ length: COUNT }, () => ({
    name: personName(),
    count: below(1e5),
    price: float(),
    flags: below(0x10000),
  })),
);

/** The constructor arguments of an Order, then those of its Address. */
export const orderFields = flat(
  Array.from({ length: COUNT }, () => [
    [
      below(1e7),
      personName(),
      `${word(3, 9)}@${word(4, 7)}.example`,
      float(),
      Array.from({ length: 1 + below(3) }, () => word(3, 7)),
    ],
    [word(4, 10), below(1e5)],
  ]),
);

/** An API's answers, as `JSON.parse` gives them. */
export const documents = flat(
  orderFields.slice(0, 2000).map(([[id, name, email, total, tags], [city, zip]]) => ({
    id,
    user: { name, email, active: chance(0.5), manager: null },
    items: tags.map((sku) => ({ sku, quantity: below(9), price: float() })),
    shipping: { city, zip },
    total,
  })),
);

/** Classes like Order, each with names of its own, so that the runtime's call sites go megamorphic. */
export function writeManyClasses(directory) {
  const classes = Array.from({ length: CLASS_COUNT }, (_, n) => {
    const fields = Object.entries({
      id: "number",
      customer: "string",
      email: "string",
      total: "number",
      tags: "string[]",
      address: `Address${n}`,
    });
    return `@derive(Debug) class Address${n} { constructor(readonly city${n}: string, readonly zip${n}: number) {} }
@derive(Debug) class Order${n} { constructor(${fields.map(([name, type]) => `readonly ${name}${n}: ${type}`).join(", ")}) {} }
classes.push([Order${n}, Address${n}]);`;
  });
  mkdirSync(directory, { recursive: true });
  writeFileSync(
    `${directory}/many-classes.ts`,
    `import { Debug, derive } from "derive-fmt";\nexport const classes: unknown[] = [];\n${classes.join("\n")}\n`,
  );
}

// These draw from a generator of their own, so that the other inputs do not depend on them.
const other = createRandom(26);
/** Half are rates as people type them, and half are results of division. */
export const shares = Array.from({ length: COUNT }, () =>
  other.chance(0.5) ? other.below(10_000) / 10_000 : other.fraction(),
);
/** Over twelve powers of ten. Half have at most four digits, and half all that a double has. */
export const measurements = Array.from({ length: COUNT }, () => {
  const digits = other.chance(0.5) ? (1000 + other.below(9000)) / 1000 : 1 + 9 * other.fraction();
  return Number(`${digits}e${other.below(12) - 6}`);
});

/** A syntax tree of exactly that many nodes, of an uneven shape. */
export function syntaxTree(nodes) {
  const span = [below(1e4), below(1e4)];
  if (nodes === 1)
    return chance(0.5) ? { kind: "number", value: float(), span } : { kind: "name", text: word(1, 8), span };
  if (nodes === 2) return { kind: "call", callee: syntaxTree(1), args: [] };
  const first = 1 + below(nodes - 2);
  const [left, right] = [syntaxTree(first), syntaxTree(nodes - 1 - first)];
  return chance(0.7)
    ? { kind: "binary", operator: below(2), left, right }
    : { kind: "call", callee: left, args: [right] };
}
