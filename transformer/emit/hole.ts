import type { Spec } from "../../runtime/format/spec.js";
import type { Argument, Counts } from "../../runtime/format/template.js";
import type { Hole } from "../plan.js";
import { object, type Code } from "./code.js";
import type { Module } from "./module.js";

type ValueOf = (argument: Argument) => Code;

/** A spec with a width or precision from an argument, built each time. */
function specWithCounts(module: Module, spec: Spec, counts: Counts, valueOf: ValueOf): Code {
  const parts = module.specParts(spec);
  if (counts.width) parts.width = module.call("count", valueOf(counts.width));
  if (counts.precision) parts.precision = module.call("count", valueOf(counts.precision));
  if (counts.element) parts.element = specWithCounts(module, spec.element!, counts.element, valueOf);
  return module.call("createSpec", object(parts));
}

function specCode(module: Module, { spec, counts }: Hole, valueOf: ValueOf): Code {
  return counts ? specWithCounts(module, spec, counts, valueOf) : module.sharedSpec(spec);
}

/** As arguments for a helper, which are left out where they are the default. */
function countsOf(
  module: Module,
  { spec, counts }: Hole,
  valueOf: ValueOf,
): Record<"width" | "precision" | "fill", Code> {
  return {
    width: counts?.width ? module.call("count", valueOf(counts.width)) : spec.width || undefined,
    precision: counts?.precision ? module.call("count", valueOf(counts.precision)) : spec.precision,
    fill: spec.fill === " " ? undefined : spec.fill,
  };
}

/** The helper made for this spec and type, if there is one. */
function shortCut(module: Module, hole: Hole, value: Code, valueOf: ValueOf): Code {
  const { spec, expected } = hole;
  const { type, align, zero, alternate } = spec;
  if (spec.plus || spec.grouping || spec.element) return undefined;
  const { width, precision, fill } = countsOf(module, hole, valueOf);
  const isBare = width === undefined && precision === undefined && align === undefined && !zero;

  if (spec.debug) {
    return isBare && type === ""
      ? module.call(alternate ? "pretty" : "debug", value, module.shape(hole.shape))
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

/** Under `trustTypes`: helpers that convert the value to its type. Undefined where only Debug knows the text. */
function trusted(module: Module, hole: Hole, value: Code, valueOf: ValueOf): Code {
  const { spec, expected } = hole;
  const { debug, align } = spec;
  if (!hole.isTrusted || hole.shape || spec.element) return undefined;
  const { width, precision, fill } = countsOf(module, hole, valueOf);

  if (expected === "number" || expected === "bigint") {
    const isDecimal = expected === "number" && !debug && spec.type === "" && !spec.plus && !spec.zero && !spec.grouping;
    return isDecimal
      ? module.call("trustedDecimal", value, precision, width, align, fill)
      : module.call("trustedNumber", value, specCode(module, hole, valueOf));
  }
  const helper = expected === "string" ? "trustedText" : "trustedBoolean";
  if (precision !== undefined && !debug) return module.call(helper, value, specCode(module, hole, valueOf));
  const text = module.call(debug && expected === "string" ? "trustedQuote" : helper, value);
  if (width === undefined) return text;
  return module.call("trustedPad", expected === "string" && !debug ? value : text, width, align, fill);
}

/** One hole becomes one call. */
export function emitHole(module: Module, hole: Hole, valueOf: ValueOf): Code {
  const { argument, shape } = hole;
  const value = valueOf(argument);
  return (
    trusted(module, hole, value, valueOf) ??
    shortCut(module, hole, value, valueOf) ??
    module.call("formatValue", value, specCode(module, hole, valueOf), module.shape(shape))
  );
}
