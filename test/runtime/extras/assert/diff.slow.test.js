const { assertEq, Debug, derive, fmt, redactKeys, Secret } = require("derive-fmt");
const fc = require("fast-check");
const { align } = require("../../../../build/cjs/runtime/extras/assert/diff/align.js");
const { nearMiss } = require("../../../support/near-misses.js");
const { holds } = require("../../../support/seed.js");
const { loadClasses, recipe, SECRET, text } = require("../../../support/values.js");
const { verdict } = require("../../../support/verdict.js");

const classes = loadClasses({ transform: true });
/** Keeps the sides from fitting on one line each. */
const padded = (value) => ({ padding: "x".repeat(80), value });

function messageOf(left, right, message) {
  try {
    assertEq(left, right, message);
  } catch (error) {
    return error.message;
  }
  throw new Error("the assertion passed");
}

function expectWithinLimits(message) {
  expect(message.length).toBeLessThan(16_000);
  expect(message.split("\n").length).toBeLessThan(200);
  // eslint-disable-next-line no-control-regex
  expect([message.isWellFormed(), /[\0-\t\v-\x1f]/.test(message)]).toEqual([true, false]);
}

test("a failure marks something or has a note", () => {
  let failures = 0;
  holds(3000, nearMiss, (make) => {
    const [left, right] = make();
    if (verdict(left, right) !== "unequal") return;
    failures++;
    const message = messageOf(padded(left), padded(right));
    const [, header, ...lines] = message.split("\n");
    expect(header).toMatch(/^ {2}- left, \+ right; first at \.value/);
    expect(lines.some((line) => /^([-+]| {2}note: )/.test(line))).toBe(true);
    expect(lines[1]).toMatch(/^ +padding: /);
    if (fmt`${left}{:?}` === fmt`${right}{:?}`) expect(message).toContain("  note: ");
  });
  expect(failures).toBeGreaterThan(500);
});

test("a diff never marks what is equal, wherever that stands", () => {
  const kept = (seed) => ({ kept: `kept-${seed}` });
  // Each puts the part that differs among equal ones, which stand in another order on the right where that is free.
  const NESTS = [
    (part, isLeft) => (isLeft ? { keptA: kept(1), part, keptB: 2 } : { keptB: 2, part, keptA: kept(1) }),
    (part) => [kept(1), { part }, kept(2), kept(3)],
    (part, isLeft) =>
      new Map(
        [
          ["keptA", kept(1)],
          ["part", part],
        ].sort(() => (isLeft ? 1 : -1)),
      ),
    (part, isLeft) => new Set(isLeft ? [kept(1), { part }, kept(2)] : [kept(2), kept(1), { part }]),
  ];
  let failures = 0;
  holds(400, nearMiss, fc.array(fc.constantFrom(...NESTS), { minLength: 1, maxLength: 4 }), (make, nests) => {
    const parts = make();
    if (verdict(...parts) !== "unequal") return;
    failures++;
    const sides = parts.map((part, side) => padded(nests.reduce((inner, nest) => nest(inner, side === 0), part)));
    expect(messageOf(...sides).match(/^[-+].*(kept|padding).*/gm)).toBe(null);
  });
  expect(failures).toBeGreaterThan(60);
});

test("any two values give a message within the limits, without their secrets", () => {
  const many = fc.array(recipe, { maxLength: 150, size: "max" });
  holds(120, many, many, fc.array(text, { maxLength: 300, size: "max" }), (lefts, rights, words) => {
    const [left, right] = [lefts, rights].map((makers) => makers.map((make) => make(classes)));
    const message = messageOf([...left, "one"], [...right, "another"], words.join("\n"));
    expectWithinLimits(message);
    expect(message).not.toContain(SECRET);
  });
});

test("the limits hold where every level is wide, deep and long", () => {
  const long = (letter) => letter.repeat(3000);
  const tree = (depth, letter) =>
    depth === 0
      ? long(letter)
      : { [long("k")]: 1, [long(letter)]: Array(30).fill(long(letter)), next: tree(depth - 1, letter), last: letter };
  const spine = (depth, letter) => (depth === 0 ? tree(2, letter) : { next: spine(depth - 1, letter), last: letter });
  holds(60, fc.nat(40), fc.nat(40), (depth, lines) => {
    expectWithinLimits(messageOf(spine(depth, "a"), spine(depth, "b"), `${long("m").slice(0, 130)}\n`.repeat(lines)));
  });
});

