// Each file in cases/ holds one kind of mistake and its passing twin, beside the errors as they are shown.
// Run with UPDATE=1 to rewrite the .txt files, and read the difference.

const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { MISTAKES } = require("../../../build/cjs/runtime/format/mistakes.js");
const { applyEdits } = require("../../../build/cjs/transformer/edits.js");
const {
  analysisOf,
  compile,
  createLoader,
  createProgram,
  describeDiagnostic,
  diagnosticsInEditor,
  readFiles,
  ts,
} = require("../../support/compile.js");

const directory = join(__dirname, "cases");
const files = readFiles(directory);
const LINT = { plugins: [{ transform: "derive-fmt/transformer", missingDebug: true, untagged: true }] };
const isLint = (name) => /^(77301|7710[67])/.test(name);
const mapFiles = (edit) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, edit(text, name)]));

function render({ file, start, length, code, category, source, messageText }) {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const message = source === "derive-fmt" ? messageText : "(TypeScript's own)";
  const frame = `${file.text.split(/\r?\n/)[line]}\n${" ".repeat(character)}${"~".repeat(length)}`;
  return `${line + 1}:${character + 1} ${category === ts.DiagnosticCategory.Warning ? "warning " : ""}TS${code}: ${message}\n${frame}\n`;
}

function renderAll(sources, options) {
  const plain = diagnosticsInEditor(sources, options);
  const linted = diagnosticsInEditor(sources, { ...options, ...LINT });
  return mapFiles((_, name) => {
    const own = (isLint(name) ? linted : plain).filter(({ file }) => file.fileName === `/${name}`);
    return ts.sortAndDeduplicateDiagnostics(own).map(render).join("\n");
  });
}

const rendered = renderAll(files);

test.each(Object.keys(files))("%s", (name) => {
  const path = join(directory, name.replace(/ts$/, "txt"));
  if (process.env.UPDATE) writeFileSync(path, rendered[name]);
  expect(rendered[name]).toBe(readFileSync(path, "utf8"));
  const codes = new Set(rendered[name].match(/(?<=TS)\d+/g));
  expect([...codes]).toEqual([name.match(/^\d+/)?.[0] ?? "2578"]);
});

test("CRLF files underline the same characters", () => {
  expect(renderAll(mapFiles((text) => text.replaceAll("\n", "\r\n")))).toEqual(rendered);
});

test("the legacy dialect gets the same errors", () => {
  expect(renderAll(files, { experimentalDecorators: true })).toEqual(rendered);
});

test("the table of mistakes has each case's code, and says which have a fix", () => {
  const program = createProgram(files, LINT);
  const findings = Object.keys(files).flatMap((name) => analysisOf(program, name).findings);
  const codesOf = (all) => [...new Set(all.map(({ code }) => code))].sort();
  // That one needs a component, and is in test/tools/command/set-ups.slow.test.js.
  expect(codesOf([...findings, MISTAKES.useInMarkup])).toEqual(codesOf(Object.values(MISTAKES)));
  expect(codesOf(findings.filter(({ fix }) => fix))).toEqual(
    codesOf(Object.values(MISTAKES).filter(({ fix }) => fix !== "none")),
  );
});

test("a build shows no warning", () => {
  const warned = Object.entries(files).filter(([name]) => rendered[name].includes(" warning TS"));
  expect([warned.length > 0, compile(Object.fromEntries(warned)).errors]).toEqual([true, []]);
});

test("the lints are off unless they are asked for", () => {
  expect(compile({ "a.ts": "export class A {}\nexport const text = `${new A()}`;" }).errors).toEqual([]);
});

test("each quick fix mends its mistake and makes no other", () => {
  const program = createProgram(files, LINT);
  const fixed = {};
  const expectedCounts = {};
  for (const [name, text] of Object.entries(files).filter(([name]) => name !== "silenced.ts")) {
    const findings = analysisOf(program, name).findings.filter(({ code }) => name.startsWith(code));
    findings.forEach(({ fix }, index) => {
      if (fix === undefined) return;
      const key = name.replace(".ts", `-${index}.ts`);
      fixed[key] = applyEdits(text, fix.edits);
      expectedCounts[key] = findings.length - 1;
    });
  }
  const errors = diagnosticsInEditor(fixed, LINT).map(describeDiagnostic);
  const count = (key) =>
    errors.filter((error) => error.startsWith(`${key}:`) && (isLint(key) || !/TS(77301|7710[67])/.test(error))).length;
  expect(Object.keys(fixed).length).toBeGreaterThan(30);
  expect(Object.fromEntries(Object.keys(fixed).map((key) => [key, count(key)]))).toEqual(expectedCounts);
});

test("with every fix applied in turn, only the mistakes that had none are left", () => {
  const ownFindings = (sources) => {
    const [plain, linted] = [createProgram(sources), createProgram(sources, LINT)];
    return (name) => analysisOf(isLint(name) ? linted : plain, name).findings;
  };
  const before = ownFindings(files);
  const sources = { ...files };
  for (let open = Object.keys(files), round = 0; open.length > 0; round++) {
    expect(round).toBeLessThan(50);
    const findingsOf = ownFindings(Object.fromEntries(open.map((name) => [name, sources[name]])));
    open = open.filter((name) => {
      const fix = findingsOf(name).find((finding) => finding.fix)?.fix;
      if (fix) sources[name] = applyEdits(sources[name], fix.edits);
      return fix;
    });
  }
  const left = diagnosticsInEditor(sources).filter(({ file }) => !/^.(silenced|77301|7710[67])/.test(file.fileName));
  const unfixable = Object.keys(files)
    .filter((name) => !/^(silenced|77301|7710[67])/.test(name))
    .flatMap((name) => before(name).flatMap(({ fix, code }) => (fix ? [] : `/${name} ${code}`)));
  expect(left.map(({ file, code }) => `${file.fileName} ${code}`).sort()).toEqual(unfixable.sort());
});

test("each hole that a missing Display's message advises compiles in the old one's place", () => {
  const name = "77101-no-display.ts";
  const lines = files[name].split("\n");
  const declarations = lines.filter((line) => !/fmt`|format(Args`|\()/.test(line)).join("\n");
  const advised = [...rendered[name].matchAll(/(?<=write | or )`(\$\{[^`]*)`/g)].map(([, hole]) => hole);
  const scope = "async <Item>(item: Item, error: unknown, reason: unknown)";
  const source = `${declarations}\nexport const all = ${scope} => [\n${advised.map((hole) => `fmt\`${hole}\`,\n`).join("")}];`;
  expect(advised.length).toBeGreaterThan(30);
  expect(diagnosticsInEditor({ "a.ts": source }).map(describeDiagnostic)).toEqual([]);
});

test("faulty code that is emitted anyway throws the compiler's message, as it does uncompiled", () => {
  const malformed = Object.keys(files).filter((name) =>
    /^770(?!06|16-inherited|16-.*display|18|19|20|21)|^7720[145]/.test(name),
  );
  const outputs = [true, false].map((transform) => createLoader(compile(files, {}, { transform }).output));
  for (const name of malformed) {
    const [compiled, uncompiled] = outputs.map((load) => {
      try {
        return load(name.replace(/ts$/, "js"));
      } catch (error) {
        return error;
      }
    });
    expect(compiled).toMatchObject({ name: "FormatError", code: parseInt(name), message: uncompiled.message });
    expect(rendered[name]).toContain(compiled.message.replace(/; write one of skip.*/, ""));
  }
});
