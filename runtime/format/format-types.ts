// The letters that can end a spec.

export const FORMAT_TYPES = ["x", "X", "o", "b", "e", "E", "g", "%"] as const;

/** Empty where a spec has no letter. */
export type FormatType = "" | (typeof FORMAT_TYPES)[number];
export type RadixType = "x" | "X" | "o" | "b";

export function isRadix(type: FormatType): type is RadixType {
  return type === "x" || type === "X" || type === "o" || type === "b";
}

export function isExponent(type: FormatType): type is "e" | "E" {
  return type === "e" || type === "E";
}

/** The decimal places by which `%` moves the point. */
export const PERCENT_SHIFT = 2;

/** How many digits `g` shows under a precision. As in Python, that is six by default, and at least one. */
export function generalCount(precision = 6): number {
  return Math.max(1, precision);
}
