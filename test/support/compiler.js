// Compiles TypeScript in memory, with the transformer or without. Tests get this through compile.js.

const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Project, ts } = require("ts-morph");
const { analyze } = require("../../build/cjs/transformer/analyses.js");
const { attach, diagnose } = require("../../build/cjs/transformer/attach.js");
const { rewriteOf } = require("../../build/cjs/transformer/emit/rewrite.js");
const { toText } = require("../../build/cjs/tools/engines/to-text.js");
const { compilationOf } = require("../../build/cjs/transformer/compilation.js");

const ROOT = join(__dirname, "../..");
const DEFAULTS = {
  target: "es2022",
  module: "commonjs",
  moduleResolution: "bundler",
  lib: ["esnext", "dom"],
  strict: true,
  skipLibCheck: true,
  types: [],
};

function readFiles(directory, pattern = /\.tsx?$/) {
  const names = readdirSync(directory, { recursive: true }).filter((name) => pattern.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(directory, name), "utf8")]));
}

function optionsOf(json) {
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...json }, "/");
  if (errors.length > 0) throw new Error(errors[0].messageText);
  return { ...options, configFilePath: "/tsconfig.json" };
}

/** By options. A project is used again, so that the standard library is parsed only once. */
const projects = new Map();

function emptyProject(options) {
  const key = JSON.stringify(options);
  if (!projects.has(key)) {
    const project = new Project({ useInMemoryFileSystem: true, compilerOptions: optionsOf(options) });
    for (const [name, text] of Object.entries(readFiles(join(ROOT, "dist/cjs/runtime"), /\.d\.ts$/)))
      project.getFileSystem().writeFileSync(`/node_modules/derive-fmt/${name}`, text);
    projects.set(key, project);
  }
  const project = projects.get(key);
  for (const file of project.getSourceFiles()) project.removeSourceFile(file);
  return project;
}

function createProgram(files, options = {}) {
  const project = emptyProject(options);
  for (const [name, text] of Object.entries(files)) project.createSourceFile(`/${name}`, text);
  return project.getProgram().compilerObject;
}

function describeDiagnostic({ file, start, code, messageText }) {
  const place = file ? `${file.fileName.slice(1)}:${file.getLineAndCharacterOfPosition(start).line + 1} ` : "";
  return `${place}TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
}

/** What an editor shows: a build's errors, and our warnings. */
function diagnosticsInEditor(files, options) {
  const program = createProgram(files, options);
  return Object.keys(files).flatMap((name) => {
    const file = program.getSourceFile(`/${name}`);
    return [
      ...program.getSyntacticDiagnostics(file),
      ...diagnose(ts, program, file, program.getSemanticDiagnostics(file), "all"),
    ];
  });
}

function analysisOf(program, name) {
  return analyze(compilationOf(ts, program), program.getSourceFile(`/${name}`));
}

/** The sources with our uses rewritten, as the text back end hands them to another tool. */
function edit(files, options = {}) {
  const program = createProgram(files, options);
  const edited = Object.entries(files).map(([name, text]) => {
    const file = program.getSourceFile(`/${name}`);
    const { plans } = analysisOf(program, name);
    return [name, plans.size > 0 ? toText(ts, file, rewriteOf(ts, file, plans)).code : text];
  });
  return Object.fromEntries(edited);
}

/** Gives the emitted files by name, and every diagnostic. `transform` is true for nodes, "text" for edits, or false. */
function compile(files, options = {}, { transform = true, isChecked = true } = {}) {
  if (transform === "text") return compile(edit(files, options), options, { transform: false, isChecked: false });
  const program = createProgram(files, isChecked ? options : { ...options, noCheck: true });
  if (transform) attach(ts, program);
  const output = {};
  const diagnostics = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
  program.emit(undefined, (path, text) => (output[path.slice(1)] = text));
  return { output, diagnostics, errors: diagnostics.map(describeDiagnostic) };
}

module.exports = {
  analysisOf,
  compile,
  createProgram,
  describeDiagnostic,
  diagnosticsInEditor,
  edit,
  readFiles,
  ROOT,
  ts,
};
