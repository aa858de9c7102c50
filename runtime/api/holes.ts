import { fixedDigits, generalDigits } from "../format/decimal.js";
import { generalCount, PERCENT_SHIFT, type RadixType } from "../format/format-types.js";
import { hexDigits, radixDigits, radixPrefix } from "../format/number.js";
import { codePointLength, filler, surround } from "../format/pad.js";
import { createSpec, DEBUG, DISPLAY, PRETTY, type Align } from "../format/spec.js";
import type { Shape } from "../shared/shape.js";
import { displayText } from "../text/printer.js";
import { quickDebugText } from "../text/quick/quick-text.js";

// What the common holes compile to. Each is a short cut for the type that the compiler expects,
// and hands any other value to the general path, so a type that lies changes nothing.

/** A bare hole. */
export function display(value: unknown): string {
  return typeof value === "string" ? value : displayText(value, DISPLAY);
}

/** A bare hole of type number. */
export function decimal(value: unknown): string {
  return typeof value === "number" && Math.abs(value) < 1e21 && (Math.abs(value) >= 1e-6 || value === 0)
    ? `${value}`
    : displayText(value, DISPLAY);
}

/** `{:<18}` on a string. */
export function padText(value: unknown, width: number, align?: Align, fill = " "): string {
  if (typeof value !== "string") return displayText(value, createSpec({ width, align, fill }));
  return surround(value, width - codePointLength(value), align ?? "<", fill);
}

/** `{:>6}` on a number. */
export function padNumber(value: unknown, width: number, align?: Align, fill = " "): string {
  if (typeof value !== "number") return displayText(value, createSpec({ width, align, fill }));
  const digits = decimal(value);
  return surround(digits, width - digits.length, align ?? ">", fill);
}

/** `{:02}` */
export function padZeros(value: unknown, width: number): string {
  if (!isNatural(value)) return displayText(value, createSpec({ width, zero: true }));
  const digits = `${value}`;
  return filler("0", width - digits.length) + digits;
}

/** `{:.2}` and `{:>10.2}` */
export function fixed(value: unknown, precision: number, width = 0, align?: Align, fill = " "): string {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    return displayText(value, createSpec({ precision, width, align, fill }));
  }
  const digits = value < 0 ? `-${fixedDigits(-value, precision)}` : fixedDigits(Math.abs(value), precision);
  return surround(digits, width - digits.length, align ?? ">", fill);
}

/** `{:.1%}` and `{:>7.1%}` */
export function percent(value: unknown, precision: number, width = 0, align?: Align, fill = " "): string {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    return displayText(value, createSpec({ type: "%", precision, width, align, fill }));
  }
  const digits = `${value < 0 ? "-" : ""}${fixedDigits(Math.abs(value), precision, PERCENT_SHIFT)}%`;
  return surround(digits, width - digits.length, align ?? ">", fill);
}

/** `{:.3g}` and `{:>8.3g}` */
export function significant(value: unknown, precision?: number, width = 0, align?: Align, fill = " "): string {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    return displayText(value, createSpec({ type: "g", precision, width, align, fill }));
  }
  const digits = `${value < 0 ? "-" : ""}${generalDigits(Math.abs(value), generalCount(precision), false)}`;
  return surround(digits, width - digits.length, align ?? ">", fill);
}

/** `{:x}`, `{:08b}` and `{:#06x}`: a width here is padded with zeros. */
export function radix(value: unknown, type: RadixType, width = 0, alternate = false): string {
  if (!isNatural(value)) return displayText(value, createSpec({ type, width, zero: width > 0, alternate }));
  if (type === "x" || type === "X") return hexDigits(value, type, alternate ? width - 2 : width, alternate ? "0x" : "");
  const prefix = alternate ? radixPrefix(type) : "";
  const digits = radixDigits(value, type);
  return prefix + filler("0", width - prefix.length - digits.length) + digits;
}

/** `{:?}` */
export function debug(value: unknown, shape?: Shape): string {
  return quickDebugText(value, DEBUG, shape);
}

/** `{:#?}` */
export function pretty(value: unknown, shape?: Shape): string {
  return quickDebugText(value, PRETTY, shape);
}

function isNatural(value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value;
}
