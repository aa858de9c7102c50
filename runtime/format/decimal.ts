// Digits of finite magnitudes, by the engine's arithmetic where that is exact. Signs and padding are in number.ts.

import {
  exactValue,
  exponentText,
  generalText,
  isPlainInGeneral,
  roundedDigits,
  scientific,
  withPoint,
} from "./exact.js";
import { filler } from "./pad.js";

type Magnitude = number | bigint;

export const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** The shortest digits that read back as the value times `10 ** shift`, never with an exponent. */
export function plainDigits(magnitude: Magnitude, shift = 0): string {
  if (typeof magnitude === "bigint") return `${magnitude * 10n ** BigInt(shift)}`;
  if (magnitude === 0 || (shift === 0 && magnitude >= 1e-6 && magnitude < 1e21)) return `${magnitude}`;
  const [mantissa, exponent] = magnitude.toExponential().split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  const places = digits.length - 1 - Number(exponent) - shift;
  return withPoint(digits + filler("0", -places), Math.max(0, places));
}

/** The upper half of a double's digits. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** `a * b - c`, with the sign of its exact value, where `c` is close to the product. The method is Dekker's. */
function productMinus(a: number, b: number, c: number): number {
  const [upperA, upperB] = [upperHalf(a), upperHalf(b)];
  const [lowerA, lowerB] = [a - upperA, b - upperB];
  const product = a * b;
  return product - c + (upperA * upperB - product + upperA * lowerB + lowerA * upperB + lowerA * lowerB);
}

/**
 * The whole number nearest to the exact value of `magnitude * 10 ** shift`, with ties to even. NaN where that is too
 * large, or the shift too long, for the engine's arithmetic.
 */
function nearestWhole(magnitude: number, shift: number): number {
  const scale = POWERS_OF_TEN[Math.abs(shift)] ?? NaN;
  const scaled = shift < 0 ? magnitude / scale : magnitude * scale;
  if (!(scaled < 1e15)) return NaN;
  const floor = Math.floor(scaled);
  // Below 2 ** 52 every half is a double, and the engine's rounding never crosses one. It may land on one, though.
  let excess = scaled - floor - 0.5;
  if (excess === 0)
    excess = shift < 0 ? -productMinus(scaled, scale, magnitude) : productMinus(magnitude, scale, scaled);
  return excess > 0 || (excess === 0 && floor % 2 === 1) ? floor + 1 : floor;
}

/** For precisions up to 3, at index `10 ** precision + fraction`. */
const fractions = /* @__PURE__ */ new Array<string | undefined>(2000);

function pointAndFraction(fraction: number, precision: number): string {
  const withLeadingOne = POWERS_OF_TEN[precision]! + fraction;
  return precision > 3 ? asFraction(withLeadingOne) : (fractions[withLeadingOne] ??= asFraction(withLeadingOne));
}

function asFraction(withLeadingOne: number): string {
  return `.${`${withLeadingOne}`.slice(1)}`;
}

/** `whole / 10 ** decimals`, with exactly that many decimals. */
function withDecimals(whole: number, decimals: number): string {
  if (decimals === 0) return `${whole}`;
  const scale = POWERS_OF_TEN[decimals]!;
  const before = Math.floor(whole / scale);
  return `${before}` + pointAndFraction(whole - before * scale, decimals);
}

/** The value times `10 ** shift`, with exactly that many decimals. */
export function fixedDigits(magnitude: Magnitude, precision: number, shift = 0): string {
  const rounded = typeof magnitude === "number" ? nearestWhole(magnitude, precision + shift) : NaN;
  if (rounded >= 0) return withDecimals(rounded, precision);
  return withPoint(roundedDigits(exactValue(magnitude), precision + shift), precision);
}

/** The value under `g`, with that many significant digits. */
export function generalDigits(magnitude: Magnitude, count: number, keepsZeros: boolean): string {
  const quick =
    typeof magnitude === "number" && count <= 12 && !keepsZeros ? quickGeneral(magnitude, count) : undefined;
  return quick ?? generalText(scientific(exactValue(magnitude), count), keepsZeros);
}

function quickGeneral(magnitude: number, count: number): string | undefined {
  const exponent = Math.floor(Math.log10(magnitude));
  let rounded = nearestWhole(magnitude, count - 1 - exponent);
  // The logarithm is not exact, and rounding can carry. So the exponent only holds if the number of digits is right.
  if (!(rounded >= POWERS_OF_TEN[count - 1]! && rounded < POWERS_OF_TEN[count]!)) return undefined;
  const isPlain = isPlainInGeneral(exponent, count);
  let decimals = isPlain ? count - 1 - exponent : count - 1;
  for (; decimals > 0 && Number.isInteger(rounded / 10); decimals--) rounded /= 10;
  return isPlain ? withDecimals(rounded, decimals) : `${withDecimals(rounded, decimals)}e${exponent}`;
}

export function exponentDigits(magnitude: Magnitude, precision: number | undefined): string {
  if (typeof magnitude === "number" && precision === undefined) return magnitude.toExponential().replace("+", "");
  return exponentText(scientific(exactValue(magnitude), precision === undefined ? undefined : precision + 1));
}
