// `@display` beyond the text that it gives, which is in test/cases/worded.ts.

const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { compile, createLoader, describeDiagnostic, diagnosticsInEditor, ROOT } = require("../../support/compile.js");

const IMPORT = 'import { fmt, join } from "derive-fmt";\n';

test("a mistake in the words is a warning there, and an error in each hole that leads to them", () => {
  const files = {
    "types.ts": `export type Faulty = /** @display("{list}") */ { kind: "a"; list: [] } | /** @display("b") */ { kind: "b" };
      /** @display("in {inner}") */ export type Outer = { inner: Faulty };
      /** @display("{held}") */ export interface Box<T> { held: T }
      /** @display("{next}") */ export interface Endless<T> { next: Endless<T[]> }
      export enum Unit { /** @display("{") */ Kilo }`,
    "main.ts": `${IMPORT}import { Unit, type Box, type Endless, type Faulty, type Outer } from "./types";
      export const outer = (value: Outer) => fmt\`\${value}\`;
      export const boxed = (value: Box<null>) => fmt\`\${value}\`;
      export const endless = (value: Endless<1>) => fmt\`\${value}\`;
      export const sound = (value: Faulty, box: Box<1>) => value.kind === "b" && fmt\`\${value} \${box} \${Unit.Kilo}\`;`,
  };
  const since = "TS77101: this has no Display, since the `@display` at types.ts";
  expect(compile(files).errors).toEqual([
    `main.ts:3 ${since}:1 has a mistake: \`[]\` has no Display; write \`{list:?}\``,
    `main.ts:4 ${since}:3 has a mistake: \`null\` has no Display; write \`{held:?}\``,
    `main.ts:5 ${since}:4 has a mistake: its type holds ever new instances of itself`,
  ]);
  const inComments = diagnosticsInEditor(files).filter(({ file }) => file.fileName === "/types.ts");
  expect(inComments.map((each) => [describeDiagnostic(each).split(": ")[0], each.category])).toEqual([
    ["types.ts:1 TS77101", 0],
    ["types.ts:5 TS77003", 0],
  ]);
});

test("two structural marks that fit one type are a warning, and neither holds where both are imported", () => {
  const marked = (name) => `/** @derive(Debug) @debug.structural */ export interface ${name} { id: number }`;
  const user = (...names) => `${IMPORT}${names.map((name) => `import type {} from "./${name}";`).join("")}
    export const text = fmt\`\${{ id: 1 }}{:?}\`;`;
  const files = {
    "a.ts": marked("A"),
    "b.ts": marked("B"),
    "one.ts": user("a"),
    "both.ts": user("a", "b"),
    "none.ts": user(),
  };
  const load = createLoader(compile(files).output);
  expect(["one", "both", "none"].map((name) => load(`${name}.js`).text)).toEqual([
    "A { id: 1 }",
    "{ id: 1 }",
    "{ id: 1 }",
  ]);
  expect(diagnosticsInEditor(files).map(describeDiagnostic)).toEqual([
    expect.stringMatching(/^a.ts:1 TS77403: .* that of `B`/),
    expect.stringMatching(/^b.ts:1 TS77403: .* that of `A`/),
  ]);
});

test.each([40, 200])("the words stay with their members when Prettier lays them out in %i columns", (width) => {
  const source = `${IMPORT}type A = /** @display("one") */ | { k: 1 } /** @display("two") */ | { k: 2 } | /** @display("three") */ { k: 3 };
    type B =
      /** @display("four") */
      | { k: 4 };
    type C =
      /** @display("five") */
      | "c"
      /** @display("six") */
      | "d";
    const all: [A[], B, C[]] = [[{ k: 1 }, { k: 2 }, { k: 3 }], { k: 4 }, ["c", "d"]];
    export const text = fmt\`\${join(all[0], " ")} \${all[1]} \${join(all[2], " ")}\`;`;
  const command = [
    join(ROOT, "node_modules/prettier/bin/prettier.cjs"),
    "--parser=typescript",
    `--print-width=${width}`,
  ];
  const { output, errors } = compile({
    "a.ts": execFileSync(process.execPath, command, { input: source, encoding: "utf8" }),
  });
  expect([errors, createLoader(output)("a.js").text]).toEqual([[], "one two three four five six"]);
});

test.each([
  ["{tries:,} tries: {last}", false],
  ["{last:?}", true],
])('under "trustTypes": "all", the words %j bring Debug: %s', (words, bringsDebug) => {
  const source = `${IMPORT}type Failure = /** @display("${words}") */ { kind: "a"; tries: number; last: Failure } | /** @display("b") */ { kind: "b" };
    export const text = (failure: Failure) => fmt\`\${failure}{:>8} \${join([failure], "")}\`;`;
  const options = { module: "esnext", plugins: [{ transform: "derive-fmt/transformer", trustTypes: "all" }] };
  const stdin = { contents: compile({ "a.ts": source }, options).output["a.js"], resolveDir: ROOT };
  expect(
    buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text.includes("DebugWriter"),
  ).toBe(bringsDebug);
});
