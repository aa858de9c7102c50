import type * as ts from "typescript";
import { NOT_A_FIELD, NOT_DERIVABLE } from "../../../runtime/api/derive-options.js";
import type { MistakeName } from "../../../runtime/format/mistakes.js";
import type { DecoratorUse } from "../../find-uses.js";
import type { ClassPlan, DeferredCall, RecordPlan, RulePlan } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { shapeOfFields } from "../../shapes/shapes.js";
import { baseOf, literalKey, rangeOf, unwrap } from "../../syntax.js";
import { isError, report, type Context } from "../context.js";
import { addDerive } from "./add-derive.js";
import { classNameOf, isInstanceField, keyOf, methodFor, ownFields } from "./class-fields.js";
import { checkDeriveCall, checkFieldSpec, checkMask, type Derivation, type KnownFields } from "./derive-call.js";
import { erasure } from "./erasable.js";
import { checkRenamedFields } from "./renames.js";

function knownFields(context: Context, instance: StaticType | undefined, node?: ts.ClassLikeDeclaration): KnownFields {
  const { fields, others } = instance?.contents() ?? {};
  const base = node && baseOf(context.ts, node);
  const isBaseUnknown =
    base && (!context.hasTypes || context.types.of(base.expression).some(({ kind }) => kind === "any"));
  if (fields === undefined || others?.length || isBaseUnknown) return undefined;
  // An error has these whichever library of types is in use.
  return instance!.kind === "error" ? new Map([["cause", []], ["errors", []], ...fields]) : fields;
}

/** `derive(Debug, options)(SomeClass)` is checked like the decorator, and runs as it is written. */
export function checkPlainDerive(context: Context, call: ts.CallExpression): void {
  const { parent } = call;
  const target = context.ts.isCallExpression(parent) && parent.expression === call ? parent.arguments[0] : undefined;
  const instance = target && context.hasTypes ? context.types.instanceOf(target) : undefined;
  checkDeriveCall(context, call, knownFields(context, instance), instance);
}

/** A rule, or the call that will make it at run time; null if the field has no key to write down, and undefined for a mistake. */
function checkFieldDecorator(
  context: Context,
  { api, node, call }: DecoratorUse,
): RulePlan | DeferredCall | null | undefined {
  const { ts } = context;
  const reject = (name: MistakeName, message: string): undefined =>
    void report(context, name, rangeOf(node), message, { replaces: rangeOf(node) });
  const field = node.parent;
  if (!isInstanceField(context, field)) return reject("notAField", NOT_A_FIELD);
  const key = keyOf(context, field.name);
  const option = api.slice("debug.".length) as "skip" | "redact" | "format" | "with" | "rename";
  if (option === "skip" || option === "redact") {
    if (call) return reject("badOption", `\`@${api}\` is not called; remove the parentheses`);
    return key === undefined ? null : { key, hide: option };
  }
  if (call?.arguments.length !== 1) {
    const [what, example] = option === "with" ? ["function", "(value) => …"] : ["string", '"…"'];
    return reject("badOption", `\`@${api}\` takes one ${what}; write \`@${api}(${example})\``);
  }
  if (key === undefined) return null;
  const argument = unwrap(ts, call.arguments[0]!);
  if (option === "with") {
    const name = literalKey(ts, field.name);
    if (name !== undefined) checkMask(context, context.types.instanceOf(field.parent), name, argument, node);
    return { call, key };
  }
  if (!ts.isStringLiteralLike(argument)) return { call, key };
  if (option === "rename") return { key, label: argument.text };
  const spec = checkFieldSpec(context, argument, context.types.of(field.name));
  return spec && { key, spec };
}

function checkTraits(
  context: Context,
  node: ts.ClassLikeDeclaration,
  derivation: Derivation,
  fields: KnownFields,
): void {
  if (derivation.debug && methodFor(context, node, "Debug")) {
    const message = "this class both derives Debug and has a `[Debug]` method; remove one of them";
    report(context, "debugDerivedAndWritten", rangeOf(derivation.debug), message);
  }
  if (derivation.toString === undefined || fields === undefined) return;
  if (!methodFor(context, node, "Display") && !context.types.instanceOf(node)?.traits.has("Display")) {
    const message = "ToString calls Display, which this class lacks; write a `[Display](f)` method";
    report(context, "toStringWithoutDisplay", rangeOf(derivation.toString), message);
  }
}

