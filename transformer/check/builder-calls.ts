// A value that a hand-written Debug gives to its Formatter or to a builder has a static type too. Its shape is passed as
// a further argument, which the Formatter of an earlier version ignores.

import type * as ts from "typescript";
import type { CallPlan } from "../plan.js";
import type { StaticType } from "../semantics/static-type.js";
import { shapeOf } from "../shapes/shapes.js";
import type { Context } from "./context.js";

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

/** `method` is as `DebugMap.entries`. */
export function checkBuilderCall(context: Context, method: string, call: ts.CallExpression): CallPlan | undefined {
  const { ts, types } = context;
  if (call.arguments.some(ts.isSpreadElement)) return undefined;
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
