// Every example in the manual is compiled, and does what the manual says.

const { format: consoleText, stripVTControlCharacters } = require("node:util");
const runtime = require("derive-fmt");
const { compile, createLoader, diagnosticsInEditor, PATHS, readFiles, ROOT, ts } = require("../support/compile.js");
const { PAGES, STATED_VALUE } = require("../support/manual.js");
const { PLUGIN } = require("../support/sandbox.js");

const IMPORT = `import { ${Object.keys(runtime).join(", ")}, type Displayable, type Formatter } from "derive-fmt";`;
const HOST = { getCurrentDirectory: () => "/", getCanonicalFileName: (name) => name, getNewLine: () => "\n" };

const withPlace = (items) => PAGES.flatMap((page) => items(page).map((item) => [`${page.name}:${item.line}`, item]));
const blocks = withPlace(({ blocks }) => blocks.map((block, index) => ({ ...block, next: blocks[index + 1] })));
const rows = withPlace(({ rows }) => rows);

function printedBy(run) {
  let printed = "";
  const spies = [
    jest.spyOn(console, "log").mockImplementation((...args) => (printed += `${consoleText(...args)}\n`)),
    jest.spyOn(process.stderr, "write").mockImplementation((text) => (printed += text)),
  ];
  try {
    run();
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
  return printed;
}

// Those that import more are compiled and run by logging.slow.test.js, libraries.test.js and guide.slow.test.js.
const examples = blocks.filter(
  ([, { language, content }]) => language === "ts" && !/from "(?!derive-fmt")/.test(content),
);
const showsEmit = ([, { next }]) => next?.language === "js";
const showsError = ([, { next }]) => next?.language === "text" && next.content.includes(" - error TS");

test.each(examples.filter(showsEmit))("the example at %s compiles to what follows it", (_, { content, next }) => {
  const { output, errors } = compile({ "app.ts": content }, { module: "esnext" });
  expect([errors, output["app.js"]]).toEqual([[], next.content]);
});

test.each(examples.filter(showsError))("the example at %s gets the error that follows it", (_, { content, next }) => {
  const { diagnostics } = compile(
    { "src/app.ts": `${content}${IMPORT}` },
    { plugins: [{ ...PLUGIN, untagged: true }] },
  );
  const report = stripVTControlCharacters(ts.formatDiagnosticsWithColorAndContext(diagnostics, HOST));
  const withoutFrame = report.replace(/\n\n\d+ .*\n +~+/g, "");
  expect([report, withoutFrame]).toContain(next.content);
});

/** Gives the values of the lines that state one, and what the example prints. */
function run(content) {
  // All on the first line, so that line numbers are the example's own.
  const header = `${content.includes('from "derive-fmt"') ? "" : IMPORT} export const values: string[] = []; `;
  const { output, errors } = compile({ "src/app.ts": header + content.replace(STATED_VALUE, "values.push($1);") });
  expect(errors).toEqual([]);
  const load = createLoader(output);
  const printed = printedBy(() => load("src/app.js"));
  return { values: load("src/app.js").values, printed };
}
const statedIn = (content) => [...content.matchAll(STATED_VALUE)].map((match) => match[2]);

test.each(examples.filter((example) => !showsEmit(example) && !showsError(example)))(
  "the example at %s gives and prints what it says",
  (_, { content, next }) => {
    const stated = { values: statedIn(content), printed: next?.language === "text" ? next.content : "" };
    expect(stated).not.toEqual({ values: [], printed: "" });
    expect(run(content)).toEqual(stated);
  },
);

/** Each export's name, and its doc comment as an editor shows it. */
function hovers() {
  const entry = `${ROOT}/dist/cjs/runtime/index.d.ts`;
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    return [alias.name, ts.displayPartsToString(symbol.getDocumentationComment(checker)), symbol.getJsDocTags(checker)];
  });
}

test.each(hovers())("the doc comment of %s has an example that does what it says", (name, sentence, tags) => {
  // A decorator after a space would end the example, and begin another tag.
  expect([sentence !== "", tags.map((tag) => tag.name)]).toEqual([true, ["example"]]);
  const content = ts.displayPartsToString(tags[0].text);
  expect(content).toContain(name);
  expect(run(content).values).toEqual(statedIn(content));
});

test("no block of code goes unchecked", () => {
  // These are run by start.slow.test.js, guide.slow.test.js and editors.slow.test.js.
  const unchecked = blocks
    .filter(([place, { language }]) => language !== "sh" || !place.startsWith("README"))
    .filter(([place]) => !/^docs\/(guide|editors)\.md/.test(place))
    .filter(
      ([, block]) =>
        !/^(ts|jsonc|ebnf)$/.test(block.language) &&
        !(
          /^(text|js)$/.test(block.language) &&
          blocks.some(
            ([, { language, next }]) =>
              language === "ts" && next?.line === block.line && next.content === block.content,
          )
        ),
    );
  expect(unchecked).toEqual([]);
});

test.each(blocks.filter(([, { language }]) => language === "jsonc"))("the tsconfig at %s", (_, { content }) => {
  const { config } = ts.parseConfigFileTextToJson("tsconfig.json", content);
  expect([[PLUGIN], [PLUGIN, { name: "derive-fmt/editor" }]]).toContainEqual(config.compilerOptions.plugins);
});

test.each(PATHS)("the tables of values and specs, %s", (_, path) => {
  const cases = rows.filter(([, row]) => "spec" in row).map(([, row]) => row);
  const templates = cases.map(({ value, spec }) => `fmt\`\${${value}}${spec}\``);
  const { output, errors } = compile(
    { "a.ts": `${IMPORT}\nexport const texts = [${templates.join(",\n")}];` },
    {},
    path,
  );
  expect(cases).not.toEqual([]);
  expect([errors, createLoader(output)("a.js").texts]).toEqual([[], cases.map(({ text }) => text)]);
});

test("the tables of diagnostics have each code, with an example that gets it and a fix that gets none", () => {
  const cases = rows.filter(([, row]) => "mistake" in row).map(([, row]) => row);
  const files = cases.flatMap(({ code, example, write }) => [
    [`${code}.ts`, IMPORT + example],
    [`${code}-fixed.ts`, IMPORT + write],
  ]);
  const diagnostics = diagnosticsInEditor(Object.fromEntries(files), {
    plugins: [{ ...PLUGIN, missingDebug: true, untagged: true }],
  });
  const names = Object.keys(readFiles(`${ROOT}/test/transformer/check/cases`, /^\d+.*\.ts$/));
  const tested = [...new Set(names.map((name) => parseInt(name)))];
  expect(diagnostics.map(({ file, code }) => [file.fileName, code]).sort()).toEqual(
    tested.map((code) => [`/TS${code}.ts`, code]),
  );
});
