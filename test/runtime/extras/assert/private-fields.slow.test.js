// However a compiler lowers `#private` fields, and a minifier renames the result, an assertion compares them.

const babel = require("@babel/core");
const swc = require("@swc/core");
const esbuild = require("esbuild");
const terser = require("terser");
const ts = require("typescript");
const { verdict } = require("../../../support/verdict.js");

const BASE = "class Base { x = 1; constructor(y) { this.y = y; } }";
// Each is built alone, because a minifier inlines a helper that is used once.
const HIDING = [
  "class Money { #cents; constructor(c) { this.#cents = c } }",
  "class Money { currency = 'EUR'; #cents; constructor(c) { this.#cents = c } isFree() { return this.#cents === 0 } }",
  "class Money { #cents = { n: 0 }; constructor(c) { this.#cents.n = c } }",
  "class Money { static #all = new WeakMap(); id = 0; constructor(c) { Money.#all.set(this, c) } }",
  "class Money { id = 0; #ø; constructor(c) { this.#ø = c } }",
  "class Money { #ø; constructor(c) { this.#ø = c } }",
  `${BASE} class Money extends Base { #cents = 5; constructor(c) { super(0); this.#cents = c } }`,
];
const OPEN = "class Money { #cents; constructor(c) { this.#cents = c } get cents() { return this.#cents } }";
const PUBLIC = "class Money { currency = 'EUR'; constructor(c) { this.cents = c } }";

const withBabel = (options) => (code) => babel.transformSync(code, { presets: [["@babel/preset-env", options]] }).code;
const withSwc = (jsc) => (code) => swc.transformSync(code, { jsc }).code;
const COMPILERS = {
  nothing: (code) => code,
  tsc: (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2020 }),
  esbuild: (code) => esbuild.transformSync(code, { target: "es2020" }).code,
  SWC: withSwc({ target: "es2020" }),
  "SWC for ES5": withSwc({ target: "es5" }),
  "SWC, loose": withSwc({ target: "es2020", loose: true }),
  Babel: withBabel({ targets: "chrome 70" }),
  "Babel for ES5": withBabel({}),
  "Babel, loose": withBabel({ targets: "chrome 70", loose: true }),
};
const MINIFIERS = {
  nothing: (code) => code,
  esbuild: (code) => esbuild.transformSync(code, { minify: true, format: "cjs" }).code,
  SWC: (code) => swc.minifySync(code, { module: true, toplevel: true }).code,
  terser: (code) => terser.minify_sync(code, { toplevel: true }).code,
};

describe.each(Object.keys(COMPILERS))("lowered by %s", (compiler) => {
  test.each(Object.keys(MINIFIERS))("minified by %s", (minifier) => {
    const verdicts = (source) => {
      const exports = {};
      new Function("exports", MINIFIERS[minifier](COMPILERS[compiler](`${source}\nexports.Money = Money;`)))(exports);
      const { Money } = exports;
      return { same: verdict(new Money(1), new Money(1)), different: verdict(new Money(1), new Money(2)) };
    };
    const isWrong = ({ same, different }) => same !== "equal" || different !== "unequal";
    expect([...HIDING, OPEN, PUBLIC].filter((source) => isWrong(verdicts(source)))).toEqual([]);
  });
});

test.each([
  ["let notes;", "(notes ??= new WeakMap()).set(this, note)"],
  ["let notes = null; const make = () => new WeakMap();", "(notes ??= make()).set(this, note)"],
  ["const slots = {}, make = () => new WeakMap();", "(slots.notes ??= make()).set(this, note)"],
  ["let notes = new WeakMap(), isNew;", "isNew ||= notes = new WeakMap(); notes.set(this, note)"],
  ["", "(Page.notes ??= new WeakMap()).set(this, note)"],
])("a WeakMap that is made after an assertion has seen the class counts: %s %s", (outside, inside) => {
  const Page = new Function(`${outside} return class Page { id = 1; add(note) { ${inside}; return this; } }`)();
  expect(verdict(new Page(), new Page())).toBe("equal");
  expect([1, 2].map((note) => verdict(new Page().add(1), new Page().add(note)))).toEqual(["equal", "unequal"]);
});

test("uncompiled, a message shows a private field's value only if its class derives", () => {
  const { assertEq, Debug, derive } = require("derive-fmt");
  const define = () =>
    class Counter {
      #visits;
      constructor(visits) {
        this.#visits = visits;
      }
      next() {
        return this.#visits++;
      }
    };
  const [Derived, Other] = [derive(Debug)(define()), define()];
  expect(() => assertEq(new Derived(1), new Derived(2))).toThrow(
    "at .#visits, a private field differs: left has 1, and right has 2",
  );
  expect(() => assertEq(new Other(1), new Other(2))).toThrow(
    "at .#visits, a private field differs; if that does not matter",
  );
});

test.each(Object.keys(MINIFIERS))("minified by %s, a hidden private field stays hidden", (minifier) => {
  const library = require("derive-fmt");
  const source = `class Login { #token; constructor(t) { this.#token = t } has(t) { return this.#token === t } }
    class Vault { #combination; constructor(c) { this.#combination = c } has(c) { return this.#combination === c } }
    exports.all = [Login, Vault];`;
  const exports = {};
  new Function("exports", MINIFIERS[minifier](source))(exports);
  const [Login, Vault] = exports.all;
  library.derive(library.Debug, { redact: ["#token"] })(Login);
  library.derive(library.Debug)(Vault);
  library.redactKeys("combination");
  for (const Class of exports.all) {
    expect(() => library.assertEq(new Class("hunter2"), new Class("hunter3"))).toThrow(
      /^(?![^]*hunter)[^]*private field/,
    );
  }
});
