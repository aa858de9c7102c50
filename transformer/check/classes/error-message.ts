// Rust shows an error by its Display. JavaScript shows one by its message, wherever it is thrown or logged.

import type * as ts from "typescript";
import type { Edit } from "../../../runtime/format/format-error.js";
import { applyEdits } from "../../edits.js";
import type { Uses } from "../../find-uses.js";
import { mentionsOf } from "../../semantics/names.js";
import { baseOf, descendantsOfKind, rangeOf } from "../../syntax.js";
import { report, type Context } from "../context.js";
import { insert } from "../imports.js";

/** The argument of a method that is one call of `f.write`, unless that needs the Formatter too. */
function soleTextOf({ ts }: Context, { body, parameters: [formatter] }: ts.MethodDeclaration): ts.Node | undefined {
  const [statement, another] = body?.statements ?? [];
  const call = statement && !another && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const name = formatter?.name.getText();
  if (!call || !ts.isCallExpression(call) || call.expression.getText() !== `${name}.write`) return undefined;
  const names = descendantsOfKind<ts.Identifier>(call, ts.SyntaxKind.Identifier);
  return names.filter(({ text }) => text === name).length === 1 ? call.arguments[0] : undefined;
}

/** As the constructor can say it before there is a `this`: with its parameters in place of their properties. */
function beforeThis({ ts }: Context, text: ts.Node, { parameters }: ts.ConstructorDeclaration): string | undefined {
  const properties = parameters.flatMap(({ modifiers, name }) => (modifiers?.length ? name.getText() : []));
  const edits: Edit[] = [];
  for (const { parent } of descendantsOfKind(text, ts.SyntaxKind.ThisKeyword)) {
    if (!ts.isPropertyAccessExpression(parent) || !properties.includes(parent.name.text)) return undefined;
    edits.push({ start: parent.getStart() - text.getStart(), end: parent.name.getStart() - text.getStart(), text: "" });
  }
  return applyEdits(text.getText(), edits);
}

export function checkErrorMessage(context: Context, { node, display }: Uses["bareSupers"][number]): void {
  const { ts, types } = context;
  const owner = display.parent as ts.ClassLikeDeclaration;
  const [base, constructor] = [baseOf(ts, owner), ts.findAncestor(node, ts.isConstructorDeclaration)];
  if (!base || !constructor || types.instanceOf(base.expression)?.kind !== "error") return;
  // Another base class may make a message of its own, and so may this one.
  const isOwn = ({ pos }: ts.Node): boolean =>
    pos > owner.pos && pos < owner.end && (pos < display.pos || pos >= display.end);
  if (types.parameterNamesAt(node)[0] !== "message" || mentionsOf(ts, context.file, "message").some(isOwn)) return;
  const written = soleTextOf(context, display);
  const text = written && beforeThis(context, written, constructor);
  const fix = text ? { title: "Pass the text as the message", edits: [insert(node.end - 1, text)] } : undefined;
  const message =
    "this error has no message, so it shows no text where it is thrown or logged; write ``super(fmt`…`)``, which is then its Display too";
  report(context, "errorWithoutMessage", rangeOf(node), message, { fix });
}
