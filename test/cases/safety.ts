// Each kind of hostile value goes through every way of printing it.

import { format as consoleText, inspect as nodeInspect } from "node:util";
import { runInNewContext } from "node:vm";
import { Debug, assertEq, debug, derive, fmt, fromFn, inspect, join, type Formatter } from "derive-fmt";
import { fail, gives, lie } from "./support/table";

@derive(Debug, { style: "transparent" })
class Holder {
  constructor(readonly value: unknown) {}
}

const UNLIMITED = { depth: null, maxArrayLength: null, maxStringLength: null };

function flatten(text: string): string {
  return text.replace(/,?\s+|,(?=\s*[)\]}])/g, "");
}

/** The compact text, if all the other ways agree with it. */
function everyWay(make: () => unknown): unknown {
  const compact = fmt`${make()}{:?}`;
  const logged = nodeInspect(new Holder(make()), UNLIMITED).replace(/\n +at .*[\d)>]/g, "");
  const others = [fmt`${make()}{:#?}`, inspect(make()), logged];
  try {
    assertEq(make(), Symbol());
  } catch (error) {
    const left = (error as Error).message
      .replace(/^.*\n( {2}left: | {2}- left.*\n)|\n( right:|\+) Symbol\(\)$/g, "")
      .replace(/^- /gm, "");
    // A long value is cut short in a message, and its brackets are closed.
    const [head, ...rest] = left.split(/"?,?\s*<truncated>/);
    const isClosed = left.split(/[{[]/).length === left.split(/[}\]]/).length;
    const isCut = rest.length > 0 && compact.length > 80 && isClosed;
    others.push(isCut && flatten(compact).startsWith(flatten(head!)) ? compact : left);
  }
  return others.length === 4 && others.every((text) => flatten(text) === flatten(compact))
    ? compact
    : [compact, ...others];
}

function prints(make: () => unknown, expected: string, uncompiled?: string): void {
  gives(() => everyWay(make), expected, uncompiled);
}

@derive(Debug)
class Pair {
  first: number = 1;
  second: string = "s";
}
const withGetter = <Target extends object>(target: Target, key: PropertyKey) =>
  Object.defineProperty(target, key, { get: () => fail(), enumerable: true });
const strict = <Target extends object>(target: Target) =>
  new Proxy(target, { get: (object, key) => (key in object ? Reflect.get(object, key) : fail()) });
function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

// Reading has effects
gives(() => {
  let runs = 0;
  const counted = (target: object, key: PropertyKey) =>
    Object.defineProperty(target, key, { get: () => ++runs, enumerable: true });
  return [[counted({}, "a"), counted([], 0)].map((value) => everyWay(() => value)), runs];
}, [["{ a: <getter> }", "[<getter>]"], 0]);
prints(() => new Proxy({ a: 1 }, { get: (object, key) => Reflect.get(object, key) ?? fail }), "{ a: 1 }");
prints(() => withGetter({ a: 1 }, "b"), "{ a: 1, b: <getter> }");
prints(() => withGetter([1, 2], 0), "[<getter>, 2]");
prints(() => withGetter(new Pair(), "first"), 'Pair { first: <threw TypeError: boom>, second: "s" }');
prints(() => withGetter(new Error("a"), "message"), "Error { message: <threw TypeError: boom> }");
prints(() => [strict({ a: 1 }), strict([1]), strict(new Pair())], '[{ a: 1 }, [1], Pair { first: 1, second: "s" }]');
prints(() => [revoked(), 1], "[<unreadable>, 1]");
prints(
  () => new Proxy({ a: 1, b: 2 }, { get: (object, key) => (key === "a" ? fail() : Reflect.get(object, key)) }),
  "{ a: <unreadable>, b: 2 }",
);
prints(() => new Proxy(new Map([[1, 2]]), {}), "Map { .. }");
gives(() => {
  const generator = (function* () {
    yield 1;
  })();
  return [everyWay(() => generator), generator.next().value];
}, ["Generator { .. }", 1]);
prints(() => Object.assign(new Set([1]), { [Symbol.iterator]: fail, values: fail, forEach: fail }), "Set {1}");

gives(() => fmt`${new Proxy(new Date(0), {})}`, "Date { .. }");

// Odd objects
prints(() => Object.assign(Object.create(null), { a: 1 }), "{ a: 1 }");
prints(
  () => JSON.parse('{"constructor": {"name": "X"}, "__proto__": 1}'),
  '{ constructor: { name: "X" }, __proto__: 1 }',
);
prints(() => Object.create({ [Symbol.toStringTag]: "Map" }), "{}");
prints(() => Object.assign(Object.create(withGetter({}, Symbol.toStringTag)), { a: 1 }), "{ a: 1 }");
prints(
  () =>
    new (class Set {
      a = 1;
    })(),
  "Set { a: 1 }",
);
prints(() => Object.create(Date.prototype), "Date { .. }");

