// The Debug text of one value in a message, which is always short.

import { MAX_DEPTH, TRUNCATED, truncate } from "../format/limits.js";
import { Debug, type Formatter } from "../shared/traits.js";
import { FillingCues } from "../text/filling-cues.js";
import { inspectText } from "../text/inspect-text.js";
import type { Printer } from "../text/printer.js";
import type { Part } from "./diff-views.js";

export const INDENT = 4;
export const MAX_VALUE_LINES = 24;
export const MAX_VALUE_LENGTH = 1200;

/** It is cut at `maxLength`, so even a huge value costs little. */
export function textOf({ value, shape, field }: Part, width: number, maxLength: number): string {
  const shown =
    field && shape?.hide !== "redact" ? { [Debug]: (f: Formatter) => (f as Printer).readField(...field) } : value;
  const limits = { maxDepth: MAX_DEPTH, maxItems: maxLength, maxLength, maxString: maxLength };
  return truncate(
    inspectText(shown, shape, limits, new FillingCues({ width, indent: INDENT, colors: false })),
    maxLength,
  );
}

export function oneLineOf(part: Part, maxLength: number): string {
  return textOf(part, Infinity, maxLength).replaceAll("\n", " ");
}

/** The lines of a value that stands `indentation` columns in. */
export function linesOf(part: Part, width: number, indentation: number): string[] {
  const lines = textOf(part, width, MAX_VALUE_LENGTH).split("\n");
  let length = 0;
  const kept = lines.filter((line, index) => index === 0 || (length += indentation + line.length) <= MAX_VALUE_LENGTH);
  return kept.length === lines.length && kept.length <= MAX_VALUE_LINES
    ? kept
    : [...kept.slice(0, MAX_VALUE_LINES - 1), TRUNCATED];
}
