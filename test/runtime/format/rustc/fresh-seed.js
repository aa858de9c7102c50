// Compares with the installed rustc on new cases: `npm run rustc:fresh -- [seed]`.

const { randomInt } = require("node:crypto");
const { PATHS } = require("../../../support/compile.js");
const { askRustc } = require("./ask-rustc.js");
const { mismatches } = require("./compare.js");
const { generate } = require("./generate.js");

const seed = Number(process.argv[2] ?? randomInt(2 ** 31));
const cases = askRustc(generate(seed, 6000));
for (const [name, path] of PATHS) {
  const wrong = mismatches(cases, path);
  console.log(`seed ${seed}, ${name}: ${wrong.length} of ${cases.length} cases differ`);
  for (const mismatch of wrong.slice(0, 20)) console.log(JSON.stringify(mismatch));
  if (wrong.length > 0) process.exitCode = 1;
}
