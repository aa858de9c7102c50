import type * as ts from "typescript";
import type { TemplatePlan } from "../plan.js";
import { emitHole } from "./hole.js";
import type { Module } from "./module.js";

function nativeTemplate(
  module: Module,
  { texts, holes, sources, isLazy }: TemplatePlan,
  values: readonly ts.Expression[],
): ts.Expression {
  const { factory } = module;
  const calls = holes.map((hole) => emitHole(module, hole, ({ index }) => values[sources[index]!]!));
  const spans = calls.map((call, index) => {
    const text = texts[index + 1]!;
    return factory.createTemplateSpan(
      call,
      index + 1 < calls.length ? factory.createTemplateMiddle(text) : factory.createTemplateTail(text),
    );
  });
  let text: ts.Expression;
  if (calls.length === 0) text = factory.createNoSubstitutionTemplateLiteral(texts[0]!);
  else if (calls.length === 1 && texts.join("") === "") text = calls[0]!;
  else text = factory.createTemplateExpression(factory.createTemplateHead(texts[0]!), spans);
  return isLazy ? module.call("lazyText", module.arrow([], text)) : text;
}

/**
 * A native template with a helper call in each hole. Where formatting one hole could be told apart from
 * evaluating the next, the operands first become the arguments of an arrow function, which engines inline.
 */
export function emitTemplate(module: Module, plan: TemplatePlan): ts.Expression {
  const { factory } = module;
  const operands = plan.operands.map(module.visit);
  if (plan.canInline) return nativeTemplate(module, plan, operands);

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
  const body = bind(names.slice(operands.length), lookups, nativeTemplate(module, plan, names));
  return bind(names.slice(0, operands.length), operands, body);
}
