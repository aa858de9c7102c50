import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildExtension } from "./build-extension.mjs";
import { bundle } from "./bundle.mjs";
import { MODULES, writeChunks } from "./chunks.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** TypeScript 7 writes the same JavaScript as 6, in a tenth of the time. */
function tsc(...args) {
  const command = ["node_modules/typescript-7/bin/tsc", "-p", ".", "--noEmit", "false", ...args];
  execFileSync(process.execPath, command, { stdio: "inherit" });
}

/** npm also runs `prepare` to pack, and to install from a git URL. Only those need the extension, which is slow to make. */
function isForPacking() {
  const { INIT_CWD, npm_command: command } = process.env;
  const isInstallInCheckout = INIT_CWD === process.cwd() && ["install", "ci"].includes(command);
  return process.argv.includes("--prepare") && !isInstallInCheckout;
}

for (const directory of ["build", "dist"]) rmSync(directory, { recursive: true, force: true });
// `build/` has a file for each module, and is not published. Tests and benchmarks of one part import its CommonJS.
tsc("--outDir", "build/cjs", "--declaration", "--declarationDir", "dist/cjs");
tsc("--outDir", MODULES, "--module", "preserve", "--noCheck");
await writeChunks();

// Bundlers take the modules as they are, since webpack and Rspack drop whole files far better than parts of one.
const isForRequire = (path) => /((loggers.*index|nest-logger)\.js|extras.snapshot)$/.test(path);
for (const folder of ["runtime", "loggers"])
  cpSync(`${MODULES}/${folder}`, `dist/modules/${folder}`, { recursive: true, filter: (path) => !isForRequire(path) });
for (const folder of ["esm", "modules"])
  writeFileSync(`dist/${folder}/package.json`, '{ "type": "module", "sideEffects": false }\n');
// One set of declarations, so that a trait is the same `unique symbol` through `import` and `require`.
for (const entry of ["index", "internal", "core"]) {
  writeFileSync(`dist/esm/${entry}.d.ts`, `export * from "../cjs/runtime/${entry}.js";\n`);
}

// A logger's own types apply, namespaces and all, which only a re-export can say.
// For `import`, each adapter shares the ES modules' runtime, and `require`s its logger, which may be missing.
// A bundle that is an ES module cannot `require` a logger that it leaves out, so bundlers get a file that imports it.
const LOGGER_FILES = {
  "cjs/loggers/pino/index.d.ts": 'import pino = require("pino");\nexport = pino;',
  "cjs/loggers/pino/index.d.mts": 'import pino from "pino";\nexport { pino, pino as default };',
  "cjs/loggers/winston/index.d.mts":
    'import * as adapter from "./index.js";\nexport { createLogger } from "./index.js";\ndeclare const all: Pick<typeof adapter, "createLogger">;\nexport default all;',
  "cjs/loggers/nest-logger.d.ts": 'export { ConsoleLogger } from "@nestjs/common";',
  "cjs/loggers/nest-logger.d.mts": 'export { ConsoleLogger } from "@nestjs/common";',
};
const ES_LOGGERS = {
  pino: {
    name: "pino",
    importing: 'import stock from "pino";',
    exporting: "const pino = adapt(load);\nexport { pino, pino as default };",
  },
  winston: {
    name: "winston",
    importing: 'import stock from "winston";',
    exporting: "export const createLogger = adapt(load);\nexport default { createLogger };",
  },
  nest: {
    name: "@nestjs/common",
    importing: 'import { ConsoleLogger as Stock } from "@nestjs/common";\nconst stock = { ConsoleLogger: Stock };',
    exporting: "export const ConsoleLogger = adapt(load);",
  },
};
for (const [folder, { name, importing, exporting }] of Object.entries(ES_LOGGERS)) {
  const adapting = 'import { adapt } from "./adapter.js";';
  LOGGER_FILES[`esm/${folder}/load.cjs`] = `module.exports = () => require("${name}");`;
  LOGGER_FILES[`esm/${folder}/index.js`] = `${adapting}\nimport load from "./load.cjs";\n${exporting}`;
  LOGGER_FILES[`modules/loggers/${folder}/index.js`] =
    `${adapting}\n${importing}\nconst load = () => stock;\n${exporting}`;
}
for (const [name, text] of Object.entries(LOGGER_FILES)) writeFileSync(`dist/${name}`, `${text}\n`);

// Installing the package pulls in nothing else, so the tools carry these libraries along, with their licences.
for (const name of readdirSync("tools/bundled"))
  await bundle(`tools/bundled/${name}`, `dist/cjs/tools/bundled/${name.replace(/ts$/, "js")}`);
// unplugin names these to the bundler by their paths from its own file.
for (const loader of ["webpack/loaders/transform.mjs", "rspack/loaders/transform.mjs"])
  await bundle(`node_modules/unplugin/dist/${loader}`, `dist/cjs/tools/bundled/${loader}`, { format: "esm" });
cpSync("dist/cjs/tools/bundled", "build/cjs/tools/bundled", { recursive: true });
if (isForPacking()) await buildExtension("dist/derive-fmt.vsix");
chmodSync("dist/cjs/tools/command/main.js", 0o755);
