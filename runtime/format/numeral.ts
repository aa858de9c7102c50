// The text of a decimal class, formatted as the exact number that it spells.

import { exponentText, generalText, roundedDigits, scientific, withPoint, type Exact } from "./exact.js";
import { generalCount, isExponent, PERCENT_SHIFT } from "./format-types.js";
import { MAX_LENGTH, TRUNCATED } from "./limits.js";
import { formatNumber, padDigits, signOf } from "./number.js";
import type { Spec } from "./spec.js";

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

interface Numeral extends Exact {
  readonly isNegative: boolean;
}

/** Calls one of the class's own methods, and gives undefined if it has none. */
type Round = (method: "toFixed" | "toExponential", decimals: number) => unknown;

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

/** Undefined if they are too many to print. */
function digitsOf(exact: Exact, { type, precision, alternate }: Spec, round: Round): string | undefined {
  if (!Number.isSafeInteger(exact.places)) return undefined;
  if (type === "g" || isExponent(type)) {
    const count = type === "g" ? generalCount(precision) : precision === undefined ? undefined : precision + 1;
    const rounded = scientific((count && parse(round("toExponential", count - 1))) || exact, count);
    return type === "g" ? generalText(rounded, alternate) : exponentText(rounded).replace("e", type);
  }
  const shift = type === "%" ? PERCENT_SHIFT : 0;
  if (Math.max(exact.digits.length - exact.places, precision ?? exact.places) > MAX_LENGTH) return undefined;
  const rounded = (precision === undefined ? undefined : parse(round("toFixed", precision + shift))) ?? exact;
  const decimals = precision ?? Math.max(0, rounded.places - shift);
  return withPoint(roundedDigits(rounded, decimals + shift), decimals) + type;
}

/** The text of a decimal class under a number's spec; undefined if it is no numeral. */
export function formatNumeral(text: string, spec: Spec, round: Round): string | undefined {
  const exact = parse(text);
  // Cut to a precision, these would read `In` and `Na`.
  if (exact === undefined) return /^(-?Infinity|NaN)$/.test(text) ? formatNumber(Number(text), spec, false) : undefined;
  const digits = digitsOf(exact, spec, round);
  if (digits === undefined) return TRUNCATED;
  const isNegative = exact.isNegative && (exact.digits !== "" || spec.plus || isExponent(spec.type));
  return padDigits(signOf(isNegative, digits, spec), digits, spec, 3);
}
