// Rewrites cases.json with the installed rustc's answers.

const { execFileSync } = require("node:child_process");
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { askRustc } = require("./ask-rustc.js");
const { generate } = require("./generate.js");

const SEED = 1;
const COUNT = 6000;

const rustc = execFileSync("rustc", ["--version"], { encoding: "utf8" }).trim();
const rows = askRustc(generate(SEED, COUNT)).map((row) => JSON.stringify(row));
writeFileSync(
  join(__dirname, "cases.json"),
  `{"rustc":${JSON.stringify(rustc)},"seed":${SEED},"cases":[\n${rows.join(",\n")}\n]}\n`,
);
console.log(`${COUNT} cases from ${rustc}`);
