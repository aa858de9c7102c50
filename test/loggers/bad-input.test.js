const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { ROOT, Sandbox } = require("../support/sandbox.js");

/** With a copy of the package, since a link would find the checkout's loggers. */
function projectWith(files) {
  const project = new Sandbox(files);
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), project.path(`node_modules/derive-fmt/${name}`), { recursive: true });
  return project;
}

const MAKE = `for (const make of [
  () => require("derive-fmt/pino")(),
  () => require("derive-fmt/winston").createLogger(),
  () => new (require("derive-fmt/nest-logger").ConsoleLogger)(),
]) try { make(); } catch (error) { console.log(error.message); }`;

test("a logger that is not installed says what to install, when it is made", () => {
  const project = projectWith({
    "main.cjs": MAKE,
    "main.mjs": 'import "derive-fmt/pino"; import "derive-fmt/winston"; import "derive-fmt/nest-logger";',
  });
  project.succeed("node", "main.mjs");
  expect(project.succeed("node", "main.cjs").trim().split("\n")).toEqual([
    "derive-fmt: pino is not installed; run `npm install pino@10`",
    "derive-fmt: winston is not installed; run `npm install winston@3`",
    "derive-fmt: @nestjs/common is not installed; run `npm install @nestjs/common@12`",
  ]);
});

test("a version that does not take the guarded paths is refused", () => {
  const real = (name) => `require(${JSON.stringify(join(ROOT, "node_modules", name))})`;
  const project = projectWith({
    "main.cjs": MAKE,
    // It has the symbol, but no longer makes its lines through it.
    "node_modules/pino/index.js": `const real = ${real("pino")};
      module.exports = Object.assign((...args) => real(...args), real, { version: "11.0.0", symbols: { ...real.symbols, asJsonSym: Symbol() } });`,
    "node_modules/winston/index.js": `module.exports = { ...${real("winston")}, version: "2.4.7" };`,
    "node_modules/@nestjs/common/index.js": "exports.ConsoleLogger = class {};",
  });
  expect(
    project.succeed("node", "main.cjs").match(/cannot be made to keep secrets.*; run `npm install /g),
  ).toHaveLength(3);
});

test("pino's browser build is refused", () => {
  const contents = 'import { pino } from "derive-fmt/pino"; pino();';
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    write: false,
  });
  expect(() => new Function(outputFiles[0].text)()).toThrow("pino's browser build cannot be guarded");
});