// Other realms
prints(
  () => runInNewContext('[new Map([[1, 2]]), new Date(0), new TypeError("a"), Int8Array.of(1), /a/, { a: [] }]'),
  '[Map {1: 2}, Date("1970-01-01T00:00:00.000Z"), TypeError { message: "a" }, Int8Array [1], /a/, { a: [] }]',
);
prints(() => structuredClone([new Set([1]), new Error("a")]), '[Set {1}, Error { message: "a" }]');

prints(() => Object.assign(new Array(1e9), { 5: 1 }), "[<5 empty>, 1, <999999994 empty>]");

// Small values have a path of their own, so these cross its edges in depth and in length.
const nested = (levels: number): unknown => (levels === 0 ? new Pair() : [{ a: nested(levels - 1) }]);
for (const levels of [3, 4, 5, 20]) {
  prints(() => nested(levels), `${"[{ a: ".repeat(levels)}Pair { first: 1, second: "s" }${" }]".repeat(levels)}`);
}
for (const length of [4090, 4096, 4097]) {
  const long = "a".repeat(length);
  prints(() => [{ long }, long, [1]], `[{ long: "${long}" }, "${long}", [1]]`);
}

// The depth limit holds where a small value crosses it, inside a user's own call too.
const wrapped = (levels: number, seed: unknown): unknown => (levels === 0 ? seed : [wrapped(levels - 1, seed)]);
const bracketed = (levels: number, text: string) => "[".repeat(levels) + text + "]".repeat(levels);
prints(() => wrapped(255, 1), bracketed(255, "1"));
gives(() => fmt`${wrapped(256, 1)}{:?}`, bracketed(256, "1"));
gives(() => fmt`${wrapped(257, 1)}{:?}`, bracketed(256, "<truncated>"));
const callsBack = fromFn((f) => f.write(fmt`${[[1]]}{:?}`));
gives(() => fmt`${wrapped(254, callsBack)}{:?}`, bracketed(255, "<truncated>"));

// Cycles through user code
class Peer {
  other: Peer = this;
  [Debug](f: Formatter) {
    f.write(fmt`Peer(${this.other}{:?})`);
  }
}
prints(() => {
  const [a, b] = [new Peer(), new Peer()];
  [a.other, b.other] = [b, a];
  return a;
}, "Peer(Peer(<cycle>))");
function ownCause() {
  const error = new Error("a");
  return Object.assign(error, { cause: error });
}
prints(ownCause, 'Error { message: "a", cause: <cycle> }');
gives(() => fmt`${ownCause()}{:#}`, "a: <cycle>");
gives(() => {
  let calls = 0;
  const once = fromFn((f) => (calls++ === 0 ? fail() : f.write("fine")));
  return fmt`${[once]}{:?} ${[once]}{:?}`;
}, "[<threw TypeError: boom>] [fine]");

const gone = Array(2).fill(revoked());
prints(() => gone, "[<unreadable>, <unreadable>]");

// Failing user code
class Halfway {
  raw = "secret";
  constructor(readonly thrown: unknown) {}
  [Debug](f: Formatter) {
    f.debugStruct("Halfway").field("a", [1]);
    fail(this.thrown);
  }
}
prints(() => [1, new Halfway(new TypeError("boom")), [2]], "[1, <threw TypeError: boom>, [2]]");
prints(() => ({ a: new Halfway(null), b: new Halfway(revoked()) }), "{ a: <threw null>, b: <unreadable> }");
prints(() => new Proxy(new Halfway(1), { has: () => false }), "<threw 1>");
prints(
  () => new Proxy(new Halfway(1), { get: (object, key) => (key === Debug ? undefined : Reflect.get(object, key)) }),
  "<threw 1>",
);
prints(
  () => new Proxy(new Halfway(1), { get: (object, key) => (key === Debug ? fail() : Reflect.get(object, key)) }),
  "<threw 1>",
);
prints(() => ({ raw: "secret", [Debug]: () => fail(1) }), "<threw 1>");
prints(
  () =>
    new (class Text {
      toString() {
        return fail();
      }
    })(),
  "<threw TypeError: boom>",
);
gives(() => inspect([new Halfway(null), [1, 2]], { width: 18 }), "[\n    <threw null>,\n    [1, 2],\n]");
gives(
  () => inspect([fromFn((f) => (f.debugList().entry(1), fail(1))), 2], { colors: true }),
  "[\x1b[36m<threw 1>\x1b[39m, \x1b[33m2\x1b[39m]",
);
gives(
  () => inspect([fromFn((f) => (f.debug(1), fail(1))), 2], { colors: true }),
  "[\x1b[36m<threw 1>\x1b[39m, \x1b[33m2\x1b[39m]",
);

// Not a real instance
@derive(Debug)
class Meter {
  unit = "m";
  #reading = 1;
  read() {
    return this.#reading;
  }
}
prints(() => Meter.prototype, "Meter { .. }", "Meter");
prints(() => new Proxy(new Meter(), {}), 'Meter { unit: "m", .. }', 'Meter { unit: "m" }');

