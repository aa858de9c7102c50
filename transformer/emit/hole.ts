import { isRadix } from "../../runtime/format/format-types.js";
import { hasOnly, type Spec } from "../../runtime/format/spec.js";
import type { Argument, Counts } from "../../runtime/format/template.js";
import { WordsPlan, type Hole, type TemplatePlan } from "../plan.js";
import { call, element, name, object, property, sum, VALUE, type Code } from "./code.js";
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

/** Whether the hole sets no part of its spec but these, be it written out or from an argument. */
function takesOnly({ spec, counts }: Hole, ...parts: (keyof Spec)[]): boolean {
  return hasOnly(spec, ...parts) && Object.keys(counts ?? {}).every((part) => parts.includes(part as keyof Spec));
}

const PADDING = ["fill", "align", "width"] as const;

/** The helper made for this spec and type, if there is one. Each lists the parts of a spec that it can take. */
function shortCut(module: Module, hole: Hole, value: Code, valueOf: ValueOf): Code {
  const { type, align, zero, alternate, debug } = hole.spec;
  const { width, precision, fill } = countsOf(module, hole, valueOf);
  const isNumber = hole.expected === "number";

  if (takesOnly(hole)) return module.call(isNumber ? "decimal" : "display", value);
  if (debug && takesOnly(hole, "debug", "alternate")) {
    return module.call(alternate ? "pretty" : "debug", value, module.shape(hole.shape));
  }
  if (takesOnly(hole, ...PADDING))
    return module.call(isNumber ? "padNumber" : "padText", value, width ?? 0, align, fill);
  if (isNumber && takesOnly(hole, ...PADDING, "precision")) {
    return module.call("fixed", value, precision, width, align, fill);
  }
  const helper = type === "g" ? "significant" : type === "%" && precision !== undefined ? "percent" : undefined;
  if (helper && takesOnly(hole, ...PADDING, "precision", "type")) {
    return module.call(helper, value, precision, width, align, fill);
  }
  if (width && takesOnly(hole, "zero", "width")) return module.call("padZeros", value, width);
  const zeroPadding = zero && hole.spec.width > 0 ? (["zero", "width"] as const) : [];
  if (isRadix(type) && takesOnly(hole, "type", "alternate", ...zeroPadding)) {
    return module.call("radix", value, type, width, alternate || undefined);
  }
  return undefined;
}

/** Under `trustTypes`: helpers that convert the value to its type. Undefined where only Debug knows the text. */
function trusted(module: Module, hole: Hole, value: Code, valueOf: ValueOf): Code {
  const { spec, expected } = hole;
  const { debug, align } = spec;
  if (!hole.isTrusted || hole.shape || spec.element) return undefined;
  if (expected === undefined) {
    const helper = takesOnly(hole, ...PADDING, "alternate") ? "trustedDisplay" : "trustedValue";
    return module.call(helper, value, takesOnly(hole) ? undefined : specCode(module, hole, valueOf));
  }
  const { width, precision, fill } = countsOf(module, hole, valueOf);

  if (expected === "number" || expected === "bigint") {
    return expected === "number" && takesOnly(hole, ...PADDING, "alternate", "precision")
      ? module.call("trustedDecimal", value, precision, width, align, fill)
      : module.call("trustedNumber", value, specCode(module, hole, valueOf));
  }
  const helper = expected === "string" ? "trustedText" : "trustedBoolean";
  if (!debug && !takesOnly(hole, ...PADDING)) return module.call(helper, value, specCode(module, hole, valueOf));
  // These are all for the numbers inside a value, or for its layout, and a string or a boolean has neither.
  if (!takesOnly(hole, ...PADDING, "debug", "alternate", "type", "precision", "plus", "zero", "grouping"))
    return undefined;
  const text = module.call(debug && expected === "string" ? "trustedQuote" : helper, value);
  if (width === undefined) return text;
  return module.call("trustedPad", expected === "string" && !debug ? value : text, width, align, fill);
}

/** One hole becomes one call. */
function emitHole(module: Module, hole: Hole, valueOf: ValueOf): Code {
  const { argument, shape, words } = hole;
  const value = words ? call(emitWords(module, words), valueOf(argument)) : valueOf(argument);
  return (
    trusted(module, hole, value, valueOf) ??
    shortCut(module, hole, value, valueOf) ??
    module.call("formatValue", value, specCode(module, hole, valueOf), module.shape(shape))
  );
}

/** Every helper gives a string, so `+` spares the conversion that a native template would make of each. */
export function emitText(
  module: Module,
  { texts, holes }: Pick<TemplatePlan, "texts" | "holes">,
  valueOf: ValueOf,
): Code {
  if (holes.length === 0) return { kind: "template", text: texts[0]! };
  const pieces = [texts[0]!, ...holes.flatMap((hole, place) => [emitHole(module, hole, valueOf), texts[place + 1]!])];
  return sum(pieces.filter((piece) => piece !== ""));
}

/** A function that gives the text of a value's member, and any other value back. */
export function emitWords(module: Module, plan: WordsPlan): Code {
  const { key, objects, values, shape } = plan;
  const value = name(VALUE);
  const ofPrimitives = (): Code => module.chooser(values, () => ({ subject: value, cases: values, otherwise: value }));
  if (objects.length === 0) return ofPrimitives();
  return module.chooser(plan, () => {
    const test = module.call("isObject", value);
    const ifPrimitive = values.length > 0 ? call(ofPrimitives(), value) : value;
    return {
      // NaN is equal to no tag.
      subject: key === undefined ? test : { kind: "conditional", test, ifTrue: element(value, key), ifFalse: NaN },
      cases: objects.map(([tag, text]) => [
        tag,
        text instanceof WordsPlan
          ? call(emitWords(module, text), value)
          : emitText(module, text, ({ index }) => property(value, text.keys[index]!)),
      ]),
      otherwise: shape
        ? { kind: "conditional", test, ifTrue: module.call("debug", value, module.shape(shape)), ifFalse: ifPrimitive }
        : ifPrimitive,
    };
  });
}
