// Checks each placeholder of a template against the type of its value.

import type * as ts from "typescript";
import { countArguments, type Template } from "../../../runtime/format/template.js";
import type { Hole } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { shapeOf } from "../../shapes/shapes.js";
import { rangeOf } from "../../syntax.js";
import { noteSpec, reportProblem, type Context } from "../context.js";
import { checkCount, checkFill, checkSubject, primitiveOf } from "./hole.js";
import type { Slip } from "./tag-slips.js";
import { isTrusted } from "./trust.js";
import { checkAwaited } from "./unawaited.js";

/** One argument of a template. A property of `format`'s last argument may have no expression of its own. */
export interface Value {
  readonly expression: ts.Expression | undefined;
  readonly types: readonly StaticType[];
}

export function valueOf(context: Context, expression: ts.Expression): Value {
  return {
    expression,
    get types() {
      return context.types.of(expression);
    },
  };
}

export function printedTypesOf({ types }: Context, value: Value): readonly StaticType[] {
  return value.expression ? types.printedAt(value.expression) : value.types;
}

export function checkHoles(
  context: Context,
  template: Template,
  values: readonly Value[],
  place: "tag" | "format",
  slips: readonly Slip[] = [],
): Hole[] {
  const checkedCounts = new Set<number>();
  return template.placeholders.flatMap((placeholder) => {
    const { argument, counts, spec } = placeholder;
    const { range, ranges } = placeholder;
    noteSpec(context, { ...placeholder, place, types: () => values[argument.index]!.types });
    checkFill(context, placeholder);
    const value = values[argument.index]!;
    if (spec.debug && value.expression && context.hasTypes) checkAwaited(context, value.expression, value.types);
    const slip = slips.find(({ meant }) => meant?.hole === argument.index);
    const reported = context.findings.length;
    checkSubject(context, { ...placeholder, place, types: value.types, expression: value.expression, slip });
    // One mistake gives one finding.
    if (slip && context.findings.length === reported) reportProblem(context, slip);
    for (const count of countArguments(counts)) {
      const { expression, types } = values[count.index]!;
      if (!checkedCounts.has(count.index))
        checkCount(context, types, expression ? rangeOf(expression) : count, expression);
      checkedCounts.add(count.index);
    }
    const expected = primitiveOf(value.types);
    const shape = spec.debug && context.wantsPlans ? shapeOf(context, printedTypesOf(context, value)) : undefined;
    return { argument, spec, counts, range, ranges, expected, isTrusted: isTrusted(context, value.types, spec), shape };
  });
}
