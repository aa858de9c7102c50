// What the text back end leaves as it was. What its output does is in test/cases.

const { compile, createLoader, edit, readFiles, ROOT } = require("../../support/compile.js");

const IMPORT = 'import { Debug, debug, derive, fmt, format } from "derive-fmt";\n';
const HELPERS = 'import * as _fmt from "derive-fmt/internal/core";';
const edited = (source, options) => edit({ "a.ts": source }, options)["a.ts"];

test("only our uses change", () => {
  const before = '/** @jsxImportSource preact */\n"use client";\n';
  const after = "\n// a comment\nenum E { A }\nexport const n: E = <E>0 satisfies number;";
  expect(edited(`${before}${IMPORT}export const f = (n: number): string => fmt\`\${n /* why */}{:4}\`;${after}`)).toBe(
    `${before}${HELPERS}\nexport const f = (n: number): string => _fmt.padNumber(n, 4);${after}`,
  );
});

test("every file of the table keeps its number of lines", () => {
  const files = readFiles(`${ROOT}/test/cases`);
  const lines = (texts) => Object.entries(texts).map(([name, text]) => [name, text.split("\n").length]);
  expect(lines(edit(files))).toEqual(lines(files));
});

test.each([
  ["a value is still used", "export const a = [fmt`${1}`, format];", IMPORT.trim()],
  [
    "a type is still used",
    "export const a = (f: Formatter) => fmt`${1}`;",
    'import type { Formatter } from "derive-fmt";',
    'import { fmt, type Formatter } from "derive-fmt";\n',
  ],
])("the import stays where %s", (_, source, kept, written = IMPORT) => {
  expect(edited(written + source)).toContain(kept);
});

test("code without semicolons, and operators around a template, keep their meaning", () => {
  const source = `${IMPORT}const log: string[] = []
    const next = () => log.length
    fmt\`\${next()} \${next()}\`.split(" ").forEach((part) => log.push(part))
    fmt\`plain\`.split(" ").forEach((part) => log.push(part))
    if (log) fmt\`\${next()} \${next()}\`.length
    @derive(Debug) class A {
      a = 1
      @debug.redact ["b"] = 2
    }
    export const results = [log, typeof fmt\`\${1}!\`, fmt\`\${(0, 1), 2}!\`[1], format("{1}{0}{1}", 1, "</script>"), fmt\`\${new A()}{:?}\`]`;
  const [text, plain] = ["text", false].map(
    (transform) => createLoader(compile({ "a.ts": source }, {}, { transform }).output)("a.js").results,
  );
  expect(text).toEqual(plain);
});

test("the helpers' name is not one that the file has", () => {
  const { output } = compile(
    { "a.ts": `${IMPORT}const _fmt = 1, _fmt1Spec1 = 2;\nexport const a = fmt\`\${_fmt}{:+} \${_fmt1Spec1}\`;` },
    {},
    { transform: "text" },
  );
  expect(createLoader(output)("a.js").a).toBe("+1 2");
});
