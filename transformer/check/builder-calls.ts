// A value that a hand-written Debug gives to its Formatter or to a builder has a static type too. Its shape is passed as
// a further argument, which the Formatter of an earlier version ignores.

import type * as ts from "typescript";
import { DISPLAY } from "../../runtime/format/spec.js";
import type { CallPlan } from "../plan.js";
import type { StaticType } from "../semantics/static-type.js";
import { shapeOf } from "../shapes/shapes.js";
import { rangeOf } from "../syntax.js";
import { asWarnings, type Context } from "./context.js";
import { checkSubject } from "./templates/hole.js";
import { checkWorded, planWords } from "./templates/worded.js";

/** What the keys and the values of an iterable of pairs can be. */
function pairTypesOf(iterables: readonly StaticType[]): (readonly StaticType[])[] {
  const maps = iterables.filter(({ kind }) => kind === "map").map((map) => map.contents());
  const pairs = iterables
    .flatMap((type) => (type.kind === "map" ? [] : type.itemTypes()))
    .map((pair) => pair.contents());
  return (["keys", "values"] as const).map((part, index) => [
    ...maps.flatMap((map) => map[part] ?? []),
    ...pairs.flatMap(({ tuple, items }) => tuple?.[index] ?? items ?? []),
  ]);
}

/** `f.display(value)` is checked as a bare hole is. */
function checkDisplayCall(
  context: Context,
  { arguments: [expression, another] }: ts.CallExpression,
): CallPlan | undefined {
  if (expression === undefined || another !== undefined) return undefined;
  const all = context.types.of(expression);
  // The Formatter's spec may have a type, such as `x`, which bytes and some classes take.
  const types = all.filter(
    ({ kind, traits }) => kind !== "bytes" && [...traits].every((trait) => trait === "Debug" || trait === "Display"),
  );
  const range = rangeOf(expression);
  asWarnings(context, (lenient) => {
    checkSubject(lenient, {
      spec: DISPLAY,
      counts: undefined,
      ranges: undefined,
      range,
      place: "call",
      types,
      expression,
    });
    if (lenient.findings.length === 0) checkWorded(lenient, { expression, types }, range);
  });
  const words = context.wantsPlans ? planWords(context, context.types.printedAt(expression)) : undefined;
  return words && { kind: "display", words };
}

/** `method` is as `DebugMap.entries`. */
export function checkBuilderCall(context: Context, method: string, call: ts.CallExpression): CallPlan | undefined {
  const { ts, types } = context;
  if (call.arguments.some(ts.isSpreadElement)) return undefined;
  if (method === "Formatter.display") return checkDisplayCall(context, call);
  const given = call.arguments
    .slice(method === "DebugStruct.field" ? 1 : 0)
    .map((argument) => types.printedAt(argument));
  const [first = []] = given;
  const values =
    method === "DebugMap.entries"
      ? pairTypesOf(first)
      : method === "DebugList.entries"
        ? [first.flatMap((type) => type.itemTypes())]
        : given;
  const shapes = values.map((each) => shapeOf(context, each));
  return shapes.some(Boolean) ? { kind: "builder", shapes } : undefined;
}
