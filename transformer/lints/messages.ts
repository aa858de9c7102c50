// Whether a text is only for people to read: it goes straight into an error's message, or into a log.

import type * as ts from "typescript";
import type { Context } from "../check/context.js";
import { wordsOf } from "./safe-values.js";

const LEVELS = ["trace", "debug", "verbose", "log", "info", "notice", "warn", "warning", "error", "fatal"];
const LOGGERS = ["console", "log", "logger", "logging"];

/** The largest expression whose text has this one's in it. */
function wholeText({ ts }: Context, site: ts.Node): ts.Node {
  for (let node = site; ; node = node.parent) {
    const { parent } = node;
    const isJoined =
      ts.isParenthesizedExpression(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isTemplateExpression(parent) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken) ||
      (ts.isConditionalExpression(parent) && parent.condition !== node);
    if (!isJoined) return node;
  }
}

/** An error class may take a code or a key too, so the parameter has to be called a message. */
function isErrorMessage({ ts, types }: Context, call: ts.CallExpression | ts.NewExpression, index: number): boolean {
  const owner = call.expression.kind === ts.SyntaxKind.SuperKeyword ? ts.findAncestor(call, ts.isClassLike) : undefined;
  const made = owner ? [types.instanceOf(owner)] : types.of(call);
  if (made.length === 0 || !made.every((type) => type?.kind === "error")) return false;
  return ["message", "msg"].includes(wordsOf(types.parameterNamesAt(call)[index] ?? "").at(-1)!);
}

function isLogged(
  { ts, types }: Context,
  { expression: callee, arguments: args }: ts.CallExpression,
  index: number,
): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !LEVELS.includes(callee.name.text)) return false;
  // With arguments after it, a text is a format, and a `%d` in the value's data would take one of them.
  const followsFormat = index > 0 && ts.isStringLiteralLike(args[0]!);
  if (index < args.length - 1 && !followsFormat) return false;
  const owner = callee.expression;
  const names = [
    (ts.isPropertyAccessExpression(owner) ? owner.name : owner).getText().split("(")[0]!,
    ...types.of(owner).map((type) => type.ownName() ?? ""),
  ];
  return names.some((name) => LOGGERS.includes(wordsOf(name).at(-1)!));
}

export function isMessage(context: Context, site: ts.TemplateExpression | ts.BinaryExpression): boolean {
  const { ts } = context;
  // `+=` also keeps its text in a variable.
  if (ts.isBinaryExpression(site) && site.operatorToken.kind !== ts.SyntaxKind.PlusToken) return false;
  const text = wholeText(context, site);
  const call = text.parent;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return false;
  const index = call.arguments?.indexOf(text as ts.Expression) ?? -1;
  if (index < 0 || call.arguments!.some(ts.isSpreadElement)) return false;
  return (ts.isCallExpression(call) && isLogged(context, call, index)) || isErrorMessage(context, call, index);
}
