import assert from "node:assert";
import { assertEq } from "derive-fmt";
import { orderFields } from "./inputs.mjs";
import { race } from "./race.mjs";

const COUNT = 100_000;
/** Node takes seconds for one failure. */
const FAILING_ROUNDS = 5;

/** `shift` changes every record. */
function records(count, shift = 0) {
  return Array.from({ length: count }, (_, id) => {
    const [[, name, , total]] = orderFields[id % orderFields.length];
    return { id, name, total: total + shift, isPaid: id % 3 === 0 };
  });
}

/** Gives the message, so that making it is timed. */
function failure(assertion, left, right) {
  return () => {
    try {
      assertion(left, right);
    } catch (error) {
      return error.message;
    }
    throw new Error("the assertion passed");
  };
}

const middle = COUNT / 2;
const RIGHT_SIDES = {
  "one record changed": () => records(COUNT).with(middle, { ...records(COUNT)[middle], total: -1 }),
  "one record inserted": () => records(COUNT).toSpliced(middle, 0, { id: -1, name: "new", total: 0, isPaid: false }),
};

export async function* measureAssertions() {
  const left = records(COUNT);
  const result = (name, { ours, theirs }) => ({
    name,
    ours: ours.nanoseconds,
    theirs: theirs.nanoseconds,
    ratio: 1 / theirs.ratio,
  });
  const same = records(COUNT);
  const passing = (assertion) => () => (assertion(left, same), "passed");
  yield result(
    "passing",
    await race([undefined], { ours: passing(assertEq), theirs: passing(assert.deepStrictEqual) }),
  );
  const [samples, sameSamples] = [0, 1].map(() =>
    Float64Array.from({ length: 20 * COUNT }, (_, index) => Math.sin(index)),
  );
  const onSamples = (assertion) => () => (assertion(samples, sameSamples), "passed");
  yield result(
    "passing, on 2,000,000 numbers in a typed array",
    await race([undefined], { ours: onSamples(assertEq), theirs: onSamples(assert.deepStrictEqual) }),
  );
  for (const [name, make] of Object.entries(RIGHT_SIDES)) {
    const right = make();
    const contenders = { ours: failure(assertEq, left, right), theirs: failure(assert.deepStrictEqual, left, right) };
    yield result(name, await race([undefined], contenders, FAILING_ROUNDS));
  }
}

const lines = (list) => list.map(({ id, total }) => `${id} ${total}`).join("\n");
const GROWING = {
  "a list, one record inserted": (count) => [records(count), records(count).toSpliced(count / 2, 0, {})],
  "a list, every record changed": (count) => [records(count), records(count, 1)],
  "a set, every record changed": (count) => [new Set(records(count)), new Set(records(count, 1))],
  "a text, every line changed": (count) => [lines(records(count)), lines(records(count, 1))],
};

function oppositeSets(count) {
  const members = () => Array.from({ length: count }, (_, id) => ({ a: { b: { c: { d: { id } } } } }));
  const [left, right] = [new Set(members()), new Set(members().reverse())];
  return () => (assertEq(left, right), "passed");
}

export async function* measureAssertionGrowth() {
  const sets = { small: oppositeSets(COUNT / 100), large: oppositeSets(COUNT / 10) };
  yield {
    name: "passing: 1,000 and 10,000 deep members of two sets, in opposite orders",
    ratio: (await race([undefined], sets, FAILING_ROUNDS)).large.ratio,
  };
  for (const [name, make] of Object.entries(GROWING)) {
    const [small, large] = [COUNT / 10, COUNT].map((count) => failure(assertEq, ...make(count)));
    yield { name, ratio: (await race([undefined], { small, large }, FAILING_ROUNDS)).large.ratio };
  }
}
