// Whether defining a class does nothing but make it. It lists what is known to have no effect, and all else may have one.

import type * as ts from "typescript";
import type { ClassPlan } from "../../plan.js";
import { declarationsOf } from "../../semantics/names.js";
import { baseOf, decoratorsOf, hasModifier, isComponent, literalKey, unwrap } from "../../syntax.js";
import type { Context } from "../context.js";

/** A literal, a function, a variable or one of our exports; or a list or an object of those. */
function isInert(context: Context, expression: ts.Expression): boolean {
  const { ts, bindings } = context;
  const node = unwrap(ts, expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every((element) => isInert(context, element));
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(
      (part) =>
        ts.isPropertyAssignment(part) && literalKey(ts, part.name) !== undefined && isInert(context, part.initializer),
    );
  }
  return ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isIdentifier(node) || !!bindings.apiName(node);
}

/** One that is written out, one of our traits, or one of the language's symbols. */
function isFixedKey({ ts, bindings }: Context, name: ts.PropertyName): boolean {
  if (!ts.isComputedPropertyName(name) || literalKey(ts, name) !== undefined) return true;
  const key = name.expression;
  const isWellKnown = ts.isPropertyAccessExpression(key) && key.expression.getText() === "Symbol";
  return isWellKnown ? !bindings.isInScope("Symbol", name) : bindings.apiName(key) !== undefined;
}

export function isDroppable(
  context: Context,
  node: ts.ClassLikeDeclaration,
  { erased, deferred }: Pick<ClassPlan, "erased" | "deferred">,
): boolean {
  const { ts, file } = context;
  // A component's framework gives a meaning of its own to a variable at the top of its script.
  if (!ts.isClassDeclaration(node) || node.parent !== file || !node.name || isComponent(file.fileName)) return false;
  const isMerged = declarationsOf(ts, file, node.name.text).some((other) => other !== node && other.parent === file);

  function isInertMember(member: ts.ClassElement): boolean {
    const {
      name,
      initializer,
      parameters = [],
    } = member as Partial<ts.PropertyDeclaration & Pick<ts.MethodDeclaration, "parameters">>;
    const decorators = [member, ...parameters].flatMap((decorated) => decoratorsOf(ts, decorated));
    if (ts.isClassStaticBlockDeclaration(member) || !decorators.every((each) => erased.includes(each))) return false;
    if (name === undefined) return true;
    // The class's name is put back after a bundler has changed it, which must not replace a member.
    const isStatic = hasModifier(ts, member, ts.ModifierFlags.Static);
    return isFixedKey(context, name) && !(isStatic && (initializer !== undefined || literalKey(ts, name) === "name"));
  }

  const base = baseOf(ts, node)?.expression;
  return (
    !isMerged &&
    (base === undefined || ts.isIdentifier(base)) &&
    node.members.every(isInertMember) &&
    deferred.every(
      ({ call, isHoisted }) => !isHoisted && call.arguments.every((argument) => isInert(context, argument)),
    )
  );
}
