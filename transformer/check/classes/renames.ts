// A field that is renamed to another's name prints twice under it, and data cannot hold both.

import type * as ts from "typescript";
import type { Range } from "../../../runtime/format/format-error.js";
import { marksOn, textsIn, type Mark } from "../../marks/comments.js";
import type { RecordPlan } from "../../plan.js";
import { literalKey } from "../../syntax.js";
import { report, type Context } from "../context.js";

function reportTakenName(context: Context, range: Range, label: string): void {
  report(context, "takenName", range, `another field also prints as \`${label}\`; choose another name`);
}

export function checkRenamedProperty(context: Context, mark: Mark, property: ts.PropertySignature): void {
  const { ts, types } = context;
  const [label] = textsIn(mark)!;
  const { parent } = property;
  const [owner] = types.of(ts.isInterfaceDeclaration(parent) ? parent.name : parent);
  const isPrintedSo = (key: string): boolean => {
    const marks = owner!.property(key)!.allDeclarations().flatMap(marksOn);
    const rename = marks.find(({ name }) => name === "debug.rename");
    return !marks.some(({ name }) => name === "debug.skip") && (rename ? textsIn(rename)?.[0] : key) === label;
  };
  const others = owner?.propertyNames().filter((key) => key !== literalKey(ts, property.name));
  if (others?.some(isPrintedSo)) reportTakenName(context, mark, label!);
}

/** `range` is where a class's renames are reported. */
export function checkRenamedFields(
  context: Context,
  range: Range,
  { fields, rules }: Pick<RecordPlan, "fields" | "rules">,
): void {
  const shown = fields.filter(({ key }) => !rules.some((rule) => rule.key === key && rule.hide === "skip"));
  const names = shown.map(({ key }) => rules.findLast((rule) => rule.key === key && rule.label)?.label ?? key);
  const taken = rules.find(({ label }) => label && names.indexOf(label) !== names.lastIndexOf(label));
  if (taken !== undefined) reportTakenName(context, range, taken.label!);
}
