const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync, transformSync } = require("esbuild");
const { ts } = require("../support/compile.js");

const ROOT = join(__dirname, "../..");

function filesLoadedBy(...entries) {
  const script = `for (const entry of process.argv.slice(1)) require(entry);
    console.log(JSON.stringify(Object.keys(require.cache).filter((path) => !path.includes("node_modules"))));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script, ...entries], { cwd: ROOT, encoding: "utf8" }));
}

test.each([
  ["printing", "class Printer"],
  ["extras", "class Duration"],
])("a bundler can drop each declaration of the runtime's %s", (name, sample) => {
  const withoutExports = readFileSync(join(ROOT, `dist/esm/${name}.js`), "utf8").replace(/^export \{[^;]*;/m, "");
  expect(withoutExports).toContain(sample);
  expect(transformSync(withoutExports, { format: "esm", treeShaking: true, minify: true }).code).toMatch(
    /^(import[^;]*;\n)?$/,
  );
});

test("templates and derived classes load no extra and no parser, and all entries share that core", () => {
  const core = filesLoadedBy("derive-fmt/internal/core");
  const text = core.map((path) => readFileSync(path, "utf8")).join("");
  expect(text.match(/class (Printer|Duration|Comparison|PlainReader|Cursor)\b/g)).toEqual(["class Printer"]);
  const all = filesLoadedBy("derive-fmt", "derive-fmt/internal", "derive-fmt/internal/core");
  expect(all.filter((path) => readFileSync(path, "utf8").includes("class Printer"))).toHaveLength(1);
  expect(require("derive-fmt/internal")).toMatchObject(require("derive-fmt/internal/core"));
});

test("no entry's types need a package that is not a peer", () => {
  const { typesVersions, types, peerDependencies } = require("../../package.json");
  const files = new Set([types, ...Object.values(typesVersions["*"]).flat()].map((path) => join(ROOT, path)));
  const packages = new Set();
  for (const path of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8")).importedFiles) {
      if (fileName.startsWith(".")) files.add(join(path, "..", fileName.replace(/\.js$/, ".d.ts")));
      else packages.add(fileName);
    }
  }
  expect([...packages].sort()).toEqual(Object.keys(peerDependencies).sort());
});

test.each([
  ["import", []],
  ["import", ["module"]],
  ["import", ["browser"]],
  ["require", []],
])("the loggers share the runtime, through %s and the conditions %j", (kind, conditions) => {
  const entries = ["", "/internal", "/internal/core", "/pino", "/winston", "/nest-logger"].map(
    (entry) => `"derive-fmt${entry}"`,
  );
  const contents = `console.log(${entries.map((entry) => `${kind}(${entry})`).join(", ")})`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    external: ["pino", "winston", "@nestjs/common"],
    ...{ bundle: true, platform: "node", conditions, metafile: true, write: false },
  });
  expect(
    Object.keys(metafile.inputs).filter(
      (path) => /\/(printing|realm)\.js$/.test(path) && readFileSync(path, "utf8").includes("derive-fmt.state"),
    ),
  ).toHaveLength(1);
});

test.each(["vite", "jest", "loader", "eslint"])("derive-fmt/%s does not load the editor's answers", (host) => {
  const hasAnswers = (entry) => filesLoadedBy(entry).some((path) => /class Answers\b/.test(readFileSync(path, "utf8")));
  expect([hasAnswers("derive-fmt/editor"), hasAnswers(`derive-fmt/${host}`)]).toEqual([true, false]);
});
