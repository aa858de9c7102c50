// What an object prints as under every spec but Debug's.

import { isRadix, type FormatType } from "../format/format-types.js";
import { padDigits, radixDigits } from "../format/number.js";
import { formatNumeral } from "../format/numeral.js";
import { cutAndPad } from "../format/pad.js";
import { hasOnly, type Spec } from "../format/spec.js";
import { Binary, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex, type TraitMethod } from "../shared/traits.js";
import { infoOf, toStringMethod, type ClassInfo } from "../value/class-info.js";
import { errorMessage, errorName } from "../value/errors.js";
import { Parts } from "../value/parts.js";
import { isNative, isObject, quietly, traitMethod } from "../value/reflect.js";

/** The method that each type calls. `g` and `%` have no trait of their own, so a Display finds them in its spec. */
export const FORMAT_TRAITS: Readonly<Record<FormatType, symbol>> = {
  "": Display,
  x: LowerHex,
  X: UpperHex,
  o: Octal,
  b: Binary,
  e: LowerExp,
  E: UpperExp,
  g: Display,
  "%": Display,
};

/** The `x` of `{:x?}` is for Debug alone. */
export function displayType(spec: Spec): FormatType {
  return spec.debug ? "" : spec.type;
}

/** The value's hand-written method for this spec's format type. */
export function formatTraitOf(value: unknown, spec: Spec): TraitMethod | undefined {
  return isObject(value) ? traitMethod(value, FORMAT_TRAITS[displayType(spec)]) : undefined;
}

/**
 * An object without a hand-written method for the spec. Undefined if it has no such form.
 * `causes` is what follows the text of an error.
 */
export function objectText(object: object, spec: Spec, causes: string): string | undefined {
  const type = displayType(spec);
  if (typeof object === "function") return undefined;
  if (type === "x" || type === "X") return quietly(() => hexOfBytes(object, spec, type));
  const info = isRadix(type) || ArrayBuffer.isView(object) ? undefined : quietly(() => infoOf(object));
  if (info === undefined) return undefined;
  if (info.builtIn === "Error")
    return cutAndPad((errorMessage(object, info) || errorName(object, info)) + causes, spec);
  const text = ownText(object, info);
  if (typeof text !== "string") return undefined;

  const round = (name: string, decimals: number): unknown => {
    const method = Reflect.get(object, name) as unknown;
    return typeof method === "function" && !isNative(method) ? method.call(object, decimals) : undefined;
  };
  const shownAs = { ...spec, type, debug: false, element: undefined };
  const isText = info.builtIn === "String" || hasOnly(shownAs, "fill", "align", "alternate", "width");
  return (isText ? undefined : formatNumeral(text, shownAs, round)) ?? cutAndPad(text, spec);
}

/** An exception from the user's own method propagates, as one from their Display does. One from the engine's does not. */
function ownText(object: object, info: ClassInfo): unknown {
  const toString = quietly(() => toStringMethod(object, info));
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

function hexOfBytes(object: object, spec: Spec, type: "x" | "X"): string | undefined {
  const info = infoOf(object);
  const kind = (Reflect.get(Uint8Array.prototype, Symbol.toStringTag, object) as string | undefined) ?? info.builtIn;
  const contents = /^Uint8|ArrayBuffer/.test(kind!) ? new Parts(object, info).internals : undefined;
  if (contents?.kind !== "list") return undefined;
  const digits = Array.from(contents.items, (byte) => radixDigits(byte as number, type).padStart(2, "0"));
  return padDigits(spec.alternate ? "0x" : "", digits.join(""), spec, 4);
}
