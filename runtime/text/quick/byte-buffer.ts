// Builds a text as Latin-1 bytes, and makes one string of them. With `+`, the engine allocates for each piece,
// and walks them all again when the text is first read. Each function takes a position, and gives the next.

import { ESCAPED_IN_LATIN1, quote } from "../../format/escape.js";
import { MAX_LENGTH } from "../../format/limits.js";
import type { Packed } from "../../format/packed.js";
import { latin1Decoder } from "./latin1.js";

export const enum Position {
  Last = 4096,
  /** Of a text that was given up. Every function passes it on. */
  Failed,
}

const WORD = 8;
/** Past this, a regular expression scans a string sooner than a loop copies it. */
const MAX_COPIED = 128;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;

/** A word may run past the last position, and `pack` works behind that. */
const PACKING = Position.Last + WORD;
const buffer = /* @__PURE__ */ new ArrayBuffer(PACKING + WORD);
const bytes = /* @__PURE__ */ new Uint8Array(buffer);
const words = /* @__PURE__ */ new DataView(buffer);
const decode = /* @__PURE__ */ latin1Decoder(bytes);

/** 1 for each character that stands unescaped in a string. */
const isPlain = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) =>
  Number(!ESCAPED_IN_LATIN1.test(String.fromCharCode(code))),
);

/** What stands before the bytes. */
let head = "";

/** Empties the buffer, which then keeps no text alive. */
export function clear(): void {
  head = "";
}

/** How long the text is at this position. */
export function lengthAt(at: number): number {
  return head.length + at;
}

export function finish(at: number): string {
  return at === 0 ? head : head === "" ? decode(at) : head + decode(at);
}

/** For a full buffer, and for text that cannot be copied. The bytes so far become a string, and the buffer starts again. */
export function splice(at: number, text: string): number {
  if (at > Position.Last || head.length + at + text.length > MAX_LENGTH - Position.Last) return Position.Failed;
  head = finish(at) + text;
  return 0;
}

/** The position at which so many bytes can be written, and taken back. */
export function makeRoom(at: number, length: number): number {
  return at + length > Position.Last ? splice(at, "") : at;
}

export function writeByte(at: number, code: number): number {
  if (at >= Position.Last) return splice(at, String.fromCharCode(code));
  bytes[at] = code;
  return at + 1;
}

export function writeText(at: number, text: string): number {
  const { length } = text;
  if (length > MAX_COPIED || at + length > Position.Last) return splice(at, text);
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) return splice(at, text);
    bytes[at + index] = code;
  }
  return at + length;
}

/** A string's Debug. */
export function writeQuoted(at: number, text: string): number {
  const { length } = text;
  if (length > MAX_COPIED || at + length + 2 > Position.Last) return writeEscaped(at, text);
  bytes[at] = QUOTE;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0xff || isPlain[code] === 0) return writeEscaped(at, text);
    bytes[at + index + 1] = code;
  }
  bytes[at + length + 1] = QUOTE;
  return at + length + 2;
}

function writeEscaped(at: number, text: string): number {
  return at > Position.Last ? at : splice(at, quote(text));
}

/**
 * Keeps each eight bytes as one floating-point number. An engine may change the bits of a NaN, so only ASCII is packed:
 * no eight ASCII bytes have the bits of one.
 */
export function pack(text: string): Packed {
  if (text.length > Position.Last || /[^\n -~]/.test(text)) return text;
  const packed = [text.length];
  for (let start = 0; start < text.length; start += WORD) {
    for (let index = 0; index < WORD; index++) bytes[PACKING + index] = text.charCodeAt(start + index) || SPACE;
    packed.push(words.getFloat64(PACKING, true));
  }
  return packed;
}

export function writePacked(at: number, packed: Packed): number {
  if (typeof packed === "string") return writeText(at, packed);
  const length = packed[0]! | 0;
  if (at + length > Position.Last && (at = splice(at, "")) > Position.Last) return at;
  const end = at + length;
  for (let index = 1; at < end; at += WORD) words.setFloat64(at, packed[index++]!, true);
  return end;
}

/** The last `count` of four digits. They are worked out side by side, because a loop's end is hard to predict. */
function writeFour(at: number, whole: number, count: number): void {
  const hundreds = (whole * 5243) >> 19;
  const pairs = hundreds | ((whole - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f_000f;
  words.setInt32(at, (tens | ((pairs - tens * 10) << 8) | 0x3030_3030) >> (32 - 8 * count), true);
}

/** A whole number as 1 to 8 digits, with zeros before it where it has fewer. */
export function writeDigits(at: number, whole: number, count: number): number {
  if (at + count > Position.Last) return Position.Failed;
  const high = (whole / 1e4) | 0;
  if (count > 4) writeFour(at, high, count - 4);
  writeFour(count > 4 ? at + count - 4 : at, whole - high * 1e4, count > 4 ? 4 : count);
  return at + count;
}

/** Takes back the zeros at the end of a number's decimals. */
export function dropZeros(at: number): number {
  while (at <= Position.Last && bytes[at - 1] === ZERO) at--;
  return at;
}
