const { isDeepStrictEqual } = require("node:util");
const { fmt } = require("derive-fmt");
const fc = require("fast-check");
const { nearMiss } = require("../../../support/near-misses.js");
const { holds } = require("../../../support/seed.js");
const { verdict } = require("../../../support/verdict.js");

class Point {
  constructor(value) {
    this.value = value;
  }
}
const TAG = Symbol("tag");
const extra = (target, value) => Object.assign(target, { extra: value });

const WRAPPERS = [
  (a, b) => [a, b],
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a) => ({ [TAG]: a }),
  (a) => ({
    get a() {
      return a;
    },
  }),
  (a) => Object.assign([], { 2: a }),
  (a) => new Point(a),
  (a, b) => new Map([[a, b]]),
  (a, b) => new Set([a, b]),
  (a) => new Error("e", { cause: a }),
  (a) => extra(new TypeError("e"), a),
  ...[() => [], () => new Map(), () => new Date(0), () => /a/, () => Uint8Array.of(1), () => Object(1)].map(
    (make) => (a) => extra(make(), a),
  ),
  (a) => {
    const cycle = { a };
    return Object.assign(cycle, { cycle });
  },
];
// Few leaves, so that values are often alike. The manual lists where the two differ on purpose; none of those is here.
const LEAVES = [
  () => 0,
  () => 1,
  () => "1",
  () => 1n,
  () => NaN,
  () => null,
  () => undefined,
  () => new Date(1),
  () => /a/g,
  () => Uint8Array.of(1),
  () => Int8Array.of(1),
  () => Uint8Array.of(2).buffer,
  () => new URL("https://example.com"),
];

/** Builds a value from a list of choices, so that a change to one choice gives a near miss. */
function build(choices, depth = 3) {
  const choice = choices.shift() ?? 0;
  if (depth === 0 || choice % 4 === 0) return LEAVES[(choice >> 2) % LEAVES.length]();
  return WRAPPERS[(choice >> 2) % WRAPPERS.length](build(choices, depth - 1), build(choices, depth - 1));
}

test("assertEq and assertNe agree with Node's isDeepStrictEqual", () => {
  const counts = { true: 0, false: 0 };
  holds(
    4000,
    fc.array(fc.nat(999), { minLength: 15, maxLength: 15 }),
    fc.nat(14),
    fc.nat(999),
    (choices, place, other) => {
      const [left, right] = [build([...choices]), build(choices.with(place, other))];
      const expected = isDeepStrictEqual(left, right);
      counts[expected]++;
      expect(verdict(left, right)).toBe(expected ? "equal" : "unequal");
    },
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(500);
});

test.each([
  ["0 and -0", () => [0, -0], true],
  ["a plain object and one without a prototype", () => [{}, Object.create(null)], true],
  ["an unlisted property", () => [1, 2].map((value) => Object.defineProperty({}, "a", { value })), false],
  ["Secrets", () => [1, 2].map((value) => new (require("derive-fmt").Secret)(value)), false],
  [
    "#private fields",
    () => {
      class A {
        #a;
        constructor(a) {
          this.#a = a;
        }
        isSet() {
          return this.#a > 0;
        }
      }
      return [new A(1), new A(2)];
    },
    false,
  ],
  [
    "keys with the same bytes",
    () => [1, 1].map((byte) => require("node:crypto").createSecretKey(Uint8Array.of(byte))),
    false,
  ],
])("they differ on purpose over %s", (_, make, ours) => {
  expect([verdict(...make()) === "equal", isDeepStrictEqual(...make())]).toEqual([ours, !ours]);
});

test("values whose Debug texts differ are never equal, and the verdict does not depend on the side", () => {
  const counts = { equal: 0, unequal: 0, doubt: 0, differentTexts: 0 };
  holds(6000, nearMiss, (make) => {
    const [left, right] = make();
    const result = verdict(left, right);
    counts[result]++;
    expect(verdict(right, left)).toBe(result);
    if (fmt`${left}{:?}` === fmt`${right}{:?}`) return;
    counts.differentTexts++;
    expect([result, fmt`${left}{:?}`, fmt`${right}{:?}`]).toContain("unequal");
  });
  expect(Math.min(counts.equal, counts.differentTexts)).toBeGreaterThan(1000);
  expect(counts.doubt).toBeLessThan(300);
});
