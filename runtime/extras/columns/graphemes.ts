// The columns that a terminal gives to text.

import { unicodePattern } from "../../format/unicode-pattern.js";
import { RUNS } from "./wide-characters.js";

const SKIN_TONE = /* @__PURE__ */ unicodePattern("\\p{EMod}");
const INVISIBLE = /* @__PURE__ */ unicodePattern(
  "[\\p{Default_Ignorable_Code_Point}\\p{Cc}\\p{Cf}\\p{Cs}\\p{Mn}\\p{Me}]",
  "g",
);
/** An emoji that is drawn as a picture: by default, by a selector or skin tone, or as a flag, keycap or joined sequence. */
const PICTURE = /* @__PURE__ */ unicodePattern(
  "^(?:\\p{RI}{2}|[\\d#*]\\uFE0F?\\u20E3|\\p{ExtPict}(?:\\uFE0F|\\p{EMod}|[^]*\\u200D\\p{ExtPict}))",
);
/** A syllable that is spelt as its letters. */
const HANGUL_LETTERS = /[\u1100-\u115F\uA960-\uA97C][\u1160-\u11A7\uD7B0-\uD7C6][\u11A8-\u11FF\uD7CB-\uD7FB]?/g;
/** Some engines take time for the whole text at each grapheme, so it is segmented piece by piece. */
const PIECE_LENGTH = 256;

let boundaries: number[] | undefined;
let segmenter: Intl.Segmenter | undefined;

function isWide(codePoint: number): boolean {
  let end = 0;
  boundaries ??= RUNS.split(" ").map((run) => (end += parseInt(run, 36)));
  let [low, high] = [0, boundaries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boundaries[middle]! <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

export function graphemeWidth(grapheme: string): number {
  if (PICTURE().test(grapheme)) return 2;
  let width = 0;
  for (const character of grapheme.replace(INVISIBLE(), "").replace(HANGUL_LETTERS, "가")) {
    if (!(width > 0 && SKIN_TONE().test(character))) width += isWide(character.codePointAt(0)!) ? 2 : 1;
  }
  return width;
}

export function* graphemesOf(text: string): Generator<string> {
  // Hermes, and Firefox before 125, have no Segmenter. There each code point counts by itself.
  if (typeof Intl === "undefined" || Intl.Segmenter === undefined) return yield* text;
  segmenter ??= new Intl.Segmenter();
  for (let start = 0, length = PIECE_LENGTH; start < text.length;) {
    const pieces = [...segmenter.segment(text.slice(start, start + length))];
    // The last two may go on in the next piece: one as half a surrogate pair, and the one that it belongs to.
    const whole = start + length >= text.length ? pieces : pieces.slice(0, -2);
    length = whole.length === 0 ? length * 2 : PIECE_LENGTH;
    for (const { segment } of whole) {
      start += segment.length;
      yield segment;
    }
  }
}
