import type { TemplatePlan } from "../plan.js";
import { arrow, call, name, source, type Code } from "./code.js";
import { emitText } from "./hole.js";
import type { Module } from "./module.js";

function concatenation(module: Module, plan: TemplatePlan, values: readonly Code[]): Code {
  const text = emitText(module, plan, ({ index }) => values[plan.sources[index]!]);
  return plan.isLazy ? module.call("lazyText", arrow([], text)) : text;
}

/**
 * The template's text, with a helper call for each hole. Where formatting one hole could be told apart from
 * evaluating the next, the operands first become the arguments of an arrow function, which engines inline.
 */
export function emitTemplate(module: Module, plan: TemplatePlan): Code {
  const operands = plan.operands.map(source);
  if (plan.canInline) return concatenation(module, plan, operands);

  // The arrows' bodies hold none of the user's code, so these names hide nothing.
  const names = Array.from({ length: operands.length + plan.lookups.length }, (_, index) => `v${index}`);
  const bind = (parameters: readonly string[], args: readonly Code[], body: Code): Code =>
    parameters.length === 0 ? body : call(arrow(parameters, body), ...args);
  const holder = name(names[operands.length - 1]!);
  const lookups = plan.lookups.map((use) => module.call("namedArgument", holder, use.name, use.start));
  const body = bind(names.slice(operands.length), lookups, concatenation(module, plan, names.map(name)));
  return bind(names.slice(0, operands.length), operands, body);
}
