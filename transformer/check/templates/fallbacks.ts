// Text that takes the place of a missing number, as in `price ?? "n/a"`. A precision would cut it, and `formatArgs` is not cut.

import type * as ts from "typescript";
import { replace } from "../../../runtime/format/format-error.js";
import { codePointLength } from "../../../runtime/format/pad.js";
import type { StaticType } from "../../semantics/static-type.js";
import { operandText, rangeOf, tagText } from "../../syntax.js";
import { report, type Context, type Fix } from "../context.js";
import { importing } from "../imports.js";
import { isNumeric, type Subject } from "./subject.js";

export const UNCUT_FALLBACK = "formatArgs`n/a`";

function isString({ kind }: StaticType): boolean {
  return kind === "string";
}

/** The expressions of which the value is one. */
function branchesOf(context: Context, node: ts.Expression): ts.Expression[] {
  const { ts } = context;
  if (ts.isParenthesizedExpression(node)) return branchesOf(context, node.expression);
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  const isChoice = operator === ts.SyntaxKind.QuestionQuestionToken || operator === ts.SyntaxKind.BarBarToken;
  if (ts.isBinaryExpression(node) && isChoice)
    return [node.left, node.right].flatMap((part) => branchesOf(context, part));
  if (!ts.isConditionalExpression(node)) return [node];
  return [node.whenTrue, node.whenFalse].flatMap((part) => branchesOf(context, part));
}

/** Puts each branch that is text into `formatArgs`. Undefined unless every branch is either text or none. */
export function wrapTexts(context: Context, expression: ts.Expression | undefined): Fix | undefined {
  const { ts, types } = context;
  const texts = (expression ? branchesOf(context, expression) : []).filter((branch) => types.of(branch).some(isString));
  if (texts.length === 0 || !texts.every((branch) => types.of(branch).every(isString))) return undefined;
  const { names, edits } = importing(context, "formatArgs");
  const wrapped = texts.map((branch) => {
    const body = ts.isStringLiteralLike(branch) ? tagText(branch.text) : `\${${branch.getText()}}`;
    return replace(rangeOf(branch), `${names[0]!}\`${body}\``);
  });
  return { title: "Put the text into `formatArgs`", edits: [...edits, ...wrapped] };
}

export function addFallback(context: Context, expression: ts.Expression): Fix {
  const { names, edits } = importing(context, "formatArgs");
  const text = `${operandText(context.ts, expression, expression.getText())} ?? ${names[0]!}\`n/a\``;
  return { title: "Print `n/a` in its place", edits: [...edits, replace(rangeOf(expression), text)] };
}

/** Warns where one precision is both a number's decimals and a text's length. */
export function checkCutText(context: Context, subject: Subject, types: readonly StaticType[]): void {
  const { spec, counts, ranges, expression } = subject;
  if (!ranges?.precision || spec.debug || !types.some(isNumeric)) return;
  const room = counts?.precision ? 0 : spec.precision!;
  const isCut = (type: StaticType): boolean =>
    isString(type) && (typeof type.literal !== "string" || codePointLength(type.literal) > room);
  if (!types.some(isCut)) return;
  const message = `the precision is for the number, but would also cut the text short; write the text as in ${UNCUT_FALLBACK}`;
  const range = expression ? rangeOf(expression) : ranges.precision;
  report(context, "textIsCut", range, message, { fix: wrapTexts(context, expression) });
}
