// The cases that need nothing of Node's, as one script for any engine.

const { mkdirSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { compile, readFiles, ROOT } = require("./compile.js");

const FILES = readFiles(join(ROOT, "test/cases"));
const NAMES = Object.keys(FILES).filter((name) => !name.startsWith("support/") && !/from "node:/.test(FILES[name]));

/** A browser has a document of its own, and jsdom cannot be bundled. */
const JSDOM = `if (typeof document !== "object")
  module.exports = process.getBuiltinModule("module").createRequire(${JSON.stringify(__filename)})("jsdom");`;

const runner = (isCompiled, report) => `${NAMES.map((name) => `require("./${name.replace(/ts$/, "js")}");`).join("\n")}
(async () => {
  const { cases } = require("./support/table.js");
  const sorted = (_, part) => (part?.constructor === Object ? Object.entries(part).sort() : part);
  const wrong = [];
  for (const { run, expected, uncompiled = expected, throws } of cases) {
    const wanted = ${isCompiled} ? expected : uncompiled;
    const got = await (async () => run())().catch((error) => ({ thrown: error.message }));
    const holds = throws ? got?.thrown === wanted : JSON.stringify(got, sorted) === JSON.stringify(wanted, sorted);
    if (!holds) wrong.push({ run: String(run), got, wanted });
  }
  const result = JSON.stringify({ count: cases.length, wrong });
  ${report};
})();`;

/** Writes out/main.js, and a page that runs it. `report` is a statement that hands `result` over. */
function writeTable(project, path, report) {
  project.write({ ...compile(FILES, {}, path).output, "main.js": runner(path.transform, report), "jsdom.js": JSDOM });
  // One of the shared tools brings another version of Effect, which would be nearer.
  mkdirSync(project.path("node_modules"), { recursive: true });
  if (!project.has("node_modules/effect")) project.linkPackages("effect");
  buildSync({
    absWorkingDir: project.directory,
    entryPoints: ["main.js"],
    outfile: "out/main.js",
    bundle: true,
    nodePaths: [join(ROOT, "node_modules")],
    alias: { jsdom: "./jsdom.js", bson: join(ROOT, "node_modules/bson/lib/bson.cjs") },
    external: ["crypto", "node:*"],
    keepNames: true,
  });
  project.write({ "out/index.html": '<!doctype html><body><script src="/main.js"></script></body>' });
}

function expectAllHold(result) {
  const { count, wrong } = JSON.parse(result);
  expect(wrong).toEqual([]);
  expect(NAMES).toEqual(expect.arrayContaining(["platform.ts", "libraries.ts", "equality.ts", "ignore.ts"]));
  expect(count).toBeGreaterThan(250);
}

module.exports = { expectAllHold, writeTable };
