import type * as ts from "typescript";
import { replace } from "../../../runtime/format/format-error.js";
import type { StaticType } from "../../semantics/static-type.js";
import { excerpt, hasModifier, operandText, rangeOf } from "../../syntax.js";
import { report, type Context } from "../context.js";

/** Debug of a query that was not awaited prints its builder, and all of the database's client that this reaches. */
export function checkAwaited(context: Context, expression: ts.Expression, types: readonly StaticType[]): void {
  const { ts } = context;
  const thenable = types.find((type) => type.isOtherThenable && !type.traits.has("Debug") && !type.derivedName);
  if (thenable === undefined) return;
  const around = ts.findAncestor(expression.parent, (node) => ts.isFunctionLike(node) || ts.isClassLike(node));
  const mayAwait =
    !ts.isShorthandPropertyAssignment(expression.parent) &&
    (!around || hasModifier(ts, around, ts.ModifierFlags.Async));
  const awaited = (text: string): string => `await ${operandText(ts, expression, text)}`;
  const fix = { title: "Await it", edits: [replace(rangeOf(expression), awaited(expression.getText()))] };
  const message = `this has not been awaited, so Debug prints its insides and not its result; write \`${awaited(excerpt(expression))}\``;
  report(context, "unawaited", rangeOf(expression), message, { fix: mayAwait ? fix : undefined });
}
