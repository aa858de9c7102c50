// What a value prints as under every spec but Debug's. This layer knows no Debug: it is handed what to do with a value
// that has no such form, and how to run a method that may ask for one.

import { isRadix, type FormatType } from "../format/format-types.js";
import { cutAndPad } from "../format/pad.js";
import { DISPLAY, type Spec } from "../format/spec.js";
import {
  Binary,
  Debug,
  DISPLAY_METHOD,
  LowerExp,
  LowerHex,
  Octal,
  UpperExp,
  UpperHex,
  type TraitMethod,
} from "../shared/traits.js";
import { errorMessage, errorName } from "../value/error-text.js";
import { lineageFrom, toStringMethod, type Lineage } from "../value/lineage.js";
import { classPrototypeOf } from "../value/records.js";
import { isNative, isObject, quietly, traitMethod } from "../value/reflect.js";

/** How numbers are written. A hole that only pads is handed less than all their forms, which take much code. */
export interface NumberForms {
  readonly numberText: (value: number | bigint, spec: Spec) => string;
  /** For an object whose own text this is. Undefined unless it is a decimal class under a number's spec. */
  readonly decimalClassText: (object: object, text: string, spec: Spec) => string | undefined;
}

/** What Display leaves to the layer above. */
export interface BeyondDisplay extends NumberForms {
  /** The text of a value that has no form for the spec. */
  readonly formlessText: (value: unknown, spec: Spec) => string;
  /** The text that a value's own method writes. */
  readonly writtenText: (method: TraitMethod, value: unknown, spec: Spec) => string;
  /** What follows an error's own text. */
  readonly causesText: (error: unknown, spec: Spec) => string;
}

/** The method that each type calls. `g` and `%` have no trait of their own, so a Display finds them in its spec. */
export const FORMAT_TRAITS: Readonly<Record<FormatType, symbol>> = {
  "": DISPLAY_METHOD,
  x: LowerHex,
  X: UpperHex,
  o: Octal,
  b: Binary,
  e: LowerExp,
  E: UpperExp,
  g: DISPLAY_METHOD,
  "%": DISPLAY_METHOD,
};

/** The `x` of `{:x?}` is for Debug alone. */
export function displayType(spec: Spec): FormatType {
  return spec.debug ? "" : spec.type;
}

/** The value's hand-written method for this spec's format type. */
export function formatTraitOf(value: unknown, spec: Spec): TraitMethod | undefined {
  return isObject(value) ? traitMethod(value, FORMAT_TRAITS[displayType(spec)]) : undefined;
}

export function displayWith(beyond: BeyondDisplay, value: unknown, spec: Spec): string {
  if (typeof value === "number" || typeof value === "bigint") return beyond.numberText(value, spec);
  if ((typeof value === "string" || typeof value === "boolean") && displayType(spec) === "")
    return cutAndPad(`${value}`, spec);
  const method = formatTraitOf(value, spec);
  if (method !== undefined) return beyond.writtenText(method, value, spec);
  const text = typeof value === "object" && value !== null ? objectText(beyond, value, spec) : undefined;
  return text ?? beyond.formlessText(value, spec);
}

/** An object without a hand-written method for the spec. Undefined if it has no such form. */
function objectText(beyond: BeyondDisplay, object: object, spec: Spec): string | undefined {
  if (isRadix(displayType(spec)) || ArrayBuffer.isView(object)) return undefined;
  const lineage = quietly(() => lineageFrom(classPrototypeOf(object, traitMethod(object, Debug))));
  if (lineage === undefined) return undefined;
  if (lineage.nativeClass === "Error") {
    const message = errorMessage(object, lineage, (primitive) => beyond.formlessText(primitive, DISPLAY));
    return cutAndPad((message || errorName(object, lineage)) + beyond.causesText(object, spec), spec);
  }
  const text = ownText(object, lineage);
  if (typeof text !== "string") return undefined;
  const isBoxedString = lineage.nativeClass === "String";
  return (isBoxedString ? undefined : beyond.decimalClassText(object, text, spec)) ?? cutAndPad(text, spec);
}

/** An exception from the user's own method propagates, as one from their Display does. One from the engine's does not. */
function ownText(object: object, lineage: Lineage): unknown {
  const toString = quietly(() => toStringMethod(object, lineage));
  const method = toString ?? traitMethod(object, Symbol.toPrimitive);
  try {
    if (method === toString) return toString?.call(object);
    const primitive: unknown = Reflect.apply(method!, object, ["string"]);
    return ["string", "number", "bigint", "boolean"].includes(typeof primitive) ? String(primitive) : undefined;
  } catch (error) {
    if (isNative(method)) return undefined;
    throw error;
  }
}
