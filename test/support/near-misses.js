// Pairs of values that are equal, or nearly: over odd prototypes, nameless classes, iterables and real libraries' values.

const { inspect } = require("node:util");
const { signal } = require("@preact/signals-core");
const { Temporal } = require("@js-temporal/polyfill");
const Big = require("big.js");
const { ObjectId } = require("bson");
const Decimal = require("decimal.js");
const { Debug, derive, Duration, Secret } = require("derive-fmt");
const { Chunk, Data, Exit, HashMap, Option } = require("effect-3");
const fc = require("fast-check");
const Long = require("long");
const { DateTime } = require("luxon");
const { observable } = require("mobx");
const moment = require("moment");
const { reactive, ref } = require("vue");

const outside = new WeakMap();
const held = (object) => outside.get(object);
const holding = (prototype) => (value) => {
  const made = Object.create(prototype);
  outside.set(made, value);
  return made;
};
const withField = (prototype) => (value) => Object.assign(Object.create(prototype), { value });
const nameless = (Base = Object) => class extends Base {};

class Derived {}
derive(Debug, { redact: ["key"], skip: ["pool"] })(Derived);
class Failure extends Data.TaggedError("Failure") {}

const WRAPPERS = [
  (a, b) => [a, b],
  (a, b) => ({ a, b }),
  (a) => new Set([a]),
  (a, b) => new Map([[a, b]]),
  (a) => new Error("e", { cause: a }),
  ...[null, {}, Object.create(null), { *[Symbol.iterator]() {} }, Array.prototype, Map.prototype].map(withField),
  ...[{ [Symbol.toStringTag]: "Map" }, Error.prototype, Function.prototype, (() => class {})().prototype].map(
    withField,
  ),
  ...[Array, Map, Set, Error, Date]
    .map(nameless)
    .map((Class) => (a) => Object.assign(Class.prototype instanceof Date ? new Class(0) : new Class(), { a })),
  (a, b) => Object.assign(new Derived(), { shown: a, key: b, pool: b }),
  holding({
    [Debug](f) {
      f.debugTuple("Written").field(held(this)).finish();
    },
  }),
  holding({
    [inspect.custom](_depth, _options, show) {
      return `Hooked(${show(held(this))})`;
    },
  }),
  holding({
    [inspect.custom]() {
      return [held(this)];
    },
  }),
  (a) => new Proxy({ a }, {}),
  (a) => new Secret(a),
  (a) => reactive(new Map([["a", a]])),
  (a) => observable.map({ a }, { deep: false }),
  (a) => ref(a),
  (a) => signal(a),
  Option.some,
  Exit.fail,
  Chunk.of,
  (a) => HashMap.make(["a", a]),
  (a) => new Failure({ a }),
];

const LEAVES = [
  (n) => n,
  (n) => `${n}`,
  (n) => BigInt(n),
  (n) => new Date(n),
  (n) => Uint8Array.of(n),
  (n) => Object(`${n}`),
  (n) => new URL(`https://example.com/${n}`),
  (n) => new Big(n),
  (n) => new Decimal(n),
  (n) => Long.fromInt(n),
  (n) => new ObjectId(`${n}`.repeat(24)),
  (n) => moment.utc(n * 1000),
  (n) => DateTime.fromMillis(n, { zone: "utc" }),
  (n) => Temporal.Instant.fromEpochMilliseconds(n),
  (n) => Duration.fromSecs(n),
];

/** Builds a value from a list of choices, so that a change to one choice gives a near miss. */
function build(choices, depth = 3) {
  const choice = choices.shift() ?? 0;
  const kind = choice >> 2;
  if (depth === 0 || choice % 4 === 0) return LEAVES[kind % LEAVES.length]((choices.shift() ?? 0) % 3);
  const wrap = WRAPPERS[kind % WRAPPERS.length];
  return wrap(...Array.from({ length: Math.max(1, Math.min(2, wrap.length)) }, () => build(choices, depth - 1)));
}

/** Gives a function that makes the pair, so that a failing case prints as its choices. */
const nearMiss = fc
  .tuple(fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 }), fc.nat(7), fc.nat(9999))
  .map(([choices, place, other]) =>
    Object.assign(() => [build([...choices]), build(choices.with(place, other))], {
      toString: () => JSON.stringify([choices, place, other]),
    }),
  );

module.exports = { nearMiss };
