// Runs the one table of cases, in test/cases, along one of the paths that code can take.

const { join } = require("node:path");
const { compile, createLoader, readFiles, requireBundled, ts } = require("./compile.js");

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
  Object.entries(readFiles(join(__dirname, "../cases"))).map(([name, text]) => [
    name,
    name.startsWith("support/") ? text : withLines(name, text),
  ]),
);

const LEGACY = { experimentalDecorators: true, target: "es2020" };

/** Bundlers take another build than Node does, so the table runs on that one too. */
function esmBuild() {
  const esm = requireBundled('export * as runtime from "derive-fmt"; export * as internal from "derive-fmt/internal";');
  return { "derive-fmt": esm.runtime, "derive-fmt/internal": esm.internal, "derive-fmt/internal/core": esm.internal };
}

function messageOf(run) {
  try {
    run();
  } catch (error) {
    return error.message;
  }
  return "nothing was thrown";
}

/** Gives the emitted files. `transform` is as `compile` takes it. Only the tree's back end shows that the table has no diagnostics. */
function runTable(mode, transform, options = {}) {
  const sources = Object.fromEntries(
    Object.entries(files).filter(([name]) => !(options === LEGACY && name.startsWith("standard-"))),
  );
  const { output, errors } = compile(sources, options, { transform, isChecked: transform === true });
  const load = createLoader(output, mode.includes("ESM") ? esmBuild() : {});

  describe(mode, () => {
    if (transform === true) test("the table has no diagnostics", () => expect(errors).toEqual([]));

    describe.each(Object.keys(sources).filter((name) => !name.startsWith("support/")))("%s", (name) => {
      load(name.replace(/ts$/, "js"));
      const cases = load("support/table.js").cases.splice(0);
      for (const { run, expected, uncompiled = expected, throws, line } of cases) {
        const wanted = transform ? expected : uncompiled;
        test(`test/cases/${name}:${line} ${JSON.stringify(String(wanted)).slice(0, 70)}`, async () => {
          expect(throws ? messageOf(run) : await run()).toEqual(wanted);
        });
      }
    });
  });
  return output;
}

module.exports = { LEGACY, messageOf, runTable };
