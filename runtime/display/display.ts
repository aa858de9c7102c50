import { Binary, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex, type TraitMethod } from "../shared/traits.js";
import { type FormatType, type Spec } from "../spec/spec.js";
import { MAX_DEPTH, TRUNCATED } from "../text/limits.js";
import { hexDigits, padDigits } from "../text/number.js";
import { cutAndPad } from "../text/pad.js";
import { infoOf, isNative, toStringMethod, type ClassInfo } from "../values/class-info.js";
import { contentsOf } from "../values/contents.js";
import { errorMessage } from "../values/errors.js";
import { REDACTED } from "../values/leaves.js";
import { dataOf, getterOf, isObject, traitMethod } from "../values/reflect.js";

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
  if (type !== "" || ArrayBuffer.isView(object)) return undefined;

  const info = quietly(() => infoOf(object));
  const text =
    info && (info.builtIn === "Error" ? errorText(object, info, spec.alternate, plainText) : ownText(object, info));
  return typeof text === "string" ? cutAndPad(text, spec) : undefined;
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

/** For looking at a value that may be a revoked or hostile proxy. */
function quietly<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function hexOfBytes(object: object, spec: Spec, type: "x" | "X"): string | undefined {
  const info = infoOf(object);
  const isBytes = ArrayBuffer.isView(object)
    ? /^Uint8/.test(Reflect.get(Uint8Array.prototype, Symbol.toStringTag, object))
    : info.builtIn.endsWith("ArrayBuffer");
  const contents = isBytes ? contentsOf(object, info) : undefined;
  if (contents?.kind !== "elements") return undefined;
  const digits = Array.from(contents.items, (byte) => hexDigits(byte as number, type, 2, ""));
  return padDigits(spec.alternate ? "0x" : "", digits.join(""), spec, 4);
}

/** The message; with `withCauses`, then that of each cause in turn. */
function errorText(error: object, info: ClassInfo, withCauses: boolean, plainText: PlainText): string | undefined {
  const seen = new Set<unknown>();
  let text = "";
  for (;;) {
    const hasDisplay = traitMethod(error, Display) !== undefined;
    const message = hasDisplay ? plainText(error) : quietly(() => displayedMessage(error, info));
    if (message === undefined) return seen.size > 0 ? text + plainText(error) : undefined;
    text += message;
    seen.add(error);

    const { hide } = info.fields.field("cause");
    if (!withCauses || hide === "skip" || !quietly(() => "cause" in error)) return text;
    if (hide === "redact") return `${text}: ${REDACTED}`;
    const cause = quietly(() => dataOf(error, "cause"));
    if (cause === undefined || cause === null) return text;
    text += ": ";
    if (seen.has(cause)) return `${text}<cycle>`;
    if (seen.size === MAX_DEPTH) return text + TRUNCATED;
    const causeInfo = isObject(cause) ? quietly(() => infoOf(cause)) : undefined;
    if (causeInfo?.builtIn !== "Error") return text + plainText(cause);
    error = cause;
    info = causeInfo;
  }
}

/** Display, unlike Debug, runs a class's own `message` getter. */
function displayedMessage(error: object, info: ClassInfo): string {
  const isComputed = info.fields.field("message").hide === undefined && getterOf(error, "message") !== undefined;
  return isComputed ? String((error as Error).message) : errorMessage(error, info);
}
