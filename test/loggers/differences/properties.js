// node properties.js LOGGER SEED: logs random values, each with something hidden in some container, by each way in and
// in each output mode. It prints where one of the three properties fails:
//
// 1. No leak. The planted secret is in no line.
// 2. No loss. A part that holds nothing hidden is the stock logger's, even if it has the hidden field's key and value.
// 3. No effects. No argument is changed, and no getter runs that the stock logger would not run.

const { PassThrough } = require("node:stream");
const { inspect, stripVTControlCharacters } = require("node:util");
const { Debug, derive, Secret } = require("derive-fmt");
const { createRandom } = require("../../support/random.js");
const { Login, QueryError, SECRET, withStack } = require("./values.js");

const [name, seed] = process.argv.slice(2);
const { stock, ours, uses, COPIERS = {} } = require(`./${name}.js`);
const RUNS = 4000;

let gettersRun;
const counting = (object, key, value, label) =>
  Object.defineProperty(object, key, {
    get: () => (gettersRun.add(label), value),
    enumerable: true,
    configurable: true,
  });
const fields = (Class) => Object.assign(new Class(), { user: "ann", password: SECRET });

const Skipping = derive(Debug, { skip: ["password"] })(class Skipping {});
const Masking = derive(Debug, { with: { password: (text) => text.length } })(class Masking {});
class Serializing extends Login {
  toJSON() {
    return { ...this, again: [{ ...this }] };
  }
}
class Written {
  [Debug](f) {
    f.debugStruct("Written").field("user", this.user).finishNonExhaustive();
  }
}
class Hooked {
  [inspect.custom]() {
    return `Hooked(${this.user})`;
  }
}

const HIDING = {
  redact: () => new Login(),
  "redact, behind a getter": () => counting(new Login(), "password", SECRET, "hidden"),
  skip: () => fields(Skipping),
  with: () => fields(Masking),
  toJSON: () => new Serializing(),
  "a hand-written Debug": () => fields(Written),
  "a hook": () => fields(Hooked),
  Secret: () => ({ password: new Secret(SECRET) }),
  "a hidden object": () => Object.assign(new Login(), { password: { words: [SECRET] } }),
  redactKeys: () => ({ apiKey: SECRET }),
  "a query": () => ({ url: `/a?apiKey=${SECRET}` }),
  headers: () => ({ headers: { authorization: SECRET } }),
  Headers: () => ({ sent: new Headers({ cookie: SECRET }) }),
  "a password in an address": () => ({ dsn: `postgres://ann:${SECRET}@db/shop` }),
  "a token in an address": () => ({ remote: new URL(`https://${SECRET}:x-oauth-basic@host/a.git`) }),
  "a stream": () => Object.assign(new PassThrough(), { _header: `Authorization: ${SECRET}` }),
};
/** An error's message is hidden wherever the line repeats it, so no twin stands beside it. */
const HIDDEN_MESSAGE = () => withStack(new QueryError(SECRET));

const CONTAINERS = {
  object: (inner) => ({ inner }),
  "an object without a prototype": (inner) => Object.assign(Object.create(null), { inner }),
  instance: (inner) => Object.assign(new (class Box {})(), { inner }),
  "a wide object": (inner) => ({ ...WIDE, inner }),
  symbol: (inner) => ({ [Symbol("inner")]: inner }),
  getter: (inner) => counting({}, "inner", inner, "container"),
  array: (inner) => [1, inner],
  "an array with a getter": (inner) => counting([], 0, inner, "element"),
  "an array with holes and keys": (inner) => Object.assign([], { 2: inner, inner }),
  "a Map's value": (inner) => new Map([["inner", inner]]),
  "a Map's key": (inner) => new Map([[inner, 1]]),
  Set: (inner) => new Set([inner]),
  "a Map's iterator": (inner) => new Map([["inner", inner]]).entries(),
  "a Set's iterator": (inner) => new Set([inner]).values(),
  promise: (inner) => Promise.resolve(inner),
  WeakRef: (inner) => Object.defineProperty(new WeakRef(inner), "kept", { value: () => inner }),
  function: (inner) => ({ run: Object.assign(function run() {}, { inner }) }),
  date: (inner) => Object.assign(new Date(0), { inner }),
  bytes: (inner) => Object.assign(Uint8Array.of(1), { inner }),
  cause: (inner) => withStack(new Error("failed", { cause: inner })),
  "an error's field": (inner) => withStack(Object.assign(new Error("failed"), { inner })),
  proxy: (inner) => new Proxy({ inner }, {}),
  "a proxy that lists no keys": (inner) => new Proxy({ inner }, { ownKeys: () => [] }),
  toJSON: (inner) => ({ toJSON: () => ({ inner }) }),
  hook: (inner) => ({ toJSON: () => 1, [inspect.custom]: () => ({ inner }) }),
};

