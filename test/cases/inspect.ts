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
for (const [left, right] of EQUAL)
  throws(() => (assertEq(left, right), assertNe(left, right)), "assertion `left != right` failed");
for (const [left, right] of UNEQUAL)
  throws(() => (assertNe(left, right), assertEq(left, right)), "assertion `left == right` failed");
throws(() => assertEq([1], [2], "sums"), /^assertion `left == right` failed: sums\n {2}left: \[1\]\n right: \[2\]$/);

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
      return (error as Error).message;
    }
  },
  "assertion `left == right` failed\n  left: Counter { #n: 1 }\n right: Counter { #n: 2 }",
  "assertion `left == right` failed\n  left: Counter\n right: Counter\n  note: they differ in a hidden place, which Debug does not show",
);
