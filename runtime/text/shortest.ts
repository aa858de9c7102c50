// `${magnitude}` for the numbers that programs mostly hold. The engine's own conversion leaves optimized code,
// and puts each result in a cache that the garbage collector then has to copy.

import { pointAndFraction, POWERS_OF_TEN } from "./decimal.js";
import { debugNumber } from "./number.js";

const ZERO = 48;
const POINT = 46;
/** Splits a double into halves whose products are exact (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
/** Far above the error of the arithmetic below. A decision that is closer than this is left to the engine. */
const DOUBT = 1e-5;

/** Character codes, reused, by the length of the text. */
const buffers = /* @__PURE__ */ Array.from({ length: 19 }, (_, length) => Array.from({ length }, () => ZERO));

/** 0 to 999, and from index 1000 the same with leading zeros. */
const triples = /* @__PURE__ */ Array.from({ length: 2000 }, (_, index) => `${index}`.slice(index < 1000 ? 0 : 1));

function wholeDigits(whole: number): string {
  let low = "";
  for (let rest; whole >= 1000; whole = rest) {
    rest = (whole / 1000) | 0;
    low = triples[whole - rest * 1000 + 1000]! + low;
  }
  return triples[whole]! + low;
}

function digitCount(whole: number): number {
  let count = 1;
  while (whole >= POWERS_OF_TEN[count]!) count++;
  return count;
}

function writeDigits(codes: number[], start: number, count: number, number: number): void {
  for (let index = start + count - 1; index >= start; index--) {
    const rest = (number / 10) | 0;
    codes[index] = ZERO + number - rest * 10;
    number = rest;
  }
}

/** The decimals come in two parts, so that each is a small integer. Zeros at their end are dropped. */
function numeral(whole: number, high: number, highCount: number, low: number, lowCount: number): string {
  for (; lowCount > 0 && low % 10 === 0; lowCount--) low = (low / 10) | 0;
  for (; lowCount === 0 && high % 10 === 0; highCount--) high = (high / 10) | 0;
  const count = digitCount(whole);
  const codes = buffers[count + 1 + highCount + lowCount]!;
  writeDigits(codes, 0, count, whole);
  codes[count] = POINT;
  writeDigits(codes, count + 1, highCount, high);
  writeDigits(codes, count + 1 + highCount, lowCount, low);
  return String.fromCharCode(...codes);
}

/** What rounding dropped from `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * A number from 1 to 1e8 that is not whole. Of its first 17 digits, the last eight are rounded to hundreds, tens or
 * ones: whichever first stays within half a unit of the double's last place.
 */
function fractional(value: number, whole: number): string {
  const places = 9 - digitCount(whole);
  const scale = POWERS_OF_TEN[places]!;
  const fraction = value - whole;
  const high = (fraction * scale) | 0;
  const exact = (fraction * scale - high + productError(fraction, scale)) * 1e8;
  const reach = (1 << (31 - Math.clz32(whole))) * 2 ** -53 * scale * 1e8;
  for (let step = 100; step >= 1; step /= 10) {
    const low = Math.floor(exact / step + 0.5) * step;
    const distance = Math.abs(low - exact);
    if (Math.abs(distance - reach) < DOUBT || Math.abs(distance - step / 2) < DOUBT) break;
    if (distance < reach)
      return low === 1e8
        ? numeral(whole, high + 1, places, 0, 0)
        : numeral(whole, high, places, low | 0, low > 0 ? 8 : 0);
  }
  return debugNumber(value);
}

/** `debugNumber`, but faster. */
export function quickNumber(value: number): string {
  const whole = value | 0;
  if (whole === value && whole > 0) return wholeDigits(whole);
  if (!(value >= 0.01 && value < 1e8)) return debugNumber(value);
  // One with at most two decimals is spared the search.
  const hundredths = Math.round(value * 100);
  if (hundredths / 100 !== value) return whole > 0 ? fractional(value, whole) : debugNumber(value);
  const cents = (hundredths - whole * 100) | 0;
  return wholeDigits(whole) + (cents % 10 === 0 ? pointAndFraction(cents / 10, 1) : pointAndFraction(cents, 2));
}
