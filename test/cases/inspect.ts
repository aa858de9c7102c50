import { Debug, assertEq, assertNe, derive, fmt, fromFn, inspect } from "derive-fmt";
import { gives, throws } from "./support/table";

const value = { name: "ann", tags: ["a", "b"], at: { x: 1, y: 2 } };
gives(() => inspect(value), '{ name: "ann", tags: ["a", "b"], at: { x: 1, y: 2 } }');
gives(() => inspect(value, { width: 23 }), '{\n    name: "ann",\n    tags: ["a", "b"],\n    at: { x: 1, y: 2 },\n}');
gives(
  () => inspect(value, { width: 20, indent: 2 }),
  '{\n  name: "ann",\n  tags: ["a", "b"],\n  at: {\n    x: 1,\n    y: 2,\n  },\n}',
);
gives(() => inspect(value, { width: 0 }) === fmt`${value}{:#?}`, true);
gives(
  () =>
    inspect(
      fromFn((f) => f.debugStruct("S").field("a", [1, 2]).finishNonExhaustive()),
      { width: 15 },
    ),
  "S {\n    a: [1, 2],\n    ..\n}",
);
gives(() => inspect([[[1]]], { maxDepth: 2 }), "[[<truncated>]]");
gives(() => inspect([1, 2, 3], { maxItems: 2 }), "[1, 2, ..]");
gives(() => inspect("a".repeat(100), { maxLength: 15 }), '"aaa<truncated>');
gives(() => inspect([1, "a"], { colors: true }), '[\x1b[33m1\x1b[39m, \x1b[32m"a"\x1b[39m]');
throws(() => inspect(1, { width: -1 }), "inspect's `width` is -1; pass a number that is 0 or more");

function cycle(n: number) {
  const node: Record<string, unknown> = { n };
  return Object.assign(node, { self: node });
}
class Point {
  x = 1;
}
const EQUAL = [
  [NaN, NaN],
  [
    { a: [1], b: 2 },
    { b: 2, a: [1] },
  ],
  [new Map([[{ k: 1 }, 2]]), new Map([[{ k: 1 }, 2]])],
  [new Set([1, [2]]), new Set([[2], 1])],
  [new Date(5), new Date(5)],
  [new Error("a"), new Error("a")],
  [cycle(1), cycle(1)],
  [new URL("https://example.com"), new URL("https://example.com/")],
];
const UNEQUAL = [
  [1, "1"],
  [1, 1n],
  [[1], [1, undefined]],
  [{ a: undefined }, {}],
  [new Point(), { x: 1 }],
  [new Set([[1], [1]]), new Set([[1], [2]])],
  [Uint8Array.of(1), Int8Array.of(1)],
  [new Error("a"), new Error("b")],
  [/a/, /a/g],
  [cycle(1), cycle(2)],
  [new URL("https://example.com/a"), new URL("https://example.com/b")],
];
const sides = (left: unknown, right: unknown) => fmt`\n  left: ${left}{:?}\n right: ${right}{:?}`;
for (const [left, right] of EQUAL)
  throws(() => (assertEq(left, right), assertNe(left, right)), "assertion `left != right` failed" + sides(left, right));
for (const [left, right] of UNEQUAL) {
  const note = typeof right === "bigint" ? "\n  note: left is a number, and right is a bigint" : "";
  throws(
    () => (assertNe(left, right), assertEq(left, right)),
    "assertion `left == right` failed" + sides(left, right) + note,
  );
}
throws(() => assertEq([1], [2], "sums"), "assertion `left == right` failed: sums\n  left: [1]\n right: [2]");

@derive(Debug)
class Counter {
  #n: number;
  constructor(n: number) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}
gives(
  () => {
    try {
      assertEq(new Counter(1), new Counter(2));
      return "equal";
    } catch (error) {
      return (error as Error).message.replace(/note: .*/, "note: …");
    }
  },
  "assertion `left == right` failed\n  left: Counter { #n: 1 }\n right: Counter { #n: 2 }",
  "assertion `left == right` failed\n  left: Counter\n right: Counter\n  note: …",
);

// fill
const numbers = Array.from({ length: 12 }, (_, index) => 10 ** (index % 4));
gives(
  () => inspect({ numbers }, { fill: true, width: 30 }),
  "{\n    numbers: [\n        1, 10, 100, 1000, 1,\n        10, 100, 1000, 1, 10,\n        100, 1000,\n    ],\n}",
);
gives(() => inspect(numbers, { fill: true }) === inspect(numbers), true);
gives(
  () =>
    inspect(numbers, { fill: true, width: 30, colors: true })
      .split("\x1b")
      .join("")
      .replace(/\[3\dm/g, "") === inspect(numbers, { fill: true, width: 30 }),
  true,
);
for (const list of [numbers.slice(0, 6), [...numbers, [1]], [[1], ...numbers], [...numbers, "x".repeat(30)]]) {
  gives(() => inspect(list, { fill: true, width: 20 }) === inspect(list, { width: 20 }), true);
}

// stack
const withFrames = <Thrown extends Error>(error: Thrown, name: string) =>
  Object.assign(error, { stack: `Error: ${error.message}\n    at ${name} (app.js:1:2)\n    at main (app.js:3:4)` });
@derive(Debug, { redact: ["message"] })
class Quiet extends Error {}
@derive(Debug, { skip: ["stack"] })
class Stackless extends Error {}
const quiet = withFrames(
  new Quiet("a\n    at hunter2 (key.pem:1:1)", { cause: withFrames(new Error("why"), "inner") }),
  "outer",
);
gives(
  () => inspect(quiet, { stack: true }).split("\n"),
  [
    "Quiet {",
    "    message: <redacted>,",
    '    cause: Error { message: "why" }',
    "        at inner (app.js:1:2)",
    "        at main (app.js:3:4),",
    "}",
    "    at outer (app.js:1:2)",
    "    at main (app.js:3:4)",
  ],
);
gives(
  () => [inspect(quiet), fmt`${quiet}{:?}`],
  Array(2).fill('Quiet { message: <redacted>, cause: Error { message: "why" } }'),
);
gives(() => inspect(withFrames(new Stackless("a"), "outer"), { stack: true }), 'Stackless { message: "a", .. }');
