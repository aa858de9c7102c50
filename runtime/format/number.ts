import { exponentDigits, fixedDigits, generalDigits, plainDigits } from "./decimal.js";
import { generalCount, isExponent, isRadix, PERCENT_SHIFT, type FormatType, type RadixType } from "./format-types.js";
import { filler, surround } from "./pad.js";
import { DEBUG, type Spec } from "./spec.js";

export function radixPrefix(type: RadixType): string {
  return type === "o" ? "0o" : type === "b" ? "0b" : "0x";
}

export function radixDigits(magnitude: number | bigint, type: RadixType): string {
  const digits = magnitude.toString(type === "o" ? 8 : type === "b" ? 2 : 16);
  return type === "X" ? digits.toUpperCase() : digits;
}

/** Each byte's two digits: lower case, upper case, and then both after `0x`. */
const hexPairs = /* @__PURE__ */ new Array<string | undefined>(1024);

function hexPair(byte: number, type: "x" | "X", prefix: "" | "0x"): string {
  const index = byte + (type === "x" ? 0 : 256) + (prefix === "" ? 0 : 512);
  return (hexPairs[index] ??= prefix + radixDigits(byte + 256, type).slice(1));
}

/** A whole number below 2 ** 32, with zeros before it up to `minLength`. The engine's `toString(16)` is slow. */
export function hexDigits(value: number, type: "x" | "X", minLength: number, prefix: "" | "0x"): string {
  let low = "";
  for (; value > 0xff; value >>>= 8, minLength -= 2) low = hexPair(value & 0xff, type, "") + low;
  if (minLength > 2) return prefix + filler("0", minLength - 2) + hexPair(value, type, "") + low;
  return (value > 0xf || minLength === 2 ? hexPair(value, type, prefix) : prefix + hexPair(value, type, "")[1]!) + low;
}

/** Whether Debug needs neither a sign nor an exponent. As in Rust, exponents are for below 1e-4 and from 1e16. */
function isPlainInDebug(value: number): boolean {
  return (value >= 1e-4 && value < 1e16) || Object.is(value, 0);
}

function debugDigits(magnitude: number): string {
  return isPlainInDebug(magnitude) ? `${magnitude}` : exponentDigits(magnitude, undefined);
}

/** A number under `{:?}` alone. */
export function debugNumber(value: number): string {
  return isPlainInDebug(value) ? `${value}` : formatNumber(value, DEBUG, true);
}

export function formatNumber(value: number | bigint, spec: Spec, debug: boolean): string {
  const type = spec.debug && !debug ? "" : spec.type;
  const isNegative =
    value < 0 || (Object.is(value, -0) && !spec.unsignedZero && (debug || spec.plus || isExponent(type)));
  const sign = isNegative ? "-" : spec.plus && !Number.isNaN(value) ? "+" : "";
  const magnitude = typeof value === "number" ? Math.abs(value) : value < 0 ? -value : value;
  const isBig = typeof magnitude === "bigint";

  if (!isBig && !Number.isFinite(magnitude)) return padDigits(sign, `${magnitude}${type === "%" ? type : ""}`, spec, 0);
  if (isRadix(type) && (!debug || isBig || Number.isSafeInteger(magnitude))) {
    return padDigits(spec.alternate ? sign + radixPrefix(type) : sign, radixDigits(magnitude, type), spec, 4);
  }
  // Only decimal digits are rounded, which may leave a zero.
  const digits = decimalDigits(magnitude, type, spec, debug);
  return padDigits(signOf(isNegative, digits, spec), digits, spec, 3);
}

/** `digits` are the decimal ones that will follow it, after rounding. */
export function signOf(isNegative: boolean, digits: string, { plus, unsignedZero }: Spec): string {
  return isNegative && !(unsignedZero && !/[1-9]/.test(digits)) ? "-" : plus ? "+" : "";
}

function decimalDigits(magnitude: number | bigint, type: FormatType, spec: Spec, debug: boolean): string {
  const { precision } = spec;
  if (isExponent(type)) return exponentDigits(magnitude, precision).replace("e", type);
  if (type === "g") return generalDigits(magnitude, generalCount(precision), spec.alternate);
  if (type === "%") {
    const shift = PERCENT_SHIFT;
    return `${precision === undefined ? plainDigits(magnitude, shift) : fixedDigits(magnitude, precision, shift)}%`;
  }
  if (precision !== undefined) return fixedDigits(magnitude, precision);
  return debug && typeof magnitude === "number" ? debugDigits(magnitude) : plainDigits(magnitude);
}

/** Groups and pads. `prefix` is the sign and the `0x`, which zeros follow; a `groupSize` of 0 never groups. */
export function padDigits(prefix: string, digits: string, spec: Spec, groupSize: 0 | 3 | 4): string {
  const room = spec.width - prefix.length;
  if (spec.grouping !== undefined && groupSize !== 0) {
    digits = group(digits, spec.grouping, groupSize, spec.zero ? room : 0);
  }
  if (spec.zero) return prefix + filler("0", room - digits.length) + digits;
  return surround(prefix + digits, room - digits.length, spec.align ?? ">", spec.fill);
}

/** As in Python, padding zeros are grouped too, and a separator never comes first. */
function group(digits: string, separator: string, size: 3 | 4, minLength: number): string {
  const wholeLength = digits.search(size === 3 ? /\D|$/ : /\.|$/);
  const wholeRoom = minLength - (digits.length - wholeLength);
  const whole = digits.slice(0, wholeLength).padStart(wholeRoom - Math.floor((wholeRoom - 1) / (size + 1)), "0");
  let end = whole.length % size || size;
  let grouped = whole.slice(0, end);
  for (; end < whole.length; end += size) grouped += separator + whole.slice(end, end + size);
  return grouped + digits.slice(wholeLength);
}
