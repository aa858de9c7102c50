// Each dialect of decorators, against others that replace, subclass and freeze the class, before ours and after.

const { format: consoleText } = require("node:util");
const babel = require("@babel/core");
const swc = require("@swc/core");
const { fmt } = require("derive-fmt");
const { compile, createLoader } = require("../../support/compile.js");

/** `decorator` makes one that also works in the 2018 dialect, which hands over the class last. */
const HEADER = `import { Debug, debug, derive } from "derive-fmt";
const decorator = (act: (target: any) => any): any => (target: any) =>
  target.kind === "class" ? { ...target, finisher: act } : act(target);
const singleton = decorator((target) => { let only: any; return function () { return (only ??= new target()); }; });
const sharing = decorator((target) => Object.assign(function () { return new target(); }, { prototype: target.prototype }));
const proxied = decorator((target) => new Proxy(target, {}));
const subclassed = decorator((target) => class extends target {});
const sealed = decorator((target) => void Object.seal(target.prototype));
const frozen = decorator((target) => void Object.freeze(target.prototype));
`;
const OURS = '@derive(Debug, { style: "tuple", redact: ["token"] })';
const BODY = 'class A { @debug.redact key = "hunter2"; token = "hunter2"; n = 1; }\nexport const made = new A();';
const OTHERS = ["singleton", "sharing", "proxied", "subclassed", "sealed", "frozen"];
const PROGRAMS = Object.fromEntries([
  ["alone.ts", `${HEADER}${OURS} ${BODY}`],
  ...OTHERS.flatMap((other) => [
    [`${other}-above.ts`, `${HEADER}@${other} ${OURS} ${BODY}`],
    [`${other}-below.ts`, `${HEADER}${OURS} @${other} ${BODY}`],
  ]),
]);

const eachFile = (transform) => () =>
  Object.fromEntries(
    Object.entries(PROGRAMS).map(([name, text]) => [name.replace(/ts$/, "js"), transform(text, name)]),
  );
const byTypeScript = (options, transform) => () => compile(PROGRAMS, options, { transform }).output;
const byBabel = (options) =>
  eachFile((text, filename) => {
    const plugins = [
      ["@babel/plugin-proposal-decorators", options],
      ...(/^(legacy|2018)/.test(options.version) ? ["@babel/plugin-transform-class-properties"] : []),
      "@babel/plugin-transform-modules-commonjs",
    ];
    return babel.transformSync(text, {
      filename,
      configFile: false,
      presets: [{ plugins }, "@babel/preset-typescript"],
    }).code;
  });
const bySwc = (transform) =>
  eachFile((text) => {
    // For TypeScript, SWC's API turns the legacy dialect on. Turbopack does not.
    const syntax = transform ? "typescript" : "ecmascript";
    // As in Turbopack, that dialect's helper is imported; SWC's inline copy of it is broken.
    const jsc = { target: "es2022", parser: { syntax, decorators: true }, transform, externalHelpers: !transform };
    return swc.transformSync(transform ? text : text.replaceAll(": any", "").replace("act: (target) => any", "act"), {
      jsc,
      module: { type: "commonjs" },
    }).code;
  });

const LEGACY = { experimentalDecorators: true };
/** The second says whether field decorators reach the prototype before a class decorator can seal it. */
const DIALECTS = [
  ...[false, true, "text"].flatMap((transform) =>
    ["es2020", "es2022"].flatMap((target) => [
      [`TypeScript's standard, ${target}, transform: ${transform}`, false, byTypeScript({ target }, transform)],
      [`TypeScript's legacy, ${target}, transform: ${transform}`, true, byTypeScript({ ...LEGACY, target }, transform)],
    ]),
  ),
  ["Babel's legacy", true, byBabel({ version: "legacy" })],
  ["Babel's 2018-09", true, byBabel({ version: "2018-09", decoratorsBeforeExport: true })],
  ...["2021-12", "2022-03", "2023-01", "2023-05", "2023-11"].map((version) => [
    `Babel's ${version}`,
    false,
    byBabel({ version }),
  ]),
  ["SWC's legacy", true, bySwc({ legacyDecorator: true })],
  ["SWC's default, as under Turbopack", true, bySwc(undefined)],
  ...["2022-03", "2023-11"].map((decoratorVersion) => [
    `SWC's ${decoratorVersion}`,
    false,
    bySwc({ decoratorVersion }),
  ]),
];

function outcome(output, name) {
  try {
    const { made } = createLoader(output)(name);
    // Compilers differ in what they call a subclass without a name.
    return [fmt`${made}{:?}`, consoleText(made)].map((text) => text.replace(/^\w+/, "A"));
  } catch (error) {
    return error.message;
  }
}

