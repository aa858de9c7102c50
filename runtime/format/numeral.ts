// Decimal numerals of any size, worked on as text: an exponent may be far too large for a bigint.

import { dropDigits, withPoint } from "./decimal.js";
import { MAX_LENGTH, TRUNCATED } from "./limits.js";
import { formatNumber, padDigits } from "./number.js";
import { filler } from "./pad.js";
import type { Spec } from "./spec.js";

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Its value is `digits / 10 ** places`. */
interface Numeral {
  readonly isNegative: boolean;
  /** Without leading zeros, and so empty for zero. */
  readonly digits: string;
  readonly places: number;
}

export function isNumeral(text: unknown): text is string {
  return typeof text === "string" && NUMERAL.test(text);
}

function parse(text: unknown): Numeral | undefined {
  const match = typeof text === "string" ? NUMERAL.exec(text) : null;
  if (match === null) return undefined;
  const [, sign, whole, fraction = "", exponent = 0] = match;
  const digits = (whole! + fraction).replace(/^0+/, "");
  return { isNegative: sign === "-", digits, places: fraction.length - (digits === "" ? 0 : Number(exponent)) };
}

/** With exactly that many decimals; ties go to even. */
function fixedText(digits: string, places: number, decimals: number): string {
  const dropped = places - decimals;
  if (dropped <= 0) digits += filler("0", -dropped);
  else digits = dropped > digits.length ? "" : `${dropDigits(BigInt(digits), dropped)}`;
  return withPoint(digits, decimals);
}

function exponentText({ digits, places }: Numeral, precision: number | undefined): string {
  let last = digits.length - 1;
  while (last > 0 && digits[last] === "0") last--;
  const mantissa = fixedText(digits, Math.max(0, digits.length - 1), precision ?? Math.max(0, last));
  const exponent = digits === "" ? 0 : digits.length - 1 - places;
  return mantissa.startsWith("10") ? `${mantissa.replace("0", "")}e${exponent + 1}` : `${mantissa}e${exponent}`;
}

/**
 * The text of a decimal class under a number's spec; undefined if it is no numeral.
 * `round` calls one of the class's own methods with the precision, and gives undefined if it has none.
 */
export function formatNumeral(text: string, spec: Spec, round: (method: string) => unknown): string | undefined {
  const exact = parse(text);
  // Cut to a precision, these would read `In` and `Na`.
  if (exact === undefined) return /^(-?Infinity|NaN)$/.test(text) ? formatNumber(Number(text), spec, false) : undefined;
  const { precision, type } = spec;
  const isExponent = type === "e" || type === "E";
  const length = isExponent ? 0 : Math.max(exact.digits.length - exact.places, precision ?? exact.places);
  if (length > MAX_LENGTH || !Number.isSafeInteger(exact.places)) return TRUNCATED;

  const numeral =
    (precision === undefined ? undefined : parse(round(isExponent ? "toExponential" : "toFixed"))) ?? exact;
  const digits = isExponent
    ? exponentText(numeral, precision).replace("e", type)
    : fixedText(numeral.digits, numeral.places, precision ?? Math.max(0, numeral.places));
  const isNegative = exact.isNegative && (exact.digits !== "" || spec.plus || isExponent);
  return padDigits(isNegative ? "-" : spec.plus ? "+" : "", digits, spec, 3);
}
