// A marker is planted under each way of hiding, nested at random, and looked for in every output.

const { format: consoleText, inspect: nodeInspect } = require("node:util");
const runtime = require("derive-fmt");
const { serialize } = require("derive-fmt/serializer");
const fc = require("fast-check");
const { compile, createLoader, PATHS } = require("../../support/compile.js");
const { holds } = require("../../support/seed.js");

const { assertEq, dbg, fmt, inspect, redactKeys, Secret, toPlain } = runtime;
const MARKER = "planted-marker";

const SOURCE = `import { Debug, debug, derive, type Formatter } from "derive-fmt";
@derive(Debug) export class Redacted { @debug.redact value: unknown; }
@derive(Debug) export class Skipped { @debug.skip value: unknown; }
@derive(Debug) export class Masked { @debug.with((value: unknown) => typeof value) value: unknown; }
@derive(Debug) export class MaskThrows { @debug.with((value: unknown) => { throw value; }) value: unknown; }
@derive(Debug, { redact: ["message"] }) export class Quiet extends Error {}
@derive(Debug) export class Keyed { constructor(public apiKey: unknown) {} }
@derive(Debug) export class Renamed { @debug.rename("apiKey") value: unknown; }
@derive(Debug) export class Private { #apiKey: unknown; constructor(value: unknown) { this.#apiKey = value; } }
@derive(Debug) export class Holder { constructor(public value: unknown) {} }
@derive(Debug) export class Typed { constructor(public body: { list: Redacted[] }) {} }
export class Hooked { value: unknown; [Symbol.for("nodejs.util.inspect.custom")]() { return "Hooked"; } }
@derive(Debug) export class OnHooked extends Hooked {}
export class Written {
  constructor(public name: string, public value: unknown) {}
  [Debug](f: Formatter) { f.debugStruct("Written").field(this.name, this.value).finish(); }
}`;

const holding = (Class, value) => Object.assign(new Class(), { value });
const WAYS = [
  ...["Redacted", "Skipped", "Masked", "MaskThrows", "Renamed", "Hooked", "OnHooked"].flatMap((name) => [
    (value, classes) => holding(classes[name], value),
    (value, classes) => holding(class extends classes[name] {}, value),
  ]),
  (_, { Quiet }) => new Quiet(MARKER),
  (value) => new Secret(value),
  (value, { Keyed }) => new Keyed(value),
  (value, { Private }) => new Private(value),
  (value, { Written }) => new Written("APIKEY", value),
  (value) => ({ ApiKey: value }),
  (value) => ({ [Symbol("session_token")]: value }),
  (value) => Object.assign(new Error("e"), { session_token: value }),
  (value) => new Map([["apikey", value]]),
  () => new Headers({ cookie: MARKER, "x-token": MARKER }),
  () => new URL(`https://ann:${MARKER}@example.com/?apiKey=${MARKER}`),
  () => new URL(`https://${MARKER}@example.com/?%61pi%4Bey=${MARKER}&a+token=${MARKER}#token=${MARKER}`),
  () => new URLSearchParams({ "my key": MARKER }),
  () => new Request(`https://example.com/?my+key=${MARKER}&my%20key=${MARKER}`),
];
const BY_TYPE = (value, { Typed }) => new Typed({ list: [{ value }] });

const NESTS = [
  (value) => [value],
  (value) => ({ value }),
  (value) => new Map([[value, value]]),
  (value) => new Set([value]),
  (value) => new Error("e", { cause: value }),
  (value) => new AggregateError([value]),
  (value) => new Proxy(value, {}),
  (value) => new (class extends Array {})().concat([value]),
  (value, { Holder }) => new (class extends Holder {})(value),
  (value, { Written }) => new Written("value", value),
  (value) => ({ [nodeInspect.custom]: () => value }),
  (value) => ({ [nodeInspect.custom]: (_depth, _options, show) => show(value) }),
  (value) =>
    runtime.fromFn(() => {
      throw value;
    }),
];

function outputsOf(value, { Holder }) {
  const outputs = [
    fmt`${value}{:?} ${value}{:#?} ${value}{:>4.1x?}`,
    inspect(value),
    serialize(value, {}, ""),
    JSON.stringify(toPlain(value)),
  ];
  outputs.push(consoleText(new Holder(value)), nodeInspect(new Holder(value), { depth: null }));
  const write = jest.spyOn(process.stderr, "write").mockImplementation((text) => outputs.push(text));
  dbg(value);
  write.mockRestore();
  try {
    assertEq(value, 0);
  } catch (error) {
    outputs.push(error.message);
  }
  return outputs;
}

const loaded = PATHS.map(([name, path]) => [name, createLoader(compile({ "a.ts": SOURCE }, {}, path).output)("a.js")]);

test("redactKeys reaches what was compiled and printed before it", () => {
  const values = [...loaded.map(([, { Keyed }]) => new Keyed("k")), { apiKey: "k" }];
  const texts = () => values.map((value) => fmt`${value}{:?}`.replace("Keyed ", ""));
  expect(texts()).toEqual(Array(3).fill('{ apiKey: "k" }'));
  expect(() => redactKeys(["a"], "apiKey")).toThrow(
    'redactKeys cannot take ["a"]; pass each key as a string or a RegExp',
  );
  redactKeys(/token$/gi);
  expect(texts()).toEqual(Array(3).fill("{ apiKey: <redacted> }"));
  expect(fmt`${{ apiKeys: 1, aToken: 2, bToken: 3 }}{:?}`).toBe(
    "{ apiKeys: 1, aToken: <redacted>, bToken: <redacted> }",
  );
});

test.each(loaded)("the marker is in no output, %s", (name, classes) => {
  redactKeys("apiKey", "my key", /token$/);
  const ways = name === "compiled" ? [...WAYS, BY_TYPE] : WAYS;
  const nests = fc.array(fc.constantFrom(...NESTS), { maxLength: 3 });
  const nested = (value, wrappers) => wrappers.reduce((inner, wrap) => wrap(inner, classes), value);
  // The search can find it: every output shows a marker that is not hidden.
  expect(outputsOf({ shown: MARKER }, classes).map((text) => text.includes(MARKER))).toEqual(Array(8).fill(true));
  holds(1500, nests, fc.constantFrom(...ways), nests, (inside, hide, outside) => {
    const value = nested(hide(nested([MARKER], inside), classes), outside);
    expect(outputsOf(value, classes).filter((text) => text.includes(MARKER))).toEqual([]);
  });
});
