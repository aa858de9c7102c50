// Runs the one table of cases, in test/cases, along each path that code can take.

const { join } = require("node:path");
const { compile, createLoader, readFiles, requireBundled, ts } = require("./support/compile.js");

/** Has each statement that can add a case say its line first. */
function withLines(name, text) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const adding = file.statements.filter((each) => !ts.isDeclarationStatement(each) && !ts.isVariableStatement(each));
  return adding.reduceRight((result, statement) => {
    const start = statement.getStart();
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${result.slice(0, statement.pos)};Reflect.set(globalThis, "caseLine", ${line + 1});${result.slice(statement.pos)}`;
  }, text);
}

const files = Object.fromEntries(
  Object.entries(readFiles(join(__dirname, "cases"))).map(([name, text]) => [
    name,
    name.startsWith("support/") ? text : withLines(name, text),
  ]),
);
const legacy = { experimentalDecorators: true, target: "es2020" };
const MODES = [
  ["compiled", true, {}],
  ["compiled to ES2020, on the ESM build", true, { target: "es2020" }],
  ["compiled, with legacy decorators and assigned fields", true, legacy],
  ["compiled to text", "text", {}],
  ["compiled to text, with legacy decorators and assigned fields", "text", legacy],
  ["uncompiled", false, {}],
  ["uncompiled, on the ESM build", false, {}],
  ["uncompiled, with legacy decorators and assigned fields", false, legacy],
];

// Bundlers take another build than Node does, so the table runs on that one too.
const esm = requireBundled('export * as runtime from "derive-fmt"; export * as internal from "derive-fmt/internal";');
const ESM = { "derive-fmt": esm.runtime, "derive-fmt/internal": esm.internal };

describe.each(MODES)("%s", (mode, transform, options) => {
  const sources = Object.fromEntries(
    Object.entries(files).filter(([name]) => !(options === legacy && name.startsWith("standard-"))),
  );
  const { output, errors } = compile(sources, options, { transform });
  const load = createLoader(output, mode.includes("ESM") ? ESM : {});

  if (transform === true) test("the table has no diagnostics", () => expect(errors).toEqual([]));

  describe.each(Object.keys(sources).filter((name) => !name.startsWith("support/")))("%s", (name) => {
    load(name.replace(/ts$/, "js"));
    load("support/table.js")
      .cases.splice(0)
      .forEach(({ run, expected, uncompiled = expected, throws, line }) => {
        const wanted = transform ? expected : uncompiled;
        test(`test/cases/${name}:${line} ${JSON.stringify(String(wanted)).slice(0, 70)}`, async () => {
          if (throws) expect(run).toThrow(wanted);
          else expect(await run()).toEqual(wanted);
        });
      });
  });
});
