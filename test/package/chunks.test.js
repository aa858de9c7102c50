const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync, transformSync } = require("esbuild");

const ROOT = join(__dirname, "../..");

function filesLoadedBy(...entries) {
  const script = `for (const entry of process.argv.slice(1)) require(entry);
    console.log(JSON.stringify(Object.keys(require.cache).filter((path) => !path.includes("node_modules"))));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script, ...entries], { cwd: ROOT, encoding: "utf8" }));
}

test("a bundler can drop each declaration of the runtime", () => {
  const withoutExports = readFileSync(join(ROOT, "dist/esm/runtime.js"), "utf8").replace(/^export \{.*/m, "");
  expect(withoutExports).toContain("class Duration");
  expect(transformSync(withoutExports, { format: "esm", treeShaking: true, minify: true }).code).toBe("");
});

test("the main entry and `internal` are one file behind two small ones", () => {
  expect(filesLoadedBy("derive-fmt", "derive-fmt/internal")).toHaveLength(3);
});

test.each([
  ["import", []],
  ["import", ["module"]],
  ["require", []],
])("the loggers share the runtime, through %s and the conditions %j", (kind, conditions) => {
  const entries = ["", "/internal", "/pino", "/winston", "/nest-logger"].map((entry) => `"derive-fmt${entry}"`);
  const contents = `console.log(${entries.map((entry) => `${kind}(${entry})`).join(", ")})`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    external: ["pino", "winston", "@nestjs/common"],
    ...{ bundle: true, platform: "node", conditions, metafile: true, write: false },
  });
  expect(Object.keys(metafile.inputs).filter((path) => /\/(runtime|realm)\.js$/.test(path))).toHaveLength(1);
});

test.each(["vite", "jest", "loader", "eslint"])("derive-fmt/%s does not load the editor's answers", (host) => {
  const hasAnswers = (entry) => filesLoadedBy(entry).some((path) => /class Answers\b/.test(readFileSync(path, "utf8")));
  expect([hasAnswers("derive-fmt/editor"), hasAnswers(`derive-fmt/${host}`)]).toEqual([true, false]);
});
