// What an object prints as under every spec but Debug's.

import { MAX_DEPTH, TRUNCATED } from "../format/limits.js";
import { padDigits, radixDigits } from "../format/number.js";
import { formatNumeral } from "../format/numeral.js";
import { cutAndPad } from "../format/pad.js";
import type { FormatType, Spec } from "../format/spec.js";
import { Binary, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex, type TraitMethod } from "../shared/traits.js";
import { infoOf, toStringMethod, type ClassInfo } from "../value/class-info.js";
import { errorMessage } from "../value/errors.js";
import { CYCLE, REDACTED } from "../value/markers.js";
import { Parts } from "../value/parts.js";
import { dataOf, isNative, isObject, quietly, traitMethod } from "../value/reflect.js";

export const FORMAT_TRAITS: Readonly<Record<FormatType, symbol>> = {
  "": Display,
  x: LowerHex,
  X: UpperHex,
  o: Octal,
  b: Binary,
  e: LowerExp,
  E: UpperExp,
};

/** The `x` of `{:x?}` is for Debug alone. */
export function displayType(spec: Spec): FormatType {
  return spec.debug ? "" : spec.type;
}

/** The value's hand-written method for this spec's format type. */
export function formatTraitOf(value: unknown, spec: Spec): TraitMethod | undefined {
  return isObject(value) ? traitMethod(value, FORMAT_TRAITS[displayType(spec)]) : undefined;
}

/** `displayText` under a bare spec. An error's causes may be any value. */
type PlainText = (value: unknown) => string;

/** An object without a hand-written method for the spec. Undefined if it has no such form. */
export function objectText(object: object, spec: Spec, plainText: PlainText): string | undefined {
  const type = displayType(spec);
  if (typeof object === "function") return undefined;
  if (type === "x" || type === "X") return quietly(() => hexOfBytes(object, spec, type));
  const isExponent = type === "e" || type === "E";
  const info = (type === "" || isExponent) && !ArrayBuffer.isView(object) ? quietly(() => infoOf(object)) : undefined;
  if (info === undefined) return undefined;
  const isError = info.builtIn === "Error";
  const text = isError ? errorText(object, info, spec.alternate, plainText) : ownText(object, info);
  if (typeof text !== "string") return undefined;

  const { precision } = spec;
  const wantsNumber = isExponent || precision !== undefined || spec.plus || spec.zero || spec.grouping;
  const round = (name: string): unknown => {
    const method = Reflect.get(object, name) as unknown;
    return typeof method === "function" && !isNative(method) ? method.call(object, precision) : undefined;
  };
  const mayBeNumber = wantsNumber && !isError && info.builtIn !== "String";
  return (mayBeNumber ? formatNumeral(text, spec, round) : undefined) ?? cutAndPad(text, spec);
}

/** An exception from the user's own `toString` propagates, as one from their Display does. One from the engine's does not. */
function ownText(object: object, info: ClassInfo): unknown {
  const toString = quietly(() => toStringMethod(object, info));
  try {
    return toString?.call(object);
  } catch (error) {
    if (isNative(toString)) return undefined;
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

/** The message; with `withCauses`, then that of each cause in turn. */
function errorText(error: object, info: ClassInfo, withCauses: boolean, plainText: PlainText): string {
  const seen = new Set<unknown>();
  let text = "";
  for (;;) {
    const hasDisplay = traitMethod(error, Display) !== undefined;
    const message = hasDisplay ? plainText(error) : errorMessage(error, info);
    text += message;
    seen.add(error);

    const { hide } = info.fields.field("cause");
    if (!withCauses || hide === "skip" || !quietly(() => "cause" in error)) return text;
    if (hide === "redact") return `${text}: ${REDACTED}`;
    const cause = quietly(() => dataOf(error, "cause"));
    if (cause === undefined || cause === null) return text;
    text += ": ";
    if (seen.has(cause)) return text + CYCLE;
    if (seen.size === MAX_DEPTH) return text + TRUNCATED;
    const causeInfo = isObject(cause) ? quietly(() => infoOf(cause)) : undefined;
    if (causeInfo?.builtIn !== "Error") return text + plainText(cause);
    error = cause;
    info = causeInfo;
  }
}
