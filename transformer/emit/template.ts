import type * as ts from "typescript";
import type { TemplatePlan } from "../plan.js";
import { emitHole } from "./hole.js";
import type { Module } from "./module.js";

/** Every helper gives a string, so `+` spares the conversion that a native template would make of each. */
function concatenation(
  module: Module,
  { texts, holes, sources, isLazy }: TemplatePlan,
  values: readonly ts.Expression[],
): ts.Expression {
  const { factory } = module;
  const literal = (text: string): ts.Expression[] => (text === "" ? [] : [factory.createStringLiteral(text)]);
  const pieces = [
    ...literal(texts[0]!),
    ...holes.flatMap((hole, place) => [
      emitHole(module, hole, ({ index }) => values[sources[index]!]!),
      ...literal(texts[place + 1]!),
    ]),
  ];
  // A lone string literal at the start of a body would be a directive.
  const text =
    holes.length === 0
      ? factory.createNoSubstitutionTemplateLiteral(texts[0]!)
      : pieces.reduce((left, right) => factory.createAdd(left, right));
  return isLazy ? module.call("lazyText", module.arrow([], text)) : text;
}

/**
 * The template's text, with a helper call for each hole. Where formatting one hole could be told apart from
 * evaluating the next, the operands first become the arguments of an arrow function, which engines inline.
 */
export function emitTemplate(module: Module, plan: TemplatePlan): ts.Expression {
  const { factory } = module;
  const operands = plan.operands.map(module.visit);
  if (plan.canInline) return concatenation(module, plan, operands);

  // The arrows' bodies hold none of the user's code, so these names hide nothing.
  const names = Array.from({ length: operands.length + plan.lookups.length }, (_, index) =>
    factory.createIdentifier(`$${index}`),
  );
  const bind = (
    parameters: readonly ts.Identifier[],
    args: readonly ts.Expression[],
    body: ts.Expression,
  ): ts.Expression =>
    parameters.length === 0 ? body : factory.createCallExpression(module.arrow(parameters, body), undefined, args);
  const holder = names[operands.length - 1]!;
  const lookups = plan.lookups.map(({ name, start }) => module.call("namedArgument", holder, name, start));
  const body = bind(names.slice(operands.length), lookups, concatenation(module, plan, names));
  return bind(names.slice(0, operands.length), operands, body);
}
