// What compiled code looks like. What it does is in test/cases.

const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { attach, createTransformer } = require("../../../build/cjs/transformer/attach.js");
const { compile, createLoader, createProgram, ts } = require("../../support/compile.js");

const IMPORT = 'import { Debug, debug, derive, fmt, format, formatArgs } from "derive-fmt";\n';
const ESM = { module: "esnext" };

test("each spec is one call to a helper that is named for it", () => {
  const lines = {
    "fmt`${text} has ${count}`": '_fmt.display(text) + " has " + _fmt.decimal(count)',
    "fmt`${text}{:<18}`": '_fmt.padText(text, 18, "<")',
    "fmt`${count}{:>10.2}`": '_fmt.fixed(count, 2, 10, ">")',
    "fmt`${count}{:#06x}`": '_fmt.radix(count, "x", 6, true)',
    "fmt`${count}{:${count}}`": "_fmt.padNumber(count, _fmt.count(count))",
    "fmt`${count}{:+}`": "_fmt.formatValue(count, _fmtSpec1())",
    "fmt`${[text]}{:#?}`": "_fmt.pretty([text])",
    "fmt`${text} ${text.length}`": '((v0, v1) => _fmt.display(v0) + " " + _fmt.decimal(v1))(text, text.length)',
    'format("{count:02}{}", text, { count })': "_fmt.padZeros(count, 2) + _fmt.display(text)",
    "formatArgs`${text}!`": '_fmt.lazyText(() => _fmt.display(text) + "!")',
  };
  const source = `${IMPORT}export const f = (text: string, count: number) => [\n${Object.keys(lines).join(",\n")}\n];`;
  const emitted = compile({ "a.ts": source }, ESM).output["a.js"].split("\n");
  expect(emitted.filter((line) => line.startsWith("    ")).map((line) => line.trim().replace(/,$/, ""))).toEqual(
    Object.values(lines),
  );
});

test("decorators are erased, and the fields are read directly", () => {
  const source = `${IMPORT}@derive(Debug)\nexport class Login {\n  user = "";\n  @debug.redact password = "";\n  #tries = 3;\n}`;
  const code = compile({ "a.ts": source }, ESM).output["a.js"];
  expect(code).toContain("values: self => [self.user, self.#tries]");
  expect(code).toContain("read: self => self.#tries");
  expect(code).not.toMatch(/self\.password|@d|__esDecorate/);
});

test.each([
  ["no import", "const fmt = String.raw; export const a = fmt`${1}{:?}`;"],
  ["another package's fmt", 'import { fmt } from "./other"; export const a = fmt`${1}{:?}`;'],
  ["a shadowed import", `${IMPORT}export const a = (fmt: typeof String.raw) => fmt\`\${1}{:?}\`;`],
])("a file with no uses comes back untouched: %s", (_, source) => {
  const program = createProgram({ "a.ts": source, "other.ts": "export const fmt = String.raw;" });
  const file = program.getSourceFile("/a.ts");
  expect(ts.transform(file, [createTransformer(ts, program)]).transformed[0]).toBe(file);
});

test.each(["esnext", "commonjs"])("directives, a shebang and a licence stay first (%s)", (module) => {
  const header = (code) =>
    compile({ "a.ts": code + IMPORT + "export const a = fmt`${1}{:2}`;" }, { module }).output["a.js"].replace(
      '"use strict";\n',
      "",
    );
  expect(header('#!/usr/bin/env node\n"use client";\n')).toMatch(/^#!\/usr\/bin\/env node\n"use client";\n/);
  expect(header("/*! licence */\n\n")).toMatch(/^\/\*! licence \*\//);
});

test("a function that a cycle of imports calls early has its constants", () => {
  const files = {
    "a.ts": `${IMPORT}import "./b";\nexport function signed(n: number) { return fmt\`\${n}{:+}\`; }`,
    "b.ts": 'import { signed } from "./a";\nexport const early = signed(1);',
  };
  const load = createLoader(compile(files).output);
  load("a.js");
  expect(load("b.js").early).toBe("+1");
});

test("`import x = require` and JavaScript's `require` are uses", () => {
  const { output } = compile(
    {
      "a.ts": 'import api = require("derive-fmt");\nexport const a = api.fmt`${1}{:2}`;',
      "b.js": 'const { fmt } = require("derive-fmt");\nexports.b = fmt`${2}{:2}`;',
    },
    { allowJs: true, outDir: "out", rootDir: "/" },
  );
  expect(Object.values(output).map((code) => code.includes("_fmt.padNumber"))).toEqual([true, true]);
  expect(createLoader(output)("out/b.js").b).toBe(" 2");
});

test("a source map leads each hole back to its own line", () => {
  const source = `${IMPORT}declare const first: () => string, second: () => number;`;
  const { output } = compile(
    { "a.ts": `${source}\nexport const a = fmt\`\${first()}\n\n\${second()}{:.2}\`;` },
    { ...ESM, sourceMap: true },
  );
  const lines = output["a.js"].split("\n");
  const originalLine = (name) => {
    const line = lines.findIndex((text) => text.includes(name));
    return originalPositionFor(new TraceMap(output["a.js.map"]), { line: line + 1, column: lines[line].indexOf(name) })
      .line;
  };
  expect([originalLine("first()"), originalLine("second()")]).toEqual([3, 5]);
});

test("one file compiles alone, as under transpileModule, and only the type errors are lost", () => {
  const source = `import { Debug, derive, fmt as f } from "derive-fmt";
    import * as api from "derive-fmt";
    enum Role { Guest }
    @derive(Debug, { redact: ["#key"] }) class A { #key = 1; role = Role.Guest; }
    export const text = f\`\${new A()}{:?} \${[1]} \${api.fmt\`\${1.5}{:5.2}\`}\`;`;
  const program = attach(
    ts,
    createProgram({ "a.ts": source }, { noResolve: true, noLib: true, lib: undefined, isolatedModules: true }),
  );
  let code;
  program.emit(undefined, (_, text) => (code = text));
  expect(program.getSemanticDiagnostics().filter(({ source }) => source === "derive-fmt")).toEqual([]);
  expect(code).not.toContain("{:");
  expect(createLoader({ "a.js": code })("a.js").text).toBe("A { #key: <redacted>, role: Role.Guest } [1]  1.50");
});

test("only the compiler knows a field that was never assigned, and the order of declaration", () => {
  const source = `${IMPORT}@derive(Debug) class A { a?: number; b: number; c: number; constructor() { this.c = 1; this.b = 2; } }
    export const text = fmt\`\${new A()}{:?}\`;`;
  const text = (transform) =>
    createLoader(compile({ "a.ts": source }, { useDefineForClassFields: false }, { transform }).output)("a.js").text;
  expect([text(true), text(false)]).toEqual(["A { a: undefined, b: 2, c: 1 }", "A { c: 1, b: 2 }"]);
});

test("only our own Formatter and builders are given shapes, whatever a user's files are called", () => {
  const { output } = compile({
    "shared/traits.ts": "export interface Formatter { debug(...values: unknown[]): void }",
    "a.ts": `import { Debug, type Formatter } from "derive-fmt";
      import type { Formatter as Theirs } from "./shared/traits";
      enum Role { Admin }
      export const ours = { [Debug]: (f: Formatter) => f.debugTuple("A").field(Role.Admin).finish() };
      export const theirs = (f: Theirs) => f.debug(Role.Admin);`,
  });
  expect(output["a.js"]).toContain(".field(Role.Admin, _fmtTable()[0])");
  expect(output["a.js"]).toContain("f.debug(Role.Admin);");
});
