// The option `untagged`: the rule of Display, for the values that JavaScript itself turns into text.

import type * as ts from "typescript";
import { replace } from "../../runtime/format/format-error.js";
import { DISPLAY } from "../../runtime/format/spec.js";
import { findingOf, type Category, type Context, type Finding, type Fix } from "../check/context.js";
import { canImport } from "../check/imports.js";
import type { Lint } from "../check/lint.js";
import { isCaught, isPrintableProperty } from "../check/templates/no-display.js";
import { isNullish, lacking } from "../check/templates/subject.js";
import type { StaticType } from "../semantics/static-type.js";
import { excerpt, operandText, rangeOf } from "../syntax.js";
import { CATEGORIES } from "./categories.js";
import { findConversions, type Conversion } from "./find-conversions.js";
import { isMessage } from "./messages.js";
import { hasTextOfItsOwn, isArray, isSureOfObjectTag, mayPrintObjectTag } from "./object-tag.js";
import { isSafeToPrint } from "./safe-values.js";
import { tagWhole, wrapValue, type Repair } from "./untagged-fix.js";

/** The types that the value can have, and that are a fault here. */
function faultsOf(context: Context, { value, other }: Conversion): StaticType[] {
  if (other && !context.types.of(other).some(({ kind }) => kind === "string")) return [];
  return context.types.of(value).filter((type) => {
    // `+` asks `valueOf` before `toString`.
    if (other && type.kind === "object" && type.property("valueOf")?.declarations().length) return false;
    return !hasTextOfItsOwn(type) && (lacking([type], DISPLAY).length > 0 || mayPrintObjectTag(type));
  });
}

function isUnfinished({ kind }: StaticType): boolean {
  return kind === "promise" || kind === "function";
}

function categoryOf(context: Context, value: ts.Expression, faults: readonly StaticType[]): Category {
  const types = context.types.of(value);
  const isSure = (type: StaticType): boolean => isUnfinished(type) || isSureOfObjectTag(context, type);
  if (faults.length === types.length && types.every(isSure))
    return types.every(isUnfinished) ? CATEGORIES.unfinished : CATEGORIES.object;
  if (faults.some((type) => isUnfinished(type) || mayPrintObjectTag(type))) return CATEGORIES.maybeObject;
  return faults.every(isNullish) ? CATEGORIES.nullish : CATEGORIES.vague;
}

/** Undefined unless every value of its type may print like `[object Object]`, and one spec suits them all. */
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

/** The property that the author more likely meant than the whole object. */
function namingKeyOf(context: Context, value: ts.Expression): string | undefined {
  const types = context.types.of(value);
  return ["name", "id"].find((key) => types.every((type) => isPrintableProperty(context, type, key)));
}

/** Whether a tool may give the value a spec unasked. Each of these lists what is known to be safe. */
function isCertain(context: Context, { value, site }: Conversion): boolean {
  return (
    canImport(context) &&
    isMessage(context, site) &&
    context.types.of(value).every((type) => isSureOfObjectTag(context, type)) &&
    isSafeToPrint(context, value, namingKeyOf(context, value) === "name")
  );
}

/** `siblings` are the faulty values of its template or its sum, itself included. */
function specFix(context: Context, conversion: Conversion, siblings: readonly Conversion[]): Fix {
  const repair = repairOf(context, conversion);
  const spec = repair?.spec ?? "{:?}";
  const repairs = siblings.flatMap((each) => repairOf(context, each) ?? []);
  // One tag serves several values only if it is as safe for each.
  const isAlike = (each: Conversion): boolean => isCertain(context, each) === isCertain(context, conversion);
  const whole =
    repair && (siblings.length === 1 || siblings.every(isAlike))
      ? tagWhole(context, conversion.site, repairs)
      : undefined;
  return {
    title: spec === "" ? "Print it with Display" : "Print it with Debug",
    edits: whole ?? wrapValue(context, { value: conversion.value, spec }),
    get isCertain() {
      return isCertain(context, conversion);
    },
  };
}

