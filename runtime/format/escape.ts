import { MAX_LENGTH } from "./limits.js";
import { headOf } from "./pad.js";

const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
// The set that Rust's `str` Debug escapes, given the same Unicode version.
const ESCAPED_IN_STRINGS = /["\\]|(?! )[\p{C}\p{Z}\p{Grapheme_Extend}]/gu;
/** Its part below U+0100, which is far quicker to compile. */
export const ESCAPED_IN_LATIN1 = /[^ !#-[\]-~\xa1-\xac\xae-\xff]/;
const ESCAPED_IN_NAMES = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const PIECE_LENGTH = 65_536;

function escapeCharacter(character: string): string {
  const letter = '0tnr"\\'['\0\t\n\r"\\'.indexOf(character)];
  return `\\${letter ?? `u{${character.codePointAt(0)!.toString(16)}}`}`;
}

/** Works piece by piece, so that a huge text costs no more than the output limit. */
function escape(text: string, pattern: RegExp): string {
  let escaped = "";
  while (text !== "" && escaped.length <= MAX_LENGTH) {
    const piece = headOf(text, PIECE_LENGTH);
    escaped += piece.replace(pattern, escapeCharacter);
    text = text.slice(piece.length);
  }
  return escaped;
}

/** What stands between the quotes of a string's Debug. */
export function escapeString(text: string): string {
  return text.length > MAX_LENGTH || NOT_PLAIN_ASCII.test(text) ? escape(text, ESCAPED_IN_STRINGS) : text;
}

export function quote(text: string): string {
  return `"${escapeString(text)}"`;
}

/** For text that is shown without quotes: only what is invisible or moves the cursor is escaped. */
export function escapeName(text: string): string {
  return NOT_PLAIN_ASCII.test(text) ? escape(text, ESCAPED_IN_NAMES) : text;
}

export function escapeLines(text: string): string {
  return text.replace(/[^\n]+/g, escapeName);
}

export function symbolText(symbol: symbol): string {
  return `Symbol(${symbol.description === undefined ? "" : quote(symbol.description)})`;
}

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** A property key as an object literal would spell it. */
export function keyText(key: string | symbol): string {
  if (typeof key === "symbol") return `[${symbolText(key)}]`;
  return isIdentifier(key) ? escapeName(key) : quote(key);
}