/** A copy of the data at any depth, as a `toJSON`, a serializer or a format may make it. */
function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Map) return [...value.values()].map(copyOf);
  if (typeof value !== "object" || value === null || value instanceof Secret) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]));
}
class Holder {
  constructor(inner) {
    this.held = { list: [...Array(60).fill({ other: 1 }), inner] };
  }
  toJSON() {
    return { results: [{ moved: copyOf(this.held.list.at(-1)) }] };
  }
}
const WIDE = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key ${index}`, index]));

/** What is copied is known by key and value, so these only hold what a copy keeps that way. */
const COPIED = ["redact", "skip", "with", "a hand-written Debug", "a hook", "redactKeys", "headers", "a hidden object"];
const IN_COPIES = ["object", "instance", "array", "a Map's value", "a wide object"];

/** Its first and last keys mark it in any output, sorted or not. */
const twin = (password) => ({ aaa: "BEGIN", password, user: "ann", zzz: "END" });
const TWINS = /BEGIN[^]*?END/g;

function randomCase(random) {
  const copier = random.chance(0.25) ? random.pick(["by toJSON", ...Object.keys(COPIERS)]) : undefined;
  const hiding = random.pick(copier ? COPIED : [...Object.keys(HIDING), "a message"]);
  const containers = random.list(copier ? 4 : 2, () => random.pick(copier ? IN_COPIES : Object.keys(CONTAINERS)));
  const layout = random.pick(["alone", "twin first", "twin last"]);
  const made = [];
  const make = () => {
    const held = containers.reduce((inner, each) => CONTAINERS[each](inner), (HIDING[hiding] ?? HIDDEN_MESSAGE)());
    const hidden = copier === "by toJSON" ? new Holder(held) : held;
    const open = twin(hiding in HIDING ? SECRET : "shown");
    made.push({ alone: hidden, "twin first": { open, hidden }, "twin last": { hidden, open } }[layout]);
    return made.at(-1);
  };
  const [way, use] = COPIERS[copier]
    ? ["", (library) => COPIERS[copier](library, make(), copyOf)]
    : random.pick(uses(make));
  return { title: [hiding, ...containers, layout, copier ?? "", way].join("; "), use, made };
}

function run(library, number) {
  const { title, use, made } = randomCase(createRandom(number));
  gettersRun = new Set();
  let line;
  try {
    line = stripVTControlCharacters(use(library));
  } catch (error) {
    line = `threw ${error.name}`;
  }
  const afterwards = inspect(made, { depth: 6, customInspect: false, breakLength: Infinity, compact: true })
    // winston leaves the finished line on an object that it is given.
    .replace(/\[?Symbol\(message\)[^]*/, "");
  return { title, line, getters: gettersRun, afterwards };
}

const report = { leakedByStock: 0, twins: 0, faults: [] };
for (let number = Number(seed); number < Number(seed) + RUNS; number++) {
  const [theirs, got] = [stock, ours].map((library) => run(library, number));
  const leaks = ({ line }) => line.replace(TWINS, "").includes(SECRET);
  const twinsIn = ({ line }) => (line.match(TWINS) ?? []).join("\n");
  const fail = (property) =>
    report.faults.push({ property, number, title: got.title, stock: theirs.line, ours: got.line });
  report.leakedByStock += Number(leaks(theirs));
  report.twins += Number(twinsIn(theirs) !== "");
  if (leaks(got)) fail("no leak");
  if (theirs.line.startsWith("threw")) continue;
  // What a formatter adds has no place, and is known by key and value. An error's message is hidden everywhere.
  const isByValue = /from formatters|after a short message/.test(got.title);
  if (twinsIn(got) !== twinsIn(theirs) && !isByValue) fail("no loss");
  if (got.afterwards !== theirs.afterwards || [...got.getters].some((label) => !theirs.getters.has(label)))
    fail("no effects");
}
console.log(JSON.stringify(report));
