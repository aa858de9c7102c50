// Compares `assertEq` with Node's `assert.deepStrictEqual` on real libraries' values, at their newest versions.
// `node bench/survey/main.mjs [DIRECTORY]` installs them there, or in a temporary directory.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { assertEq } from "../../dist/cjs/runtime/index.js";
import { LIBRARIES, PLATFORM } from "./values.mjs";

const ALIASES = { "effect-3": "effect-3@npm:effect@3" };

async function install(directory) {
  mkdirSync(directory, { recursive: true });
  const missing = Object.keys(LIBRARIES).filter((name) => !existsSync(join(directory, "node_modules", name)));
  const flags = ["--prefix", directory, "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  if (missing.length > 0) execFileSync("npm", ["install", ...flags, ...missing.map((name) => ALIASES[name] ?? name)]);
  writeFileSync(join(directory, "load.mjs"), "export const load = (name) => import(name);\n");
  return (await import(pathToFileURL(join(directory, "load.mjs")))).load;
}

function passes(left, right) {
  try {
    assertEq(left, right);
    return true;
  } catch (error) {
    if (error.name !== "AssertionError") throw error;
    return false;
  }
}

const load = await install(resolve(process.argv[2] ?? mkdtempSync(join(tmpdir(), "derive-fmt-survey-"))));
const kinds = Object.entries(PLATFORM);
for (const [name, valuesOf] of Object.entries(LIBRARIES)) {
  kinds.push(...Object.entries(valuesOf(await load(name))).map(([kind, make]) => [`${name} ${kind}`, make]));
}

console.log(
  `${kinds.length} kinds of value, from ${Object.keys(LIBRARIES).length} packages and Node ${process.version}`,
);
for (const [judge, areEqual] of Object.entries({ assertEq: passes, "Node's assert": isDeepStrictEqual })) {
  const namesOf = (test) => kinds.filter(([, make]) => test(make)).map(([name]) => name);
  const blind = namesOf((make) => areEqual(make(1), make(2)));
  const failing = namesOf((make) => !areEqual(make(1), make(1)));
  const share = ((100 * failing.length) / kinds.length).toFixed(1);
  console.log(`\n${judge} passes ${blind.length} different pairs: ${blind.join(", ")}`);
  console.log(`${judge} fails ${failing.length} equal pairs, or ${share}%: ${failing.join(", ")}`);
}