test("the differences that are left out are counted", () => {
  holds(40, fc.integer({ min: 30, max: 400 }), (count) => {
    const message = messageOf(...[0, 1].map((total) => Array.from({ length: count }, (_, id) => ({ id, total }))));
    expect(message.match(/^\+/gm).length + Number(/<(\d+) more differences?>/.exec(message)[1])).toBe(count);
  });
});

test("no hidden value is in a message, a path or a row of hex", () => {
  redactKeys("apiKey");
  class Hiding {}
  derive(Debug, { redact: ["redacted"], skip: ["skipped"], with: { masked: (value) => typeof value } })(Hiding);
  const WAYS = [
    ...["redacted", "skipped", "masked"].map((key) => (value) => Object.assign(new Hiding(), { [key]: value })),
    (value) => new Secret(value),
    (value) => ({ apiKey: value }),
    (value) => new Map([["apiKey", value]]),
    (value) => Object.assign(new Error("e"), { apiKey: value }),
    (value) =>
      new (class extends classes.Written {
        [Debug](f) {
          f.debugStruct("W").field("apiKey", this.value).finish();
        }
      })(value),
    (value) => Object.assign(Object.create(HOOKED), { value }),
  ];
  const HOOKED = { [Symbol.for("nodejs.util.inspect.custom")]: () => ({ shown: 1 }) };
  const CONTENTS = [
    (word) => word,
    (word) => `${"line\n".repeat(40)}${word}`,
    (word) => ({ [word]: 1 }),
    (word) => new Map([[word, 1]]),
    (word) => Buffer.from(word.repeat(20)),
  ];
  const NESTS = [
    (value) => [1, value],
    (value) => new Set([value]),
    (value) => new Map([[value, value]]),
    (value) => new classes.Plain(value),
  ];
  const shows = (message) => /marker|6d 61 72 6b|109, 97, 114/.test(message);
  const pair = (hide, content, nests) =>
    ["marker-a", "marker-b"].map((word) => padded(nests.reduce((inner, nest) => nest(inner), hide(content(word)))));
  // The search can find it, where nothing hides it.
  expect(CONTENTS.map((content) => shows(messageOf(...pair((value) => value, content, []))))).toEqual(
    CONTENTS.map(() => true),
  );
  holds(
    1500,
    fc.constantFrom(...WAYS),
    fc.constantFrom(...CONTENTS),
    fc.array(fc.constantFrom(...NESTS), { maxLength: 3 }),
    (...parts) => {
      const message = messageOf(...pair(...parts));
      expect([message.includes("first at"), shows(message)]).toEqual([true, false]);
    },
  );
});

test("an alignment covers both lists, and is as short as any", () => {
  const list = fc.array(fc.nat(3), { maxLength: 25, size: "max" });
  holds(2000, list, list, (left, right) => {
    const runs = align(left.length, right.length, (first, second) => left[first] === right[second]);
    const lefts = runs.map((run) => left.slice(run.left, run.left + run.leftCount));
    const rights = runs.map((run) => right.slice(run.right, run.right + run.rightCount));
    expect([lefts.flat(), rights.flat()]).toEqual([left, right]);
    const equal = (sides) => sides.filter((_, index) => runs[index].isEqual);
    expect(equal(lefts)).toEqual(equal(rights));

    // The longest common subsequence, by the textbook's table.
    let row = Array(right.length + 1).fill(0);
    for (const item of left) {
      const above = row;
      row = [0];
      right.forEach((other, index) =>
        row.push(item === other ? above[index] + 1 : Math.max(above[index + 1], row[index])),
      );
    }
    expect(equal(lefts).flat()).toHaveLength(row.at(-1));
  });
});

test("aligning asks a number of questions that grows in line with the lists", () => {
  const questions = (count) => {
    let asked = 0;
    align(count, count, () => (asked++, false));
    return asked;
  };
  for (const count of [100, 1000, 10_000]) expect(questions(10 * count) / questions(count)).toBeLessThan(11);
});
