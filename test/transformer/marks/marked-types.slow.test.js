// Random declarations, and values of them, beside a small printer that knows the declarations. A secret is planted in
// the values, and must not show even where a tag is wrong.

const { compile, createLoader } = require("../../support/compile.js");
const { createRandom } = require("../../support/random.js");
const { SEED } = require("../../support/seed.js");

const SECRET = "hunter2";
const PRELUDE = `import { Debug, debug, derive, fmt, inspect, toPlain } from "derive-fmt";
  @derive(Debug) class Login { @debug.redact password = "" }
  enum Op { Add, Mul }
  const Level = { Low: 0, High: 1 } as const;
  /** @derive(Debug) */ type Level = (typeof Level)[keyof typeof Level];
  /** @derive(Debug) */ type Id = string & { brand: "Id" };
  /** @derive(Debug) @debug.structural */ interface Row { id: 1 }`;
/** Each with the name that it gives. */
const TAGS = [..."abcdefghijkl"].map((letter) => [letter, letter.toUpperCase()]);
TAGS.push(["-a", "A"], [1, ""], [true, ""], [null, ""], [undefined, ""]);

const spell = (value) => JSON.stringify(value) ?? "undefined";
const leaf = (source, value, text) => ({ source, make: () => [value, text] });
const LEAVES = [
  leaf("number", 1, "1"),
  leaf("0 | 1", 1, "1"),
  leaf("Op", 1, "Op.Mul"),
  leaf("Level | null", 1, "Level.High"),
  leaf("Id", "x", 'Id("x")'),
  leaf("{ readonly id: 1 }", { id: 1 }, "Row { id: 1 }"),
  leaf("Login", { password: SECRET }, "{ password: <redacted> }"),
];
/** The type around `T`, its value around an item, and its text. */
const CONTAINERS = [
  ["(T)[]", (item) => [item], "[T]"],
  ["Iterable<T>", (item) => new Set([item]), "Set {T}"],
  ["ArrayLike<T>", (item) => [item], "[T]"],
  ["Map<string, T>", (item) => new Map([["k", item]]), 'Map {"k": T}'],
  ["Record<string, T>", (item) => ({ k: item }), "{ k: T }"],
  ["[1, T]", (item) => [1, item], "[1, T]"],
];

/** A type is its source, and a function that makes a value of it with the text that it should print. */
class World {
  declarations = [];
  unions = [];

  constructor(random) {
    this.random = random;
    this.unions = [0, 1, 2].map((index) => ({
      name: `U${index}`,
      isMarked: random.chance(0.7),
      isTuple: random.chance(0.3),
    }));
    for (const union of this.unions) this.declare(union);
  }

  type(depth) {
    const { random } = this;
    if (depth === 0 || random.chance(0.35)) return random.pick(LEAVES);
    if (random.chance(0.4)) return this.optional(random.pick(this.unions));
    const [source, wrap, text] = random.pick(CONTAINERS);
    const inner = this.type(depth - 1);
    const make = (room) => {
      const [value, innerText] = inner.make(room);
      return [wrap(value), text.replace("T", () => innerText)];
    };
    return { source: source.replace("T", () => inner.source), make };
  }

  optional(union) {
    const make = (room) => (room === 0 ? [undefined, "undefined"] : this.random.pick(union.members).make(room - 1));
    return { source: `${union.name} | undefined`, make };
  }

  declare(union) {
    const { random } = this;
    const tags = TAGS.filter((_, index) => index === 0 || index === 1 || random.chance(0.6));
    // A lone instance of the generic member would go by its name.
    const forms = tags.map((_, index) => (index < 2 ? "generic" : random.pick(["named", "literal", "generic"])));
    const renames = tags.map((_, index) => (union.isMarked && random.chance(0.2) ? `Renamed${index}` : undefined));
    const ownNames = tags.map((_, index) => `${union.name}M${index}`);
    const names = tags.map(([, name], index) => renames[index] ?? (forms[index] === "named" ? ownNames[index] : name));
    union.members = tags.map(([tag], index) => {
      const isTold = names[index] !== "" && names.indexOf(names[index]) === names.lastIndexOf(names[index]);
      return this.member(union, tag, forms[index], ownNames[index], isTold ? names[index] : undefined);
    });
    this.declarations.push(`interface ${union.name}Msg<Tag, Body> { kind: Tag; a: Body }`);
    const mark = union.isMarked ? `/** @derive(Debug) ${union.isTuple ? '@debug.style("tuple")' : ""} */` : "";
    const members = union.members.map(({ source, words }, index) => {
      const rename = renames[index] ? `@debug.rename("${renames[index]}")` : "";
      return `/** @display("${words}") ${rename} */ | ${source}`;
    });
    this.declarations.push(`${mark} type ${union.name} = ${members.join("\n")};`);
  }

