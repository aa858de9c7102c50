// The edits that give a value in an untagged template, or beside a `+`, a spec. All other text must stay as it prints now.

import type * as ts from "typescript";
import type { Edit } from "../../runtime/format/format-error.js";
import type { Context } from "../check/context.js";
import { importing, insert } from "../check/imports.js";
import { slipsIn } from "../check/templates/tag-slips.js";
import { segmentsOf } from "../check/templates/template.js";
import type { StaticType } from "../semantics/static-type.js";

export interface Repair {
  readonly value: ts.Expression;
  /** As it is written after a hole. Empty for Display. */
  readonly spec: string;
}

/** Puts the tag's name, and then `more`, before a node. */
function tagBefore(context: Context, node: ts.Node, more = ""): Edit[] {
  const { names, edits } = importing(context, "fmt");
  const start = node.getStart();
  // As after `return`, which needs no space before a template.
  const space = /\w/.test(context.file.text[start - 1] ?? "") ? " " : "";
  return [...edits, insert(start, space + names[0]! + more)];
}

export function wrapValue(context: Context, { value, spec }: Repair): Edit[] {
  return [...tagBefore(context, value, "`${"), insert(value.end, `}${spec}\``)];
}

/** A tag prints an Error without its name, and a number such as `1e-7` in full. */
function printsAlike({ kind }: StaticType): boolean {
  return kind === "string" || kind === "boolean" || kind === "bigint";
}

/** Undefined unless the tag is sure to change nothing but the repaired values. */
export function tagWhole(context: Context, site: ts.Expression, repairs: readonly Repair[]): Edit[] | undefined {
  const { ts, types } = context;
  // A tag gives a `string`, where the template itself may have a narrower type.
  if (!ts.isTemplateExpression(site) || !types.isAnyString(site)) return undefined;
  const segments = segmentsOf(context, site);
  if (segments.some(({ source }) => source.includes("{:")) || slipsIn(segments).length > 0) return undefined;
  const specs: Edit[] = [];
  for (const { expression, literal } of site.templateSpans) {
    const repair = repairs.find(({ value }) => value === expression);
    if (repair === undefined && !types.of(expression).every(printsAlike)) return undefined;
    if (repair?.spec) specs.push(insert(literal.getStart() + 1, repair.spec));
  }
  return [...tagBefore(context, site), ...specs];
}
