import type * as ts from "typescript";
import type { Argument, Counts } from "../../runtime/parse/model.js";
import type { Spec } from "../../runtime/spec/spec.js";
import type { Hole } from "../plan.js";
import type { Module } from "./module.js";

type ValueOf = (argument: Argument) => ts.Expression;

/** A spec with a width or precision from an argument, built each time. */
function specWithCounts(module: Module, spec: Spec, counts: Counts, valueOf: ValueOf): ts.Expression {
  const parts = module.specParts(spec);
  if (counts.width) parts.width = module.call("count", valueOf(counts.width));
  if (counts.precision) parts.precision = module.call("count", valueOf(counts.precision));
  if (counts.element) parts.element = specWithCounts(module, spec.element!, counts.element, valueOf);
  return module.call("createSpec", parts);
}

/** The helper made for this spec and type, if there is one. */
function shortCut(module: Module, hole: Hole, value: ts.Expression, valueOf: ValueOf): ts.Expression | undefined {
  const { spec, counts, expected } = hole;
  const { type, align, zero, alternate } = spec;
  if (spec.plus || spec.grouping || spec.element) return undefined;
  const width = counts?.width ? module.call("count", valueOf(counts.width)) : spec.width || undefined;
  const precision = counts?.precision ? module.call("count", valueOf(counts.precision)) : spec.precision;
  const fill = spec.fill === " " ? undefined : spec.fill;
  const isBare = width === undefined && precision === undefined && align === undefined && !zero;

  if (spec.debug) {
    return isBare && type === ""
      ? module.call(alternate ? "pretty" : "debug", value, module.sharedShape(hole.shape))
      : undefined;
  }
  if (type !== "") {
    const isZeroPadded = zero && spec.width > 0 && precision === undefined && align === undefined;
    const isRadix = type !== "e" && type !== "E";
    return isRadix && (isBare || isZeroPadded)
      ? module.call("radix", value, type, width, alternate || undefined)
      : undefined;
  }
  if (alternate) return undefined;
  if (isBare) return module.call(expected === "number" ? "decimal" : "display", value);
  if (zero)
    return width && precision === undefined && align === undefined ? module.call("padZeros", value, width) : undefined;
  if (precision !== undefined) {
    return expected === "number" ? module.call("fixed", value, precision, width, align, fill) : undefined;
  }
  return module.call(expected === "number" ? "padNumber" : "padText", value, width ?? 0, align, fill);
}

/** One hole becomes one call. */
export function emitHole(module: Module, hole: Hole, valueOf: ValueOf): ts.Expression {
  const { spec, counts, argument, shape } = hole;
  const value = valueOf(argument);
  return (
    shortCut(module, hole, value, valueOf) ??
    module.call(
      "formatValue",
      value,
      counts ? specWithCounts(module, spec, counts, valueOf) : module.sharedSpec(spec),
      module.sharedShape(shape),
    )
  );
}
