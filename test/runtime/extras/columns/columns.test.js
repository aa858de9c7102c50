const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { columns, format } = require("derive-fmt");
const fc = require("fast-check");
const { SEED } = require("../../../support/seed.js");

const ROOT = join(__dirname, "../../../..");

/** string-width is an ES module, which Jest cannot load here. */
function oracle(texts) {
  const script = `import width from "string-width"; import { readFileSync } from "node:fs";
    console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map((text) => width(text))));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: ROOT,
      input: JSON.stringify(texts),
      maxBuffer: 2 ** 26,
    }),
  );
}

const widthOf = (text) => 999 - (format("{:999}", columns(text)).length - text.length);

const PIECES = [
  ...[
    "a",
    " ",
    "#",
    "é",
    "e\u0301",
    "\t",
    "\u200b",
    "東",
    "ｶ",
    "ｶﾞ",
    "Ａ",
    "한",
    "\u1112\u1161\u11ab",
    "कि",
    "ก้",
    "ع",
    "→",
    "©",
  ],
  ...["😀", "👍🏽", "👩‍👩‍👧", "🏳️‍🌈", "🇯🇵", "❤", "❤️", "1️⃣", "☝🏿", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"],
  ...["\x1b[31m", "\x1b[1;38;5;208m", "\x1b[0m", "\x1b[2K", "\x1b]8;;https://example.com\x07", "\x1b]8;;\x1b\\"],
];
const piece = fc.constantFrom(...PIECES);
const texts = fc
  .sample(fc.oneof({ weight: 20, arbitrary: fc.array(piece) }, fc.array(piece, { minLength: 200, maxLength: 300 })), {
    seed: SEED,
    numRuns: 1500,
  })
  .map((pieces) => pieces.join(""));

test("text has the width that string-width gives it", () => {
  const expected = oracle(texts);
  expect(texts.filter((text, index) => widthOf(text) !== expected[index])).toEqual([]);
});

test("so has every seventh assigned character", () => {
  const characters = Array.from({ length: 0x32000 / 7 }, (_, index) => String.fromCodePoint(index * 7)).filter(
    (text) => /\P{Cn}/u.test(text) && /\P{Cs}/u.test(text),
  );
  const expected = oracle(characters);
  expect(characters.filter((text, index) => widthOf(text) !== expected[index])).toEqual([]);
});

test("a cell that is cut and padded is exactly as wide as asked", () => {
  const widths = texts.map((_, index) => index % 9);
  expect(oracle(texts.map((text, index) => format("{0:^1$.1$}", columns(text), widths[index])))).toEqual(widths);
});

test("the table of wide characters is what its script prints", () => {
  const printed = execFileSync(process.execPath, [join(ROOT, "scripts/wide-characters.mjs")], { encoding: "utf8" });
  expect(readFileSync(join(ROOT, "runtime/extras/columns/wide-characters.ts"), "utf8")).toBe(printed);
});
