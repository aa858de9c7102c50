// The option `untagged`: the rule of Display, for the values that JavaScript itself turns into text.

import type * as ts from "typescript";
import { DISPLAY } from "../../runtime/format/spec.js";
import type { Conversion } from "../find-conversions.js";
import type { StaticType } from "../semantics/index.js";
import { excerpt, operandText, rangeOf } from "../syntax.js";
import { report, type Context } from "./context.js";
import { isCaught } from "./no-display.js";
import { isArray, isSureOfObjectTag, mayPrintObjectTag } from "./object-tag.js";
import { isNullish, lacking } from "./subject.js";
import { canImport, tagWhole, wrapValue, type Repair } from "./untagged-fix.js";

/** The types that the value can have, and that are a fault here. */
function faultsOf(context: Context, { value, other }: Conversion): StaticType[] {
  if (other && !context.types.of(other).some(({ kind }) => kind === "string")) return [];
  return context.types.of(value).filter((type) => {
    // `+` asks `valueOf` before `toString`.
    if (other && type.kind === "object" && type.property("valueOf")?.declarations().length) return false;
    return lacking([type], DISPLAY).length > 0 || mayPrintObjectTag(type);
  });
}

/** Undefined unless every value of its type now prints like `[object Object]`, and one spec suits them all. */
function repairOf(context: Context, { value }: Conversion): Repair | undefined {
  const types = context.types.of(value);
  if (!types.every(mayPrintObjectTag)) return undefined;
  const displayable = types.filter(({ traits }) => traits.has("Display"));
  if (displayable.length > 0 && displayable.length < types.length) return undefined;
  return { value, spec: displayable.length > 0 ? "" : "{:?}" };
}

/** The left side of `+=` is assigned to, so nothing can take its place. */
function isReplaceable({ ts }: Context, { value, site }: Conversion): boolean {
  const isAssignment = ts.isBinaryExpression(site) && site.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken;
  return !isAssignment || site.left !== value;
}

function tagged(value: ts.Expression, spec: string): string {
  return `fmt\`\${${excerpt(value)}}${spec}\``;
}

function reportObjectTag(
  context: Context,
  conversion: Conversion,
  culprit: StaticType,
  all: readonly Conversion[],
): void {
  const { value, site } = conversion;
  const isSure = (each: Conversion): boolean =>
    repairOf(context, each) !== undefined &&
    context.types.of(each.value).every((type) => isSureOfObjectTag(context, type));
  const repair = repairOf(context, conversion);
  const spec = repair?.spec ?? "{:?}";
  const siblings = all.filter((each) => each.site === site && faultsOf(context, each).length > 0);
  const repairs = siblings.flatMap((each) => repairOf(context, each) ?? []);
  const whole = repair && tagWhole(context, site, repairs);
  const fix = {
    title: spec === "" ? "Print it with Display" : "Print it with Debug",
    edits: whole ?? wrapValue(context, { value, spec }),
    // Only a tool that fixes unasked needs to know, and finding out means a look at every class of the project.
    get isCertain() {
      return canImport(context) && (whole ? siblings : [conversion]).every(isSure);
    },
  };
  const subject = isArray(culprit) ? `the items of \`${culprit.text()}\`` : `\`${culprit.text()}\``;
  const message = `${subject} ${repair ? "would" : "may"} print like \`[object Object]\`; write ${tagged(value, spec)}`;
  report(context, "objectTag", rangeOf(value), message, { fix: isReplaceable(context, conversion) ? fix : undefined });
}

/** What is wrong with a value that has no Display for another reason, and what to write. */
function adviceFor(context: Context, value: ts.Expression, culprit: StaticType, spec: string): string {
  const operand = operandText(context.ts, value, excerpt(value));
  const [name, asTag] = [`\`${culprit.text()}\``, tagged(value, spec)];
  if (context.types.of(value).every(isNullish))
    return `this is always \`${culprit.kind}\`; remove it, or write \`String(${excerpt(value)})\` if that word is meant`;
  if (isNullish(culprit))
    return `this may be \`${culprit.kind}\`, which prints as that word; write \`${operand} ?? "…"\``;
  if (culprit.isSecret)
    return `a Secret prints as \`<redacted>\`; call \`expose()\` where its value is meant, or write ${asTag}`;
  if (isArray(culprit)) return `${name} prints with bare commas; write \`${operand}.join(", ")\` or ${asTag}`;
  if (culprit.kind === "promise") return `${name} prints as \`[object Promise]\`; write \`await ${operand}\``;
  if (culprit.kind === "function") return `a function prints its source code; call it, or write \`${operand}.name\``;
  if (culprit.kind === "symbol") return `a symbol cannot become text in this way; write ${asTag}`;
  return `${spec === "{:#}" ? "what is caught" : name} may be any value, even one that prints \`[object Object]\`; write ${asTag}`;
}

function reportOther(context: Context, conversion: Conversion, culprit: StaticType): void {
  const { value } = conversion;
  const spec = culprit.kind === "unknown" && isCaught(context, value) ? "{:#}" : "{:?}";
  const needsPerson = isNullish(culprit) || culprit.kind === "promise" || culprit.kind === "function";
  const title = spec === "{:#}" ? "Print its message and causes" : "Print it with Debug";
  const fix =
    needsPerson || !isReplaceable(context, conversion)
      ? undefined
      : { title, edits: wrapValue(context, { value, spec }) };
  report(context, "untaggedNoDisplay", rangeOf(value), adviceFor(context, value, culprit, spec), { fix });
}

export function checkConversions(context: Context, conversions: readonly Conversion[]): void {
  for (const conversion of context.hasTypes ? conversions : []) {
    const faults = faultsOf(context, conversion);
    const object = faults.find(mayPrintObjectTag);
    if (object !== undefined) reportObjectTag(context, conversion, object, conversions);
    else if (faults.length > 0) reportOther(context, conversion, faults.find((type) => !isNullish(type)) ?? faults[0]!);
  }
}
