import type * as ts from "typescript";
import { NOT_A_FIELD, NOT_DERIVABLE } from "../../../runtime/api/derive-options.js";
import type { MistakeName } from "../../../runtime/format/mistakes.js";
import type { DecoratorUse } from "../../find-uses.js";
import type { DeferredCall, RecordPlan, RulePlan } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { baseOf, literalKey, rangeOf, unwrap } from "../../syntax.js";
import { isError, report, type Context } from "../context.js";
import { addDerive } from "./add-derive.js";
import { classNameOf, isInstanceField, keyOf, methodFor, ownFields } from "./class-fields.js";
import { checkDeriveCall, checkFieldSpec, checkMask, type Derivation, type KnownFields } from "./derive-call.js";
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

/** What a field's decorator comes to. */
export type FieldOutcome =
  | { readonly kind: "rule"; readonly rule: RulePlan }
  /** Its argument is only known when the code runs. */
  | { readonly kind: "deferred"; readonly use: DeferredCall }
  /** The field's name is computed, and could not be evaluated a second time. */
  | { readonly kind: "keyless" }
  | { readonly kind: "mistake" };

/** A class whose decorators have no mistake. */
export interface SoundClass {
  readonly node: ts.ClassLikeDeclaration;
  readonly decorators: readonly DecoratorUse[];
  readonly derivations: readonly Derivation[];
  readonly outcomes: readonly FieldOutcome[];
}

function checkFieldDecorator(context: Context, { api, node, call }: DecoratorUse): FieldOutcome {
  const { ts } = context;
  function reject(name: MistakeName, message: string): FieldOutcome {
    report(context, name, rangeOf(node), message, { replaces: rangeOf(node) });
    return { kind: "mistake" };
  }
  const field = node.parent;
  if (!isInstanceField(context, field)) return reject("notAField", NOT_A_FIELD);
  const key = keyOf(context, field.name);
  const option = api.slice("debug.".length) as "skip" | "redact" | "format" | "with" | "rename";
  if (option === "skip" || option === "redact") {
    if (call) return reject("badOption", `\`@${api}\` is not called; remove the parentheses`);
    return key === undefined ? { kind: "keyless" } : { kind: "rule", rule: { key, hide: option } };
  }
  if (call?.arguments.length !== 1) {
    const [what, example] = option === "with" ? ["function", "(value) => …"] : ["string", '"…"'];
    return reject("badOption", `\`@${api}\` takes one ${what}; write \`@${api}(${example})\``);
  }
  if (key === undefined) return { kind: "keyless" };
  const argument = unwrap(ts, call.arguments[0]!);
  const name = literalKey(ts, field.name);
  if (option === "with" && name !== undefined)
    checkMask(context, context.types.instanceOf(field.parent), name, argument, node);
  if (option === "with" || !ts.isStringLiteralLike(argument)) return { kind: "deferred", use: { call, key } };
  if (option === "rename") return { kind: "rule", rule: { key, label: argument.text } };
  const spec = checkFieldSpec(context, argument, context.types.of(field.name));
  return spec ? { kind: "rule", rule: { key, spec } } : { kind: "mistake" };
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
  plan: Layout,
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

/** What the class prints, but for what its fields' types add. */
type Layout = Omit<RecordPlan, "shape">;

export function layoutOf(context: Context, { node, derivations, outcomes }: SoundClass): Layout {
  const records = derivations.flatMap(({ record }) => record ?? []);
  const rules = [
    ...outcomes.flatMap((outcome) => (outcome.kind === "rule" ? outcome.rule : [])),
    ...records.flatMap(({ rules = [] }) => rules as RulePlan[]),
  ];
  return {
    name: records.find(({ name }) => name !== undefined)?.name ?? classNameOf(context, node),
    style: records.find(({ style }) => style !== undefined)?.style,
    fields: ownFields(context, node, context.types.instanceOf(node), rules),
    rules,
  };
}

function reportForgottenDerive(context: Context, node: ts.ClassLikeDeclaration, use: DecoratorUse): void {
  const isWritten = methodFor(context, node, "Debug") !== undefined;
  const message = isWritten
    ? `a hand-written \`[Debug]\` method ignores \`@${use.api}\`; remove one of them`
    : `\`@${use.api}\` is on a class that does not derive Debug; add \`@derive(Debug)\` to the class`;
  const fix = isWritten ? undefined : addDerive(context, node);
  report(context, "debugWithoutDerive", rangeOf(use.node), message, { fix });
}

/** Undefined for a class with a mistake in its decorators. It is left as it is, and so behaves as it would uncompiled. */
export function checkClass(
  context: Context,
  node: ts.ClassLikeDeclaration,
  decorators: readonly DecoratorUse[],
): SoundClass | undefined {
  // Most classes name no field in their options, and then no type need be asked for.
  const isPlain = decorators.every(
    ({ api, call }) =>
      api !== "derive" || (call?.arguments.length === 1 && context.bindings.apiName(call.arguments[0]!) === "Debug"),
  );
  const instance = isPlain ? undefined : context.types.instanceOf(node);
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
  const outcomes = onFields.map((use) => checkFieldDecorator(context, use));
  if (!derivations.every((each) => each !== undefined) || outcomes.some(({ kind }) => kind === "mistake"))
    return undefined;
  if (onFields[0] !== undefined && !derivations.some(({ debug }) => debug))
    return void reportForgottenDerive(context, node, onFields[0]);
  for (const derivation of derivations) checkTraits(context, node, derivation, fields);

  const checked = { node, decorators, derivations, outcomes };
  const rename = onFields.find(({ api }) => api === "debug.rename");
  if (!isPlain || rename !== undefined) {
    const layout = layoutOf(context, checked);
    checkRenamedFields(context, rangeOf((rename ?? decorators[0]!).node), layout);
    const style = derivations.find(({ record }) => record?.style === "transparent")?.style;
    if (style) checkTransparent(context, style, fields, layout, node.heritageClauses !== undefined);
  }
  return context.findings.slice(findingsBefore).some(isError) ? undefined : checked;
}
