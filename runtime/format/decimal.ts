import { filler } from "./pad.js";

// Digits of finite magnitudes. Signs, prefixes and padding are in number.ts.

type Magnitude = number | bigint;

export const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** The shortest digits that read back as the value, never with an exponent. */
export function plainDigits(magnitude: Magnitude): string {
  if (typeof magnitude === "bigint" || magnitude === 0 || (magnitude >= 1e-6 && magnitude < 1e21)) {
    return `${magnitude}`;
  }
  const [mantissa, exponent] = magnitude.toExponential().split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  return magnitude < 1 ? `0.${filler("0", -Number(exponent) - 1)}${digits}` : digits.padEnd(Number(exponent) + 1, "0");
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

/** The exact value, as `digits / 10 ** places`. */
function exactDecimal(magnitude: Magnitude): [digits: bigint, places: number] {
  let places = 0;
  if (typeof magnitude === "number") for (; !Number.isInteger(magnitude); places++) magnitude *= 2;
  return [BigInt(magnitude) * 5n ** BigInt(places), places];
}

/** For precisions up to 3, at index `10 ** precision + fraction`. */
const fractions = /* @__PURE__ */ new Array<string | undefined>(2000);

export function pointAndFraction(fraction: number, precision: number): string {
  const withLeadingOne = POWERS_OF_TEN[precision]! + fraction;
  return precision > 3 ? asFraction(withLeadingOne) : (fractions[withLeadingOne] ??= asFraction(withLeadingOne));
}

function asFraction(withLeadingOne: number): string {
  return `.${`${withLeadingOne}`.slice(1)}`;
}

export function fixedDigits(magnitude: Magnitude, precision: number): string {
  if (typeof magnitude === "number" && precision < POWERS_OF_TEN.length) {
    const scale = POWERS_OF_TEN[precision]!;
    const scaled = magnitude * scale;
    const floor = Math.floor(scaled);
    // Below 2 ** 52 every half is a double, and rounding the product never crosses one.
    // So the product is on the same side of a half as the exact value, unless it lands on it.
    if (scaled < 1e15 && scaled - floor !== 0.5) {
      const rounded = scaled - floor > 0.5 ? floor + 1 : floor;
      if (precision === 0) return `${rounded}`;
      const whole = Math.floor(rounded / scale);
      return `${whole}` + pointAndFraction(rounded - whole * scale, precision);
    }
  }
  return exactFixedDigits(magnitude, precision);
}

function exactFixedDigits(magnitude: Magnitude, precision: number): string {
  const [digits, places] = exactDecimal(magnitude);
  return withPoint(dropDigits(digits, places - precision), precision);
}

export function exponentDigits(magnitude: Magnitude, precision: number | undefined): string {
  if (typeof magnitude === "number" && precision === undefined) return magnitude.toExponential().replace("+", "");
  const [digits, places] = exactDecimal(magnitude);
  const text = `${digits}`;
  let significant = text.length;
  while (significant > 1 && text[significant - 1] === "0") significant--;
  const decimals = precision ?? significant - 1;
  const rounded = dropDigits(digits, text.length - 1 - decimals);
  const carried = `${rounded}`.length > decimals + 1;
  return `${withPoint(carried ? rounded / 10n : rounded, decimals)}e${text.length - places - (carried ? 0 : 1)}`;
}