describe.each(DIALECTS)("%s", (_, fieldsComeFirst, build) => {
  let output;
  beforeAll(() => void (output = build()));

  test.each(Object.keys(PROGRAMS))("%s", (name) => {
    const isTooLate = /^(sealed|frozen)-below/.test(name) && !fieldsComeFirst;
    expect(outcome(output, name.replace(/ts$/, "js"))).toEqual(
      isTooLate
        ? expect.stringContaining("put `@derive` below the decorator that seals it")
        : Array(2).fill("A(<redacted>, <redacted>, 1)"),
    );
  });
});

test.each([true, "text"])(
  "beside another decorator, the compiler still adds what it knows (transform: %s)",
  (transform) => {
    const source = `${HEADER}enum Role { Guest }\n@singleton @derive(Debug) @subclassed class A { #role = Role.Guest; }\nexport const made = new A();`;
    const texts = [{}, LEGACY].map(
      (options) => outcome(compile({ "a.ts": source }, options, { transform }).output, "a.js")[0],
    );
    expect(texts).toEqual(Array(2).fill("A { #role: Role.Guest }"));
  },
);

test.each([true, "text"])("`emitDecoratorMetadata` gives what tsc does (transform: %s)", (transform) => {
  require("reflect-metadata");
  const source = `${HEADER}@derive(Debug) export class A { @debug.redact key: string = ""; constructor(when: Date) {} }`;
  const { A } = createLoader(
    compile({ "a.ts": source }, { ...LEGACY, emitDecoratorMetadata: true }, { transform }).output,
  )("a.js");
  expect([Reflect.getMetadata("design:paramtypes", A), Reflect.getMetadata("design:type", A.prototype, "key")]).toEqual(
    [[Date], String],
  );
});

test.each([{}, LEGACY])("plain tsc rejects a `with` function that does not fit its field (%j)", (options) => {
  const classes = [
    "class A { @debug.with((n: number) => n) card = ''; }",
    "@derive(Debug, { with: { card: (n: number) => n } }) class B { card = ''; }",
    "class C { @debug.with((card: string) => card) card?: string; }",
    "@derive(Debug, { with: { card: (card: unknown) => card, pin: (pin: number) => pin } }) class D { card = ''; private pin = 1; }",
    "class E { @debug.with((card?: string) => card) card = ''; @debug.with((pin: number) => pin) private pin = 1; }",
  ];
  const { errors } = compile(
    { "a.ts": `import { Debug, debug, derive } from "derive-fmt";\n${classes.join("\n")}` },
    options,
    { transform: false },
  );
  expect([...new Set(errors.map((error) => error.split(" ")[0]))]).toEqual(["a.ts:2", "a.ts:3", "a.ts:4"]);
});

// Uncompiled, TypeScript's own lowering of standard decorators makes a syntax error of this.
test.each(
  [true, "text"].flatMap((transform) => [{}, { target: "esnext" }, LEGACY].map((options) => [options, transform])),
)("`await` in the options is evaluated where it is written (%j, transform: %s)", async (options, transform) => {
  const source = `import { Debug, derive } from "derive-fmt";
    export async function make() {
      @derive(Debug, { redact: await Promise.resolve(["key"]) }) class A { key = "hunter2"; }
      return new A();
    }`;
  const { make } = createLoader(compile({ "a.ts": source }, options, { transform }).output)("a.js");
  expect(fmt`${await make()}{:?}`).toBe("A { key: <redacted> }");
});

test("the decorators fit the types that other libraries ask for", () => {
  const source = `import { Debug, debug, derive } from "derive-fmt";
    export const forClass: ClassDecorator = derive(Debug);
    export const forField: PropertyDecorator[] = [debug.redact, debug.skip, debug.rename("a")];
    export const generic = <Class extends new () => object>(target: Class): Class => derive(Debug, { redact: ["a"] })(target);
    @derive(Debug) export class Box<Item> { @debug.redact item?: Item; @debug.skip protected other?: Item; }`;
  expect([{}, LEGACY].map((options) => compile({ "a.ts": source }, options).errors)).toEqual([[], []]);
});

test.each([true, "text"])(
  "compiled legacy decorators take effect above one that seals, with no field decorator to prepare the way (transform: %s)",
  (transform) => {
    const source = `${HEADER}${OURS} @frozen class A { token = "hunter2"; }\nexport const made = new A();`;
    expect(outcome(compile({ "a.ts": source }, LEGACY, { transform }).output, "a.js")).toEqual(
      Array(2).fill("A(<redacted>)"),
    );
  },
);