function checkTransparent(
  context: Context,
  style: ts.Node,
  fields: KnownFields,
  plan: RecordPlan,
  isSubclass: boolean,
): void {
  const isShown = (key: unknown): boolean => !plan.rules.some((rule) => rule.key === key && rule.hide === "skip");
  const own = plan.fields.filter(({ key }) => isShown(key)).length;
  if (own === 1 || (own === 0 && isSubclass && fields?.size !== 0)) return;
  const advice = own === 0 ? "remove the style" : 'skip the others, or write "tuple"';
  report(
    context,
    "badTransparent",
    rangeOf(style),
    `"transparent" needs exactly one field, and this class shows ${own}; ${advice}`,
  );
}

/** A class with a mistake in its decorators is left as it is, and so behaves as it would uncompiled. */
export function checkClass(
  context: Context,
  node: ts.ClassLikeDeclaration,
  decorators: readonly DecoratorUse[],
): ClassPlan | undefined {
  // Most classes name no field in their options, and then no type need be asked for.
  const isPlain = decorators.every(
    ({ api, call }) =>
      api !== "derive" || (call?.arguments.length === 1 && context.bindings.apiName(call.arguments[0]!) === "Debug"),
  );
  const instance = isPlain && !context.wantsPlans ? undefined : context.types.instanceOf(node);
  const fields = isPlain ? undefined : knownFields(context, instance, node);
  const findingsBefore = context.findings.length;

  const derivations = decorators
    .filter(({ api }) => api === "derive")
    .map(({ node: decorator, call }) => {
      if (call && decorator.parent === node) return checkDeriveCall(context, call, fields, instance);
      const message = call ? "`@derive` goes on a class; move it there" : NOT_DERIVABLE;
      return void report(context, "notDerivable", rangeOf(decorator), message, { replaces: rangeOf(decorator) });
    });
  const onFields = decorators.filter(({ api }) => api !== "derive");
  const fieldRules = onFields.map((use) => checkFieldDecorator(context, use));
  if (!derivations.every((derivation) => derivation !== undefined) || !fieldRules.every((rule) => rule !== undefined)) {
    return undefined;
  }
  const derivesDebug = derivations.some(({ debug }) => debug);
  if (!derivesDebug && onFields[0] !== undefined) {
    const message = methodFor(context, node, "Debug")
      ? `a hand-written \`[Debug]\` method ignores \`@${onFields[0].api}\`; remove one of them`
      : `\`@${onFields[0].api}\` is on a class that does not derive Debug; add \`@derive(Debug)\` to the class`;
    const fix = methodFor(context, node, "Debug") ? undefined : addDerive(context, node);
    return void report(context, "debugWithoutDerive", rangeOf(onFields[0].node), message, { fix });
  }
  for (const derivation of derivations) checkTraits(context, node, derivation, fields);

  const rename = onFields.find(({ api }) => api === "debug.rename");
  if (isPlain && !context.wantsPlans && rename === undefined) return undefined;

  const records = derivations.flatMap(({ record }) => record ?? []);
  const rules = [
    ...fieldRules.filter((rule): rule is RulePlan => rule !== null && !("call" in rule)),
    ...records.flatMap(({ rules = [] }) => rules as RulePlan[]),
  ];
  const record = {
    name: records.find(({ name }) => name !== undefined)?.name ?? classNameOf(context, node),
    style: records.find(({ style }) => style !== undefined)?.style,
    fields: ownFields(context, node, instance, rules),
    rules,
    shape: instance && context.wantsPlans ? shapeOfFields(context, instance) : undefined,
  };
  checkRenamedFields(context, rangeOf((rename ?? decorators[0]!).node), record);
  const style = derivations.find(({ record }) => record?.style === "transparent")?.style;
  if (style) checkTransparent(context, style, fields, record, node.heritageClauses !== undefined);
  if (context.findings.slice(findingsBefore).some(isError)) return undefined;

  const computed = [
    ...derivations.filter(({ record }) => record === undefined).map(({ call }) => ({ call })),
    ...fieldRules.filter((rule) => rule !== null && "call" in rule),
  ];
  const deferred = fieldRules.includes(null) ? undefined : erasure(context, node, decorators, computed);
  if (deferred !== undefined) {
    const derivesToString = derivations.some((derivation) => derivation.toString !== undefined);
    const erased = decorators.map((use) => use.node);
    return { kind: "class", erased, record: derivesDebug ? record : undefined, derivesToString, deferred };
  }
  // The decorators stay. What is hidden is written down too, in case another decorator keeps the class from them.
  const declared = { ...record, style: undefined, rules: rules.filter(({ hide }) => hide) };
  // Legacy decorators run after a static block, which can so be ready even for one below ours that seals the class.
  const ownName =
    context.compilerOptions.experimentalDecorators && context.ts.isClassDeclaration(node) ? node.name?.text : undefined;
  return derivesDebug
    ? { kind: "class", erased: [], ownName, record: declared, derivesToString: false, deferred: [] }
    : undefined;
}
