// The text of a `@display` that is still being typed.

import { isIdentifier } from "../../runtime/format/escape.js";
import { readSource } from "../../runtime/format/parse/cursor.js";
import { parseFormatString } from "../../runtime/format/parse/parse-format-string.js";
import type { Context } from "../../transformer/check/context.js";
import { aliasAround } from "../../transformer/marks/check/member-marks.js";
import { isMarkable } from "../../transformer/marks/read/markings.js";
import type { StaticType } from "../../transformer/semantics/static-type.js";
import type { Completion } from "./completion.js";
import { commentedNode } from "./mark-completions.js";

const OPEN_STRING = /@display\(\s*(?:"((?:[^"\\]|\\.)*)|'((?:[^'\\]|\\.)*))$/;

/** A placeholder that has begun before the cursor, and has not ended. */
export interface OpenPlaceholder {
  /** After its brace. */
  readonly start: number;
  readonly typed: string;
  readonly member: StaticType;
}

export function openPlaceholderAt(context: Context, position: number): OpenPlaceholder | undefined {
  const { ts, file, types } = context;
  const match = OPEN_STRING.exec(file.text.slice(file.text.lastIndexOf("\n", position - 1) + 1, position));
  const node = match ? commentedNode(context, position) : undefined;
  const [member] = isMarkable(ts, node) ? types.of(node.name) : node && aliasAround(ts, node) ? types.of(node) : [];
  const text = match?.[1] ?? match?.[2] ?? "";
  const after = text.lastIndexOf("{") + 1;
  if (member === undefined || after === 0 || text.includes("}", after)) return undefined;
  // Closed at once, the parser says whether the brace opens a placeholder.
  const last = parseFormatString(readSource(`${text.slice(0, after)}}`, 0, [])).placeholders.at(-1);
  const typed = text.slice(after);
  return last?.range.end === after + 1 ? { start: position - typed.length, typed, member } : undefined;
}

/** Undefined where the cursor is at no name in such a text. */
export function completeProperty(context: Context, position: number): Completion[] | undefined {
  const open = openPlaceholderAt(context, position);
  if (open === undefined || open.typed.includes(":")) return undefined;
  const { start, member } = open;
  const wordOf = (key: string): string =>
    [...new Set(member.property(key)!.types.map((type) => type.text()))].join(" | ");
  const keys = member.propertyNames().filter(isIdentifier).toSorted();
  return keys.map((key) => ({ start, end: position, label: key, text: key, word: wordOf(key), sample: undefined }));
}
