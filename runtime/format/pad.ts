import type { Align, Spec } from "./spec.js";

const SURROGATE = /[\ud800-\udbff]/;
const TABLE_SIZE = 64;

function repeats(fill: string): string[] {
  return Array.from({ length: TABLE_SIZE }, (_, count) => fill.repeat(count));
}
const SPACES = /* @__PURE__ */ repeats(" ");
const ZEROS = /* @__PURE__ */ repeats("0");

export function filler(fill: string, count: number): string {
  if (count <= 0) return "";
  if (count >= TABLE_SIZE) return fill.repeat(count);
  return fill === " " ? SPACES[count]! : fill === "0" ? ZEROS[count]! : fill.repeat(count);
}

export function codePointLength(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let length = 0;
  for (let index = 0; index < text.length; length++) index = nextCodePoint(text, index);
  return length;
}

function nextCodePoint(text: string, index: number): number {
  return index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
}

/** Adds `missing` fills around the text. */
export function surround(text: string, missing: number, align: Align, fill: string): string {
  if (missing <= 0) return text;
  if (align === "<") return text + filler(fill, missing);
  if (align === ">") return filler(fill, missing) + text;
  const before = missing >> 1;
  return filler(fill, before) + text + filler(fill, missing - before);
}

export function padToWidth(text: string, spec: Spec, defaultAlign: Align = "<"): string {
  if (text.length >= 2 * spec.width) return text;
  return surround(text, spec.width - codePointLength(text), spec.align ?? defaultAlign, spec.fill);
}

/** Rust's `Formatter::pad`: the precision cuts, then the width pads. */
export function cutAndPad(text: string, spec: Spec): string {
  if (spec.precision === undefined) return padToWidth(text, spec);
  let end = 0;
  for (let left = spec.precision; left > 0 && end < text.length; left--) end = nextCodePoint(text, end);
  return padToWidth(text.slice(0, end), spec);
}

/** The first `length` UTF-16 units, or one fewer where that would split a pair. */
export function headOf(text: string, length: number): string {
  return text.slice(0, Math.max(0, (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length));
}
