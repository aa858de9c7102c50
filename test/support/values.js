// Arbitrary values, with cycles, proxies and derived classes mixed in.

const { inspect } = require("node:util");
const fc = require("fast-check");
const { compile, createLoader } = require("./compile.js");

const SECRET = "hunter2-planted";

const CLASSES = `import { Debug, debug, derive, fmt, type Formatter } from "derive-fmt";
@derive(Debug) export class Plain { n = 1; s = "s"; constructor(public value: unknown) {} }
@derive(Debug, { redact: ["#key"] }) export class Secret {
  @debug.redact key = "${SECRET}";
  @debug.skip pool = ["${SECRET}"];
  #key = "${SECRET}";
  constructor(public value: unknown) {}
}
export class Inheriting extends Secret {}
@derive(Debug, { style: "tuple", format: { value: "x" } }) export class Formatted { constructor(public value: any) {} }
enum Level { Low, High }
@derive(Debug) export class Typed extends Plain {
  level = "any" as unknown as Level;
  optional?: string = undefined;
  text: string;
  @debug.format("#06x") count: number;
  constructor(value: any) { super(1); this.text = this.count = value; }
}
@derive(Debug, { style: "transparent" }) export class Bare { constructor(public value: unknown) {} }
@derive(Debug) export class Masked { @debug.with((value: unknown) => [value]) value: unknown; constructor(value: unknown) { this.value = value; } }
export class Written {
  constructor(public value: unknown) {}
  [Debug](f: Formatter) { f.debugStruct("Written").field("value", this.value).finish(); }
}
export class Throwing {
  raw = "${SECRET}";
  constructor(public value: unknown) {}
  [Debug](f: Formatter) { f.write("half"); throw this.value; }
}`;

const loadClasses = (path) => createLoader(compile({ "classes.ts": CLASSES }, {}, path).output)("classes.js");

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary", maxLength: 5 }),
  fc.array(fc.nat(0xffff), { maxLength: 4 }).map((units) => String.fromCharCode(...units)),
  fc.constantFrom("\x1b[0m", "\ud800", "\n", "\x85", "constructor", "__proto__"),
);
const fail = () => {
  throw new Error("trap");
};

/** Each wraps one value, given the classes to use. */
const WRAPPERS = [
  ...["Plain", "Secret", "Inheriting", "Formatted", "Typed", "Bare", "Masked", "Written", "Throwing"].map(
    (name) => (value, _, classes) => new classes[name](value),
  ),
  (value, key, { Plain }) => Object.assign(new Plain(1), { [`+${key}`]: value, [Symbol(key)]: 1 }),
  (value, _, { Plain }) => Object.defineProperty(new Plain(1), "s", { get: () => value }),
  (value, _, { Plain }) => Object.defineProperty(new Plain(value), "n", { get: fail }),
  (value, key) => ({ raw: SECRET, [inspect.custom]: () => (key.length % 2 ? value : key) }),
  (value, key) => ({ [key]: value, [Symbol(key)]: 1 }),
  (value, key) => new Error(key, { cause: value }),
  (value, key) => new Map([[value, key]]),
  (value) => new Set([value]),
  (value) => Object.assign([], { 3: value }),
  (value, key) => Object.defineProperty({ value }, key, { get: fail, enumerable: true }),
  (_, key) => Object.defineProperty(() => {}, "name", { value: key }),
  (value) => new Proxy(Object(value), {}),
  ...["get", "has", "ownKeys", "getPrototypeOf", "getOwnPropertyDescriptor"].map(
    (trap) => (value) => new Proxy(Object(value), { [trap]: fail }),
  ),
  (value) => {
    const cycle = [value];
    cycle.push({ cycle });
    return cycle;
  },
];

/** A recipe is a function from the classes to a value, so that one value can be built along both paths. */
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 5 },
    fc
      .oneof(
        text,
        fc.double(),
        fc.integer(),
        fc.bigInt(),
        fc.boolean(),
        fc.date(),
        fc.uint8Array({ maxLength: 3 }),
        fc.constantFrom(null, undefined),
        fc.jsonValue({ maxDepth: 1 }),
      )
      .map((leaf) => () => leaf),
    fc.array(tie("recipe"), { maxLength: 3 }).map((items) => (classes) => items.map((item) => item(classes))),
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...WRAPPERS), tie("recipe"), text).map(
        ([wrap, inner, key]) =>
          (classes) =>
            wrap(inner(classes), key, classes),
      ),
    },
  ),
}));

module.exports = { loadClasses, recipe, SECRET, text };
