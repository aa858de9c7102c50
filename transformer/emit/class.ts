import type * as ts from "typescript";
import { isIdentifier } from "../../runtime/text/escape.js";
import type { ClassPlan, FieldPlan } from "../plan.js";
import type { Module } from "./module.js";

/** `self => self.name` */
function reader(module: Module, key: string, isPrivate: boolean): ts.Expression {
  const { factory } = module;
  const self = factory.createIdentifier("self");
  const access =
    isPrivate || (isIdentifier(key) && /^[ -~]+$/.test(key))
      ? factory.createPropertyAccessExpression(self, isPrivate ? factory.createPrivateIdentifier(key) : key)
      : factory.createElementAccessExpression(self, factory.createStringLiteral(key));
  return module.arrow([self], access);
}

function record(module: Module, { name, style, fields, rules, shape }: NonNullable<ClassPlan["debug"]>): ts.Expression {
  const describe = ({ key, isPrivate }: FieldPlan): ts.Expression => {
    // A hidden `#private` field keeps its reader, because `assertEq` has no other way to it.
    const isHidden = !isPrivate && rules.some((rule) => rule.key === key && rule.hide);
    const read = typeof key === "string" && !isHidden ? reader(module, key, isPrivate) : undefined;
    return module.literal({ key, private: isPrivate || undefined, read });
  };
  const ruleData = rules.map((rule) => ({
    ...rule,
    spec: rule.spec && module.call("createSpec", module.specParts(rule.spec)),
  }));
  return module.literal(
    {
      name,
      style,
      fields: module.literal(fields.map(describe), fields.length > 1),
      rules: rules.length > 0 ? ruleData : undefined,
      shape: module.shape(shape),
    },
    true,
  );
}

function derivingCalls(module: Module, plan: ClassPlan, target: () => ts.Expression): ts.Expression[] {
  const { factory } = module;
  const deferred = plan.deferred.map(({ call, key }) => {
    const args =
      key === undefined
        ? [target()]
        : [factory.createPropertyAccessExpression(target(), "prototype"), module.literal(key)];
    return factory.createCallExpression(module.visit(call), undefined, args);
  });
  return [
    ...(plan.debug ? [module.call("deriveDebug", target(), record(module, plan.debug))] : []),
    ...(plan.derivesToString ? [module.call("deriveToString", target())] : []),
    ...deferred,
  ];
}

/** A nameless default export needs a name wherever TypeScript moves its static block out of the class. */
function nameOf({ ts, factory, compilerOptions }: Module, node: ts.ClassLikeDeclaration): ts.Identifier | undefined {
  const isLowered = compilerOptions.experimentalDecorators || (compilerOptions.target ?? 0) < ts.ScriptTarget.ES2022;
  return node.name ?? (isLowered && ts.isClassDeclaration(node) ? factory.getGeneratedNameForNode(node) : undefined);
}

/** Inside the class, where `#private` names are in scope, and first, so that its static fields see the result. */
function derivingBlock(module: Module, plan: ClassPlan, node: ts.ClassLikeDeclaration): ts.ClassElement {
  const { ts, factory } = module;
  // Where another legacy decorator remains, TypeScript gives a static block no `this`.
  const name = ts.isClassDeclaration(node) ? nameOf(module, node) : undefined;
  const target = (): ts.Expression =>
    name && node.name ? factory.createIdentifier(name.text) : (name ?? factory.createThis());
  const statements = derivingCalls(module, plan, target).map(factory.createExpressionStatement);
  return factory.createClassStaticBlockDeclaration(factory.createBlock(statements, true));
}

/**
 * To lower static members, TypeScript asks the original node whether the class was decorated, and if so counts on
 * having lowered the decorators itself. This view of the original has the new modifiers, and the same identity.
 */
function withModifiers(original: ts.Node & { id?: number }, modifiers: ts.ClassLikeDeclaration["modifiers"]): ts.Node {
  return Object.create(original, {
    modifiers: { value: modifiers },
    modifierFlagsCache: { value: 0, writable: true },
    id: { get: () => original.id, set: (id: number) => void (original.id = id) },
  }) as ts.Node;
}

/** `node` has lost its decorators already. */
export function emitClass(module: Module, plan: ClassPlan, node: ts.ClassLikeDeclaration): ts.Node {
  const { ts, factory } = module;
  const members = ts.setTextRange(
    factory.createNodeArray([derivingBlock(module, plan, node), ...node.members]),
    node.members,
  );
  const parts = [node.modifiers, nameOf(module, node), node.typeParameters, node.heritageClauses, members] as const;
  const updated = ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, ...parts)
    : factory.updateClassExpression(node, ...parts);
  return ts.setOriginalNode(updated, withModifiers(ts.getOriginalNode(node), node.modifiers));
}