  member({ name: unionName, isMarked, isTuple }, tag, form, ownName, name) {
    const keys = form === "generic" ? ["a"] : ["a", "b", "c"].filter(() => this.random.chance(0.5));
    const isSkipped = (key) => key === "c" && isMarked;
    const fields = keys.map((key) => [key, this.type(2)]);
    const written = fields.map(
      ([key, { source }]) => `${isSkipped(key) ? "/** @debug.skip */" : ""} ${key}: ${source};`,
    );
    const body = `{ kind: ${spell(tag)}; ${written.join(" ")} }`;
    if (form === "named") this.declarations.push(`interface ${ownName} ${body}`);
    const words = [ownName, ...keys.filter((key) => key !== "c").map((key) => `{${key}:?}`)].join(" ");
    const make = (room) => {
      const made = fields.map(([key, type]) => [key, ...type.make(room)]);
      const isBare = isMarked && isTuple;
      const entry = (key, text) => (isBare ? text : `${key}: ${text}`);
      const entries = [
        ...(isMarked && name ? [] : [entry("kind", spell(tag))]),
        ...made.map(([key, , text]) => (isSkipped(key) ? ".." : entry(key, text))),
      ];
      const head = isMarked ? (name ?? unionName) : "";
      const text =
        entries.length === 0
          ? head
          : isBare
            ? `${head}(${entries.join(", ")})`
            : `${head} { ${entries.join(", ")} }`.trim();
      const said = made.reduce((all, [key, , each]) => all.replace(`{${key}:?}`, () => each), words);
      return [{ kind: tag, ...Object.fromEntries(made) }, text, said];
    };
    const source = {
      named: ownName,
      literal: body,
      generic: `${unionName}Msg<${spell(tag)}, ${fields[0]?.[1].source}>`,
    }[form];
    return { source, tag, words, make };
  }
}

/** Gives about a third of the tags in a value another value. */
function spoilTags(random, value) {
  if (typeof value !== "object" || value === null) return;
  if ("kind" in value && random.chance(0.3)) value.kind = random.pick([...TAGS, ["other"]])[0];
  for (const inner of value.values ? value.values() : Object.values(value)) spoilTags(random, inner);
}

const RUNS = Array.from({ length: Number(process.env.RUNS ?? 12) }, (_, index) => SEED + index);

test.each(RUNS)("seed %i", (seed) => {
  const random = createRandom(seed);
  const world = new World(random);
  const narrowed = world.unions.flatMap(({ name, members }) =>
    members.map(({ tag, make }) => ({ source: `Extract<${name}, { kind: ${spell(tag)} }>`, make })),
  );
  const types = [...narrowed, ...world.unions.map((union) => world.optional(union)), world.type(3), LEAVES.at(-1)];
  const printers = types.map(
    ({ source }) =>
      `(value: ${source}) => [fmt\`\${value}{:?}\`, inspect(value, { width: Infinity, maxItems: 1e6 }), JSON.stringify(toPlain(value))]`,
  );
  const sayers = world.unions.map(({ name }) => `(value: ${name}) => fmt\`\${value}\``);
  const source = [
    PRELUDE,
    ...world.declarations,
    `export const printers = [${printers.join(",\n")}];`,
    `export const sayers = [${sayers.join(",\n")}];`,
  ].join("\n");
  const { output, errors } = compile({ "main.ts": source }, { lib: ["es2022"] });
  expect(errors).toEqual([]);

  let secrets = 0;
  const main = createLoader(output)("main.js");
  world.unions.forEach(({ members }, index) => {
    for (const [value, , said] of members.map(({ make }) => make(3))) {
      expect(main.sayers[index](value)).toBe(said);
      spoilTags(random, value);
      expect(main.sayers[index](value)).not.toContain(SECRET);
    }
  });
  main.printers.forEach((print, index) => {
    for (let round = 0; round < 8; round++) {
      const [value, text] = types[index].make(4);
      if (text.includes("<redacted>")) secrets++;
      expect(print(value)).toEqual([text, text, expect.not.stringContaining(SECRET)]);
      spoilTags(random, value);
      expect(print(value).join()).not.toContain(SECRET);
    }
  });
  expect(secrets).toBeGreaterThan(0);
});
