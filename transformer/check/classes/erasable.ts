// Whether a class does the same without our decorators, and with a static block in their place.

import type * as ts from "typescript";
import type { DecoratorUse } from "../../find-uses.js";
import type { DeferredCall } from "../../plan.js";
import { baseOf, decoratorsOf, unwrap } from "../../syntax.js";
import type { TypeScript } from "../../typescript.js";
import type { Context } from "../context.js";

/** Whether the expression means something else inside the class than before it. */
function dependsOnPlace(ts: TypeScript, node: ts.Node, className: string | undefined, isInFunction = false): boolean {
  const { ThisKeyword, SuperKeyword, AwaitExpression, YieldExpression, MetaProperty } = ts.SyntaxKind;
  if (ts.isPrivateIdentifier(node)) return true;
  if (ts.isIdentifier(node)) return node.text === className || /^(arguments|await|eval)$/.test(node.text);
  if (!isInFunction && [ThisKeyword, SuperKeyword, AwaitExpression, YieldExpression, MetaProperty].includes(node.kind))
    return true;
  // A type is erased before it could mean anything.
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
  const hasOwnThis = isInFunction || ts.isFunctionExpression(node);
  return node.forEachChild((child) => dependsOnPlace(ts, child, className, hasOwnThis)) ?? false;
}

function isName(ts: TypeScript, expression: ts.Expression): boolean {
  const node = unwrap(ts, expression);
  return (
    ts.isIdentifier(node) ||
    ts.isLiteralExpression(node) ||
    (ts.isPropertyAccessExpression(node) && isName(ts, node.expression))
  );
}

/** The language evaluates decorators in among a class's heritage and computed keys. */
function hasEffectsOfItsOwn(ts: TypeScript, node: ts.ClassLikeDeclaration): boolean {
  const base = baseOf(ts, node)?.expression;
  return (
    (base !== undefined && !isName(ts, base)) ||
    node.members.some(
      (member) =>
        member.name !== undefined && ts.isComputedPropertyName(member.name) && !isName(ts, member.name.expression),
    )
  );
}

/** The calls that then do the work of decorators with computed arguments; undefined if our decorators must stay. */
export function erasure(
  { ts, compilerOptions }: Context,
  node: ts.ClassLikeDeclaration,
  ours: readonly DecoratorUse[],
  deferred: readonly DeferredCall[],
): DeferredCall[] | undefined {
  const hasForeign = (decorated: ts.Node): boolean =>
    decoratorsOf(ts, decorated).some((decorator) => !ours.some((use) => use.node === decorator));
  const parameters = node.members.filter(ts.isConstructorDeclaration).flatMap((constructor) => constructor.parameters);
  // Another decorator may replace or freeze the class, and a decorator is what makes `tsc` emit metadata.
  if ([node, ...parameters].some(hasForeign)) return undefined;
  // To move a static block out of a class that has no binding of its own, TypeScript must see its decorators.
  const isLowered = compilerOptions.experimentalDecorators || (compilerOptions.target ?? 0) < ts.ScriptTarget.ES2022;
  if (isLowered && (ts.isClassExpression(node) || node.name === undefined)) return undefined;
  if (compilerOptions.experimentalDecorators)
    return compilerOptions.emitDecoratorMetadata || deferred.length > 0 ? undefined : [];

  const keepsOrder = !hasEffectsOfItsOwn(ts, node) && !node.members.some(hasForeign);
  const isMovable = ({ call }: DeferredCall): boolean => keepsOrder && !dependsOnPlace(ts, call, node.name?.text);
  if (deferred.every(isMovable)) return [...deferred];
  // A class's own decorators are evaluated before all else of it.
  const calls = deferred.map((use) => ({ ...use, isHoisted: use.key === undefined && ts.isClassDeclaration(node) }));
  return calls.every((use) => use.isHoisted || isMovable(use)) ? calls : undefined;
}