// Types that lie
prints(() => Object.assign(new Pair(), { first: "1\n", second: null }), 'Pair { first: "1\\n", second: null }');
prints(() => {
  const pair = new Pair();
  return Object.assign(pair, { first: pair });
}, 'Pair { first: <cycle>, second: "s" }');

// Secrets
@derive(Debug)
class Credentials {
  @debug.redact key = "hunter2";
  @debug.skip pool = "hunter2";
}
class Inheriting extends Credentials {}
@derive(Debug, { format: { key: "?" }, rename: { pool: "p" } })
class Redeclaring extends Credentials {
  override key = "hunter2";
}
class Forgetful {
  // @ts-expect-error -- the mistake under test
  @debug.redact key = "hunter2";
}
@derive(Debug, { redact: ["message"] })
class SecretError extends Error {}
const HIDDEN = "{ key: <redacted>, .. }";
prints(() => [new Inheriting(), new Redeclaring()], `[Inheriting ${HIDDEN}, Redeclaring ${HIDDEN}]`);
prints(() => new Map([[new Credentials(), 1]]), `Map {Credentials ${HIDDEN}: 1}`);
prints(() => new Error("a", { cause: new Credentials() }), `Error { message: "a", cause: Credentials ${HIDDEN} }`);
prints(() => new Proxy(new Credentials(), { getPrototypeOf: () => null }), `Credentials ${HIDDEN}`);
prints(() => new Forgetful(), "Forgetful { key: <redacted> }");
prints(() => new Halfway(new Credentials()), `<threw Credentials ${HIDDEN}>`);
prints(
  () => [new SecretError("hunter2"), new Halfway(new SecretError("hunter2"))],
  "[SecretError { message: <redacted> }, <threw SecretError: <redacted>>]",
);
gives(
  () => consoleText(new Forgetful(), { nested: new Inheriting() }),
  `Forgetful { key: <redacted> } { nested: Inheriting ${HIDDEN} }`,
);
gives(
  () => fmt`${lie<string>(new Credentials())}|${lie<number>(new Credentials())}{:x}|${new Credentials()}{:9.1x?}`,
  Array(3).fill(`Credentials ${HIDDEN}`).join("|"),
);
gives(
  () => fmt`${new Error("a", { cause: new Credentials() })}{:#} ${new SecretError("hunter2")}`,
  `a: Credentials ${HIDDEN} <redacted>`,
);
@derive(Debug, { redact: ["cause"] })
class RedactedCause extends Error {}
@derive(Debug, { skip: ["cause"] })
class SkippedCause extends Error {}
gives(
  () => [RedactedCause, SkippedCause].map((Class) => fmt`${new Class("a", { cause: "hunter2" })}{:#}`),
  ["a: <redacted>", "a"],
);
prints(
  () => [RedactedCause, SkippedCause].map((Class) => new Class("a", { cause: "hunter2" })),
  '[RedactedCause { message: "a", cause: <redacted> }, SkippedCause { message: "a", .. }]',
);
gives(() => consoleText(join([new Credentials()], "")).includes("hunter2"), false);
gives(() => {
  const read: PropertyKey[] = [];
  const watched = new Proxy(new Credentials(), { get: (object, key) => (read.push(key), Reflect.get(object, key)) });
  return [fmt`${watched}{:?}`, inspect(watched), read.filter((key) => typeof key === "string")];
}, [`Credentials ${HIDDEN}`, `Credentials ${HIDDEN}`, []]);
gives(() => {
  try {
    return assertEq(new Credentials(), Object.assign(new Credentials(), { key: "other" }));
  } catch (error) {
    return [(error as Error).message, Object.keys(error as Error)];
  }
}, [
  `assertion \`left == right\` failed\n  left: Credentials ${HIDDEN}\n right: Credentials ${HIDDEN}\n  note: at .key, they differ in a hidden place, which Debug does not show`,
  ["name"],
]);

// Control characters
const EVIL = "\x1b[2J\ud800";
const SHOWN = "\\u{1b}[2J\\u{d800}";
const named = <Target extends object>(target: Target) => Object.defineProperty(target, "name", { value: EVIL });
prints(() => ({ [EVIL]: EVIL, [Symbol(EVIL)]: 1 }), `{ "${SHOWN}": "${SHOWN}", [Symbol("${SHOWN}")]: 1 }`);
prints(
  () => [named(() => {}), new (named(class {}))(), new RegExp(`${EVIL}]`)],
  `[<function ${SHOWN}>, ${SHOWN}, /${SHOWN}]/]`,
);
prints(
  () => [new Error(EVIL), new Halfway(new Error(EVIL))],
  `[Error { message: "${SHOWN}" }, <threw Error: ${SHOWN}>]`,
);
prints(() => fromFn((f) => f.debugStruct(EVIL).field(EVIL, 1).finish()), `${SHOWN} { ${SHOWN}: 1 }`);
