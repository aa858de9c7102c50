// Digits of finite magnitudes, by the engine's arithmetic where that is exact. Signs and padding are in number.ts.

import { exactValue, exponentText, roundedDigits, scientific, withPoint, type Scientific } from "./exact.js";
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

/**
 * The whole number nearest to the exact value of a product or a quotient, given what the engine made of it.
 * Below 2 ** 52 every half is a double, and the engine's rounding never crosses one. So its result is on the same
 * side of a half as the exact value, unless it lands on it. Then the answer is not known, and is undefined.
 */
function nearestWhole(result: number): number | undefined {
  const floor = Math.floor(result);
  if (!(result < 1e15) || result - floor === 0.5) return undefined;
  return result - floor > 0.5 ? floor + 1 : floor;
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

/** The value times `10 ** shift`, with exactly that many decimals. */
export function fixedDigits(magnitude: Magnitude, precision: number, shift = 0): string {
  const decimals = precision + shift;
  const isQuick = typeof magnitude === "number" && decimals < POWERS_OF_TEN.length;
  const rounded = isQuick ? nearestWhole(magnitude * POWERS_OF_TEN[decimals]!) : undefined;
  if (rounded === undefined) return withPoint(roundedDigits(exactValue(magnitude), decimals), precision);
  if (precision === 0) return `${rounded}`;
  const scale = POWERS_OF_TEN[precision]!;
  const whole = Math.floor(rounded / scale);
  return `${whole}` + pointAndFraction(rounded - whole * scale, precision);
}

/** The value, rounded to that many significant digits. */
export function significantDigits(magnitude: Magnitude, count: number): Scientific {
  if (typeof magnitude === "number" && count < POWERS_OF_TEN.length) {
    const exponent = Math.floor(Math.log10(magnitude));
    const shift = count - 1 - exponent;
    const scale = POWERS_OF_TEN[Math.abs(shift)] ?? NaN;
    const scaled = shift < 0 ? magnitude / scale : magnitude * scale;
    const rounded = nearestWhole(scaled);
    // The logarithm is not exact, so the exponent only holds if it gives the right number of digits.
    if (rounded !== undefined && scaled >= POWERS_OF_TEN[count - 1]! && rounded < POWERS_OF_TEN[count]!) {
      return { digits: `${rounded}`, exponent };
    }
  }
  return scientific(exactValue(magnitude), count);
}

export function exponentDigits(magnitude: Magnitude, precision: number | undefined): string {
  if (precision !== undefined) return exponentText(significantDigits(magnitude, precision + 1));
  return typeof magnitude === "number"
    ? magnitude.toExponential().replace("+", "")
    : exponentText(scientific(exactValue(magnitude)));
}