function objectTagFinding(
  context: Context,
  conversion: Conversion,
  culprit: StaticType,
  category: Category,
  siblings: readonly Conversion[],
): Finding {
  const { ts } = context;
  const { value } = conversion;
  const spec = repairOf(context, conversion)?.spec ?? "{:?}";
  const key = spec === "" ? undefined : namingKeyOf(context, value);
  const subject = isArray(culprit) ? `the items of \`${culprit.text()}\`` : `\`${culprit.text()}\``;
  const advice = `${key ? `\`${operandText(ts, value, excerpt(value))}.${key}\` or ` : ""}${tagged(value, spec)}`;
  const message = `${subject} ${category === CATEGORIES.object ? "would" : "may"} print like \`[object Object]\`; write ${advice}`;
  const fixes = isReplaceable(context, conversion) ? [specFix(context, conversion, siblings)] : [];
  if (key !== undefined && fixes.length > 0) {
    const edits = [replace(rangeOf(value), `${operandText(ts, value, value.getText())}.${key}`)];
    fixes.unshift({ title: `Print its \`${key}\``, edits, isCertain: false });
  }
  return findingOf(context, "objectTag", rangeOf(value), message, { fix: fixes[0], otherFix: fixes[1], category });
}

/** What is wrong with a value that has no Display for another reason, and what to write. */
function adviceFor(context: Context, value: ts.Expression, culprit: StaticType, spec: string): string {
  const operand = operandText(context.ts, value, excerpt(value));
  const [name, asTag] = [`\`${culprit.text()}\``, tagged(value, spec)];
  const types = context.types.of(value);
  const subject = (what: string): string =>
    types.every(({ kind }) => kind === culprit.kind) ? what : `this may be ${what}, which`;
  if (types.every(isNullish))
    return `this is always \`${culprit.kind}\`; remove it, or write \`String(${excerpt(value)})\` if that word is meant`;
  if (isNullish(culprit))
    return `this may be \`${culprit.kind}\`, which prints as that word; write \`${operand} ?? "…"\``;
  if (culprit.isSecret)
    return `a Secret prints as \`<redacted>\`; call \`expose()\` where its value is meant, or write ${asTag}`;
  if (isArray(culprit)) return `${subject(name)} prints with bare commas; write \`${operand}.join(", ")\` or ${asTag}`;
  if (culprit.kind === "promise") return `${subject(name)} prints as \`[object Promise]\`; write \`await ${operand}\``;
  if (culprit.kind === "function")
    return `${subject("a function")} prints its source code; call it, or write \`${operand}.name\``;
  if (culprit.kind === "symbol") return `a symbol cannot become text in this way; write ${asTag}`;
  return `${spec === "{:#}" ? "what is caught" : name} may be any value, even one that prints \`[object Object]\`; write ${asTag}`;
}

function otherFinding(context: Context, conversion: Conversion, culprit: StaticType, category: Category): Finding {
  const { value } = conversion;
  const spec = culprit.isAnyValue && isCaught(context, value) ? "{:#}" : "{:?}";
  const title = spec === "{:#}" ? "Print its message and causes" : "Print it with Debug";
  const hasFix = !isNullish(culprit) && !isUnfinished(culprit) && isReplaceable(context, conversion);
  const fix = hasFix ? { title, edits: wrapValue(context, { value, spec }) } : undefined;
  const message = adviceFor(context, value, culprit, spec);
  return findingOf(context, "untaggedNoDisplay", rangeOf(value), message, { fix, category });
}

function checkConversions(context: Context, conversions: readonly Conversion[]): void {
  const faulty = context.hasTypes ? conversions.filter((each) => faultsOf(context, each).length > 0) : [];
  for (const conversion of faulty) {
    const faults = faultsOf(context, conversion);
    const category = categoryOf(context, conversion.value, faults);
    const object = faults.find(mayPrintObjectTag);
    const siblings = faulty.filter(({ site }) => site === conversion.site);
    const finding = object
      ? objectTagFinding(context, conversion, object, category, siblings)
      : otherFinding(context, conversion, faults.find((type) => !isNullish(type)) ?? faults[0]!, category);
    const isPassedOver = context.settings.untagged === "likely" && !category.isLikely;
    (isPassedOver ? context.passedOver : context.findings).push(finding);
  }
}

/** Applies the rule of Display to templates without a tag, and to `+` with a string. */
export const untagged: Lint = ({ ts, prefetch }, files) => {
  const byFile = new Map(files.map((file) => [file, findConversions(ts, file)]));
  const operands = [...byFile.values()].flat().flatMap(({ value, other }) => (other ? [value, other] : value));
  prefetch?.types(operands, false);
  return (context) => {
    const conversions = byFile.get(context.file)!;
    checkConversions(context, conversions);
    return conversions.length > 0;
  };
};
