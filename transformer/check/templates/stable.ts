import type * as ts from "typescript";
import { unwrap } from "../../syntax.js";
import type { TypeScript } from "../../typescript.js";
import type { Context } from "../context.js";

const assignedNames = new WeakMap<ts.Node, ReadonlySet<string>>();

/** Every name that stands anywhere in the target of an assignment: more than is needed, never less. */
function namesAssignedIn(ts: TypeScript, scope: ts.Node): ReadonlySet<string> {
  const names = new Set<string>();
  const collect = (node: ts.Node): void =>
    void (ts.isIdentifier(node) ? names.add(node.text) : node.forEachChild(collect));
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      if (node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment) collect(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) collect(node.operand);
    } else if (ts.isForInStatement(node) || ts.isForOfStatement(node)) collect(node.initializer);
    node.forEachChild(visit);
  };
  visit(scope);
  assignedNames.set(scope, names);
  return names;
}

/** Whether the expression has no effect, and the same value whenever and however often it is evaluated. */
export function isStable({ ts, bindings }: Context, expression: ts.Expression): boolean {
  const node = unwrap(ts, expression);
  const { ThisKeyword, TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  if (ts.isLiteralExpression(node)) return !ts.isRegularExpressionLiteral(node);
  if ([ThisKeyword, TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind)) return true;
  if (!ts.isIdentifier(node)) return false;
  const variable = bindings.variableOf(node);
  if (variable === undefined) return false;
  if (ts.isVariableDeclaration(variable)) return (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) !== 0;
  return !(assignedNames.get(variable.parent) ?? namesAssignedIn(ts, variable.parent)).has(node.text);
}
