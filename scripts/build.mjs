import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildExtension } from "./build-extension.mjs";
import { bundle } from "./bundle.mjs";

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function tsc(...args) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--noEmit", "false", ...args], {
    stdio: "inherit",
  });
}

rmSync("dist", { recursive: true, force: true });
tsc("-p", ".", "--outDir", "dist/cjs", "--declaration");
tsc("-p", "runtime", "--outDir", "dist/esm");

writeFileSync("dist/esm/package.json", '{ "type": "module", "sideEffects": false }\n');
// One set of declarations, so that a trait is the same `unique symbol` through `import` and `require`.
for (const entry of ["index", "internal"]) {
  writeFileSync(`dist/esm/${entry}.d.ts`, `export * from "../cjs/runtime/${entry}.js";\n`);
}

// A logger's own types apply, namespaces and all, which only a re-export can say. Each entry has a file for `import` too.
// A bundle that is an ES module cannot `require` a logger that it leaves out, so bundlers get a file that imports it.
const LOGGER_FILES = {
  "pino/index.d.ts": 'import pino = require("pino");\nexport = pino;',
  "pino/index.d.mts": 'import pino from "pino";\nexport { pino, pino as default };',
  "pino/index.mjs": 'import pino from "./index.js";\nexport { pino, pino as default };',
  "pino/for-bundlers.mjs": `import stock from "pino";
import { adapt } from "./adapter.js";
const pino = adapt(() => stock);
export { pino, pino as default };`,
  "winston/for-bundlers.mjs": `import stock from "winston";
import { adapt } from "./adapter.js";
export const createLogger = adapt(() => stock);
export default { createLogger };`,
  "nest/for-bundlers.mjs": `import { ConsoleLogger as Stock } from "@nestjs/common";
import { adapt } from "./adapter.js";
export const ConsoleLogger = adapt(() => ({ ConsoleLogger: Stock }));`,
  "nest-logger.d.ts": 'export { ConsoleLogger } from "@nestjs/common";',
  "nest-logger.d.mts": 'export { ConsoleLogger } from "@nestjs/common";',
  "nest-logger.mjs": 'export { ConsoleLogger } from "./nest-logger.js";',
};
for (const [name, text] of Object.entries(LOGGER_FILES)) writeFileSync(`dist/cjs/loggers/${name}`, `${text}\n`);

// Installing the package pulls in nothing else, so the transformer carries these libraries along, with their licences.
for (const name of readdirSync("transformer/bundled"))
  bundle(`transformer/bundled/${name}`, `dist/cjs/transformer/bundled/${name.replace(/ts$/, "js")}`);
buildExtension("dist/derive-fmt.vsix");
chmodSync("dist/cjs/transformer/hosts/command/main.js", 0o755);
