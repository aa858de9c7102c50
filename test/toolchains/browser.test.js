// The cases that need nothing of Node's, in Chromium.

const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { pageOf } = require("../support/chromium.js");
const { compile, PATHS, readFiles, ROOT } = require("../support/compile.js");
const { Sandbox } = require("../support/sandbox.js");

const FILES = readFiles(join(ROOT, "test/cases"));
const NAMES = Object.keys(FILES).filter((name) => !name.startsWith("support/") && !/from "node:/.test(FILES[name]));

const runner = (isCompiled) => `${NAMES.map((name) => `require("./${name.replace(/ts$/, "js")}");`).join("\n")}
(async () => {
  const { cases } = require("./support/table.js");
  const sorted = (_, part) => (part?.constructor === Object ? Object.entries(part).sort() : part);
  const wrong = [];
  for (const { run, expected, uncompiled = expected, throws } of cases) {
    const wanted = ${isCompiled} ? expected : uncompiled;
    const got = await (async () => run())().catch((error) => ({ thrown: error.message }));
    const holds = throws ? (wanted.test ? wanted.test(got?.thrown) : got?.thrown?.includes(wanted)) : JSON.stringify(got, sorted) === JSON.stringify(wanted, sorted);
    if (!holds) wrong.push({ got, wanted });
  }
  document.body.textContent = JSON.stringify({ count: cases.length, wrong });
})();`;

test.each(PATHS)("%s", async (_, path) => {
  const project = Sandbox.withTools({
    ...compile(FILES, {}, path).output,
    "main.js": runner(path.transform),
    "empty.js": "",
  });
  buildSync({
    absWorkingDir: project.directory,
    entryPoints: ["main.js"],
    outfile: "out/main.js",
    bundle: true,
    nodePaths: [join(ROOT, "node_modules")],
    alias: { jsdom: "./empty.js", bson: join(ROOT, "node_modules/bson/lib/bson.cjs") },
    external: ["crypto", "node:*"],
    keepNames: true,
  });
  project.write({ "out/index.html": '<!doctype html><body><script src="/main.js"></script></body>' });
  const { count, wrong } = JSON.parse(/<body>(.*)<\/body>/s.exec(await pageOf(project, "out"))[1]);
  expect(wrong).toEqual([]);
  expect([NAMES.includes("platform.ts"), NAMES.includes("libraries.ts"), count > 250]).toEqual([true, true, true]);
});
