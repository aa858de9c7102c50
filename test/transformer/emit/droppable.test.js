// Which classes are defined in a call that a bundler may drop. test/tools/bundlers has the real bundlers.

const { runInNewContext } = require("node:vm");
const { buildSync } = require("esbuild");
const { compile, ROOT } = require("../../support/compile.js");

const HEAD = `import { Debug, debug, derive, Display, fmt, type Formatter } from "derive-fmt";
class Base {}
const other = (..._: unknown[]) => {}, mixin = (base: typeof Base) => base, key = () => "a", count = 1;\n`;

const DROPPABLE = [
  "@derive(Debug) export class A { #a = 1; static b(): void {} static c?: number; }",
  "export @derive(Debug) abstract class A<T> extends Base { abstract a: T; }",
  "/** Its comment. */\n@derive(Debug)\nexport default class A {}",
  "@derive(Debug) class A { [Display](f: Formatter) { f.write(A.name); } *[Symbol.iterator]() {} }\nexport { A };",
  "export interface A { b?: 1 }\n@derive(Debug) export class A { @debug.with((a: number) => a + count) a = 1; }",
];
const LEFT_ALONE = [
  "@other @derive(Debug) export class A {}",
  "@derive(Debug) export class A { @other a = 1; }",
  "@derive(Debug) export class A { static { other(); } }",
  "@derive(Debug) export class A { static a = other(); }",
  "@derive(Debug) export class A { [key()]() {} }",
  "@derive(Debug) export class A extends mixin(Base) {}",
  "@derive(Debug) export class A { @debug.rename(key()) a = 1; }",
  "@derive(Debug) export class A {}\nexport namespace A { export const a = 1; }",
];

const emitted = (source, options, transform) =>
  compile({ "a.ts": HEAD + source }, { module: "esnext", ...options }, { transform });

describe.each([
  [true, "es2022"],
  [true, "es2020"],
  ["text", "es2022"],
  ["text", "es2020"],
])("transform: %s, for %s", (transform, target) => {
  test.each(DROPPABLE)("%s keeps its name, its export and its record", (source) => {
    const { output, errors } = emitted(
      `${source}\nexport const text = fmt\`\${new (A as any)()}{:?}\`;`,
      { target },
      transform,
    );
    const contents = output["a.js"];
    expect([errors, contents]).toEqual([[], expect.stringContaining('/* @__PURE__ */ _fmt.defineClass("A"')]);
    expect(contents.split("Its comment.")).toHaveLength(source.split("Its comment.").length);
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      globalName: "page",
      write: false,
    });
    const page = runInNewContext(`${outputFiles[0].text};page`);
    expect([(page.A ?? page.default).name, page.text]).toEqual(["A", expect.stringMatching(/^A\b/)]);
  });

  test("a class is left alone if defining it may have an effect, and in CommonJS", () => {
    const isWrapped = (source, options) =>
      emitted(source, { target, ...options }, transform).output["a.js"].includes("defineClass");
    expect(LEFT_ALONE.filter((source) => isWrapped(source))).toEqual([]);
    expect(isWrapped(DROPPABLE[0], { experimentalDecorators: true, emitDecoratorMetadata: true })).toBe(false);
    if (transform === true) expect(isWrapped(DROPPABLE[0], { module: "commonjs" })).toBe(false);
  });
});
