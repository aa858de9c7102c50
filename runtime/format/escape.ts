import { MAX_LENGTH } from "./limits.js";
import { headOf } from "./pad.js";
import { unicodePattern } from "./unicode-pattern.js";

const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
// The set that Rust's `str` Debug escapes, given the same Unicode version.
const ESCAPED_IN_STRINGS = /* @__PURE__ */ unicodePattern('["\\\\]|(?! )[\\p{C}\\p{Z}\\p{Grapheme_Extend}]', "g");
/** Its part below U+0100, which is far quicker to compile. */
export const ESCAPED_IN_LATIN1 = /[^ !#-[\]-~\xa1-\xac\xae-\xff]/;
const ESCAPED_IN_NAMES = /* @__PURE__ */ unicodePattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "g");
const IDENTIFIER = /* @__PURE__ */ unicodePattern("^[\\p{ID_Start}$_][\\p{ID_Continue}$]*$");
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

/** 1 for each UTF-16 unit that was seen to need no escape. Unicode's classes are slow to search, and texts repeat their letters. */
let plainUnits: Uint8Array | undefined;

function hasOnlyPlainUnits(text: string): boolean {
  const seen = (plainUnits ??= new Uint8Array(0x10000));
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (seen[unit] === 1) continue;
    if (text[index]!.search(ESCAPED_IN_STRINGS()) === 0) return false;
    seen[unit] = 1;
  }
  return true;
}

/** What stands between the quotes of a string's Debug. */
export function escapeString(text: string): string {
  const isPlain = text.length <= MAX_LENGTH && (!NOT_PLAIN_ASCII.test(text) || hasOnlyPlainUnits(text));
  return isPlain ? text : escape(text, ESCAPED_IN_STRINGS());
}

export function quote(text: string): string {
  return `"${escapeString(text)}"`;
}

/** For text that is shown without quotes: only what is invisible or moves the cursor is escaped. */
export function escapeName(text: string): string {
  return NOT_PLAIN_ASCII.test(text) ? escape(text, ESCAPED_IN_NAMES()) : text;
}

export function escapeLines(text: string): string {
  return text.replace(/[^\n]+/g, escapeName);
}

export function symbolText(symbol: symbol): string {
  return `Symbol(${symbol.description === undefined ? "" : quote(symbol.description)})`;
}

export function isIdentifier(text: string): boolean {
  return IDENTIFIER().test(text);
}

/** Unicode's classes are slow to search, and most keys need none. */
function isAsciiIdentifier(text: string): boolean {
  return /^[A-Za-z$_][\w$]*$/.test(text);
}

/** A property key as an object literal would spell it. */
export function keyText(key: string | symbol): string {
  if (typeof key === "symbol") return `[${symbolText(key)}]`;
  if (isAsciiIdentifier(key)) return key;
  if (!NOT_PLAIN_ASCII.test(key)) return `"${key}"`;
  return isIdentifier(key) ? escapeName(key) : quote(key);
}
