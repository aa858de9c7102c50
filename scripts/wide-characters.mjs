// Prints runtime/extras/columns/wide-characters.ts. No regular expression can ask for East_Asian_Width.

import { eastAsianWidth } from "get-east-asian-width";

const runs = [];
let isWide = false;
let start = 0;
for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
  if ((eastAsianWidth(codePoint) === 2) === isWide) continue;
  runs.push((codePoint - start).toString(36));
  [isWide, start] = [!isWide, codePoint];
}

process.stdout.write(`// Made by scripts/wide-characters.mjs from the Unicode data in get-east-asian-width.

/** The lengths, in base 36, of the runs of code points that are in turn narrow and wide. */
export const RUNS =
  "${runs.join(" ")}";
`);
