const { join } = require("node:path");
const { APP, FAULTY } = require("../../support/app.js");
const { ROOT, Sandbox, tsconfig } = require("../../support/sandbox.js");

const from = (name) => `require(${JSON.stringify(join(ROOT, "node_modules", name))})`;
/** Lints each text in turn as the unsaved text of one file, in one process, as an editor does. */
const LINT = `const { ESLint } = ${from("eslint")};
const deriveFmt = require("derive-fmt/eslint");
const parsers = { typescript: ${from("@typescript-eslint/parser/dist")}, espree: undefined };
(async () => {
  const [parser, steps] = JSON.parse(process.argv[2]);
  const overrideConfig = [{ files: ["**/*.ts"], languageOptions: parsers[parser] ? { parser: parsers[parser] } : {} }, deriveFmt.configs.recommended];
  const results = [];
  for (const { text, fix, write } of steps) {
    if (write) require("fs").writeFileSync(...write);
    const [{ messages, output }] = await new ESLint({ overrideConfigFile: true, overrideConfig, fix }).lintText(text, { filePath: "src/edited.ts" });
    results.push(fix ? output : messages);
  }
  console.log(JSON.stringify(results));
})();`;

describe.each([
  ["typescript-7", "espree"],
  ["typescript", "typescript"],
])("with %s and the parser %s", (compiler, parser) => {
  const project = new Sandbox({
    ...APP,
    "src/edited.ts": "",
    "src/value.ts": "export const value = 1;",
    "tsconfig.json": tsconfig(),
    "lint.js": LINT,
  }).link(compiler);
  const lint = (...steps) => JSON.parse(project.succeed("node", "lint.js", JSON.stringify([parser, steps])));

  test("reports on unsaved text, and mends a slip", () => {
    const [[message], mended, none] = lint(
      { text: FAULTY },
      { text: FAULTY, fix: true },
      { text: FAULTY.replace("export", "// @ts-expect-error\nexport") },
    );
    expect(message).toMatchObject({
      ruleId: "derive-fmt/check",
      line: 2,
      column: 37,
      endColumn: 39,
      message: "`?#` is not a format type; write `{:#?}` for pretty Debug (TS77001)",
    });
    expect([mended, none]).toEqual([FAULTY.replace("?#", "#?"), []]);
  });

  test("follows another file's types, and only suggests what is a choice", () => {
    const text = 'import { fmt } from "derive-fmt";\nimport { value } from "./value.js";\nfmt`${value}`;';
    const [before, [after]] = lint({ text }, { text, write: ["src/value.ts", "export const value = [1];"] });
    expect([before, after.fix, after.suggestions]).toEqual([
      [],
      undefined,
      [expect.objectContaining({ desc: "Add `{:?}`", fix: { range: [82, 82], text: "{:?}" } })],
    ]);
  });
});
