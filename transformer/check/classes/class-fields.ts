import type * as ts from "typescript";
import type { FieldPlan, RulePlan } from "../../plan.js";
import type { Property, StaticType } from "../../semantics/static-type.js";
import { baseOf, hasModifier, literalKey } from "../../syntax.js";
import type { Context } from "../context.js";

export function isInstanceField({ ts }: Context, node: ts.Node): node is ts.PropertyDeclaration {
  return ts.isPropertyDeclaration(node) && !hasModifier(ts, node, ts.ModifierFlags.Static | ts.ModifierFlags.Accessor);
}

/** Undefined for a computed name that could not be evaluated a second time. */
export function keyOf({ ts, bindings }: Context, name: ts.PropertyName | ts.BindingName): FieldPlan["key"] | undefined {
  const key = literalKey(ts, name);
  if (key !== undefined || !ts.isComputedPropertyName(name)) return key;
  let root = name.expression;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  if (!ts.isIdentifier(root)) return undefined;
  const variable = bindings.variableOf(root);
  return variable === undefined || ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const ? name.expression : undefined;
}

/** Where a file is compiled alone, without the standard library's types, the annotation has to tell. */
function isPromise(
  { ts }: Context,
  { type }: { readonly type?: ts.TypeNode },
  property: Property | undefined,
): boolean {
  const name = type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName.text : undefined;
  return name === "Promise" || (property?.types.some(({ kind }) => kind === "promise") ?? false);
}

/** The fields that the class itself makes: parameter properties, then declarations. */
export function ownFields(
  context: Context,
  node: ts.ClassLikeDeclaration,
  instance: StaticType | undefined,
  rules: readonly RulePlan[],
): FieldPlan[] {
  const { ts, types } = context;
  const parameters = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => constructor.parameters)
    .filter((parameter) => hasModifier(ts, parameter, ts.ModifierFlags.ParameterPropertyModifier));
  const declarations = node.members
    .filter((member) => isInstanceField(context, member))
    .filter((member) => !hasModifier(ts, member, ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract));
  const base = baseOf(ts, node);
  const inherited = base ? types.of(base) : [];

  return [...parameters, ...declarations].flatMap((field) => {
    const key = keyOf(context, field.name);
    if (key === undefined) return [];
    const isPrivate = ts.isPrivateIdentifier(field.name);
    return {
      key,
      isPrivate,
      isInherited: !isPrivate && inherited.some((type) => typeof key !== "string" || type.property(key)),
      isHidden: rules.some((rule) => rule.key === key && rule.hide),
      isPromise: !isPrivate && isPromise(context, field, typeof key === "string" ? instance?.property(key) : undefined),
    };
  });
}

/** The name that the class has when it runs, before any minifier. */
export function classNameOf({ ts }: Context, node: ts.ClassLikeDeclaration): string | undefined {
  if (node.name !== undefined) return node.name.text;
  let holder = node.parent;
  while (ts.isParenthesizedExpression(holder)) holder = holder.parent;
  if (ts.isClassDeclaration(node) || ts.isExportAssignment(holder)) return "default";
  const isNamed =
    ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder) || ts.isPropertyDeclaration(holder);
  return isNamed ? literalKey(ts, (holder as ts.VariableDeclaration).name) : undefined;
}

export function methodFor(context: Context, node: ts.ClassLikeDeclaration, trait: string): ts.ClassElement | undefined {
  const { ts, bindings } = context;
  return node.members.find(
    (member) =>
      member.name !== undefined &&
      ts.isComputedPropertyName(member.name) &&
      bindings.apiName(member.name.expression) === trait &&
      !hasModifier(ts, member, ts.ModifierFlags.Static),
  );
}
