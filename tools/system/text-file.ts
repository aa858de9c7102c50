// Reads a user's file as `tsc` does, which is as UTF-8 unless a byte-order mark says UTF-16, and writes it back as it was read.

import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

const ENCODINGS = [
  { label: "utf-16le", mark: [0xff, 0xfe], encode: (text: string) => Buffer.from(text, "utf16le") },
  { label: "utf-16be", mark: [0xfe, 0xff], encode: (text: string) => Buffer.from(text, "utf16le").swap16() },
  { label: "utf-8", mark: [0xef, 0xbb, 0xbf], encode: (text: string) => Buffer.from(text) },
  { label: "utf-8", mark: [], encode: (text: string) => Buffer.from(text) },
];
const BEYOND_ASCII = /[^\0-\x7f]+/g;

function encodingOf(bytes: Buffer): (typeof ENCODINGS)[number] {
  return ENCODINGS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte))!;
}

/** Without the byte-order mark. */
export function decode(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes).label).decode(bytes);
}

/** Undefined if there is no such file. */
export function readText(path: string): string | undefined {
  try {
    return decode(readFileSync(path));
  } catch {
    return undefined;
  }
}

/** An edited text, in the encoding of the bytes that it was read from. Undefined where some of those would be lost. */
export function encodeLike(original: Buffer, text: string): Buffer | undefined {
  const { label, mark, encode } = encodingOf(original);
  const marked = (unmarked: Buffer): Buffer => Buffer.concat([Buffer.from(mark), unmarked]);
  const read = decode(original);
  if (label !== "utf-8") return marked(encode(read)).equals(original) ? marked(encode(text)) : undefined;
  if (isUtf8(original)) return marked(encode(text));
  // An older encoding, such as Latin-1, was read with losses. Each stretch that is not ASCII gets its own bytes back.
  if (String(text.match(BEYOND_ASCII)) !== String(read.match(BEYOND_ASCII))) return undefined;
  const stretches = original.toString("latin1", mark.length).match(BEYOND_ASCII)!;
  return marked(
    Buffer.from(
      text.replace(BEYOND_ASCII, () => stretches.shift()!),
      "latin1",
    ),
  );
}
