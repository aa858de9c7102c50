import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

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

// `init` runs before any peer is installed, so it carries its JSONC editor along.
const jsonc = "dist/cjs/transformer/hosts/command/jsonc.js";
const licence = readFileSync(require.resolve("jsonc-parser/LICENSE.md"), "utf8");
buildSync({
  entryPoints: ["transformer/hosts/command/jsonc.ts"],
  outfile: jsonc,
  bundle: true,
  platform: "node",
  mainFields: ["module"],
  banner: { js: `/*! Bundles jsonc-parser.\n\n${licence}*/` },
});
chmodSync("dist/cjs/transformer/hosts/command/main.js", 0o755);
