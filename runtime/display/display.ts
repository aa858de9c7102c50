import { contentsOf } from "../debug/built-ins.js";
import { isNative, toStringMethod, type ClassInfo } from "../values/class-info.js";
import { errorMessage } from "../values/errors.js";
import { REDACTED } from "../values/leaves.js";
import { debugText, infoOf } from "../debug/walk.js";
import { Printer } from "../print/printer.js";
import { MAX_DEPTH, TRUNCATED } from "../text/limits.js";
import { dataOf, getterOf, isObject, traitMethod } from "../values/reflect.js";
import { DEBUG, DISPLAY, type FormatType, type Spec } from "../spec/spec.js";
import { formatNumber, hexDigits, padDigits } from "../text/number.js";
import { cutAndPad, padToWidth } from "../text/pad.js";
import { Binary, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex, type TraitMethod } from "../shared/traits.js";
import { Writer } from "../write/writer.js";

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
function displayType(spec: Spec): FormatType {
  return spec.debug ? "" : spec.type;
}

/** The value's hand-written method for this spec's format type. */
export function formatTraitOf(value: unknown, spec: Spec): TraitMethod | undefined {
  return isObject(value) ? traitMethod(value, FORMAT_TRAITS[displayType(spec)]) : undefined;
}

/** A value under any spec but Debug's. One that has no such form prints its Debug text. */
export function displayText(value: unknown, spec: Spec): string {
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, spec, false);
  const type = displayType(spec);
  if (type === "" && (typeof value === "string" || typeof value === "boolean")) return cutAndPad(`${value}`, spec);
  return (isObject(value) ? objectText(value, spec, type) : undefined) ?? padToWidth(debugText(value, DEBUG), spec);
}

function objectText(object: object, spec: Spec, type: FormatType): string | undefined {
  const method = formatTraitOf(object, spec);
  if (method !== undefined) {
    const out = new Writer();
    method.call(object, new Printer(out, spec, spec.alternate));
    return padToWidth(out.finish(), spec, type === "" ? "<" : ">");
  }
  if (typeof object === "function") return undefined;
  if (type === "x" || type === "X") return quietly(() => hexOfBytes(object, spec, type));
  if (type !== "" || ArrayBuffer.isView(object)) return undefined;

  const info = quietly(() => infoOf(object));
  const text = info && (info.builtIn === "Error" ? errorText(object, info, spec.alternate) : ownText(object, info));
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
function errorText(error: object, info: ClassInfo, withCauses: boolean): string | undefined {
  const seen = new Set<unknown>();
  let text = "";
  for (;;) {
    const hasDisplay = traitMethod(error, Display) !== undefined;
    const message = hasDisplay ? displayText(error, DISPLAY) : quietly(() => displayedMessage(error, info));
    if (message === undefined) return seen.size > 0 ? text + debugText(error, DEBUG) : undefined;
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
    if (causeInfo?.builtIn !== "Error") return text + displayText(cause, DISPLAY);
    error = cause;
    info = causeInfo;
  }
}

/** Display, unlike Debug, runs a class's own `message` getter. */
function displayedMessage(error: object, info: ClassInfo): string {
  const isComputed = info.fields.field("message").hide === undefined && getterOf(error, "message") !== undefined;
  return isComputed ? String((error as Error).message) : errorMessage(error, info);
}
