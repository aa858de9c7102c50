// Exact decimal values of any size, worked on as text: an exponent may be far too large for a bigint.

import { filler } from "./pad.js";

/** Its value is `digits / 10 ** places`. */
export interface Exact {
  /** Without leading zeros, and so empty for zero. */
  readonly digits: string;
  readonly places: number;
}

/** Its value is `d.ddd * 10 ** exponent`. */
interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** Of a finite number or a bigint that is not negative. */
export function exactValue(magnitude: number | bigint): Exact {
  let places = 0;
  if (typeof magnitude === "number") for (; !Number.isInteger(magnitude); places++) magnitude *= 2;
  return { digits: magnitude > 0 ? `${BigInt(magnitude) * 5n ** BigInt(places)}` : "", places };
}

/** `value / 10 ** places`, to the nearest whole number, ties to even. */
export function dropDigits(value: bigint, places: number): bigint {
  const scale = 10n ** BigInt(Math.abs(places));
  if (places <= 0) return value * scale;
  const quotient = value / scale;
  const twiceRemainder = (value % scale) * 2n;
  return twiceRemainder > scale || (twiceRemainder === scale && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** `value / 10 ** places`, with exactly `places` decimals. */
export function withPoint(value: bigint | string, places: number): string {
  const digits = `${value}`.padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The digits of the value times `10 ** decimals`, rounded to a whole number with ties to even. */
export function roundedDigits({ digits, places }: Exact, decimals: number): string {
  const dropped = places - decimals;
  if (digits === "" || dropped > digits.length) return "";
  return dropped <= 0 ? digits + filler("0", -dropped) : `${dropDigits(BigInt(digits), dropped)}`;
}

/** The length of the digits without their last zeros, of which it keeps at least `kept`. */
function significantLength(digits: string, kept = 1): number {
  let length = digits.length;
  while (length > kept && digits[length - 1] === "0") length--;
  return Math.max(length, kept);
}

/** With that many significant digits, or else with all that it has. */
export function scientific({ digits, places }: Exact, count = significantLength(digits)): Scientific {
  if (digits === "") return { digits: filler("0", count), exponent: 0 };
  const rounded = roundedDigits({ digits, places: digits.length }, count);
  // Rounding can carry into one more digit, as from 999 to 1000.
  return { digits: rounded.slice(0, count), exponent: digits.length - 1 - places + rounded.length - count };
}

/** `1.23e3` */
export function exponentText({ digits, exponent }: Scientific): string {
  return `${withPoint(digits, digits.length - 1)}e${exponent}`;
}

/** Under `g`, as in Python, an exponent is only for what is small, or too large for that many digits. */
export function isPlainInGeneral(exponent: number, count: number): boolean {
  return exponent >= -4 && exponent < count;
}

/** The text under `g`. `keepsZeros` is its `#`. */
export function generalText({ digits, exponent }: Scientific, keepsZeros: boolean): string {
  const isPlain = isPlainInGeneral(exponent, digits.length);
  const wholeLength = isPlain ? exponent + 1 : 1;
  const length = keepsZeros ? digits.length : significantLength(digits, Math.max(1, wholeLength));
  if (wholeLength <= 0) return `0.${filler("0", -wholeLength)}${digits.slice(0, length)}`;
  const fraction = keepsZeros || length > wholeLength ? `.${digits.slice(wholeLength, length)}` : "";
  return digits.slice(0, wholeLength) + (isPlain ? fraction : `${fraction}e${exponent}`);
}
