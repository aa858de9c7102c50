// The digits of the numbers that programs mostly hold. The engine's own conversion leaves optimized code,
// and puts each result in a cache that the garbage collector then has to copy.

import { POWERS_OF_TEN } from "../../format/decimal.js";
import { debugNumber } from "../../format/number.js";
import { dropZeros, makeRoom, writeByte, writeDigits, writeText } from "./byte-buffer.js";

const POINT = 46;
/** With the point. */
const MAX_DIGITS = 18;
/** Splits a double into halves whose products are exact (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
/** Far above the error of the arithmetic below. A decision that is closer than this is left to the engine. */
const DOUBT = 1e-5;

function digitCount(whole: number): number {
  if (whole < 1e4) return whole < 100 ? (whole < 10 ? 1 : 2) : whole < 1e3 ? 3 : 4;
  return whole < 1e6 ? (whole < 1e5 ? 5 : 6) : whole < 1e7 ? 7 : 8;
}

/** What rounding dropped from `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * A number from 0.01 to 1e8 that is not whole. Of its first 17 digits, the last eight are rounded to hundreds, tens or
 * ones: whichever first stays within half a unit of the double's last place.
 */
function writeFractional(at: number, value: number): number {
  const whole = value | 0;
  const count = digitCount(whole);
  const point = writeByte(writeDigits(at, whole, count), POINT);
  // One with at most two decimals is spared the search.
  const hundredths = Math.round(value * 100);
  if (hundredths / 100 === value) return dropZeros(writeDigits(point, (hundredths - whole * 100) | 0, 2));

  const places = 9 - count;
  const scale = POWERS_OF_TEN[places]!;
  const fraction = value - whole;
  const high = (fraction * scale) | 0;
  const exact = (fraction * scale - high + productError(fraction, scale)) * 1e8;
  const reach = (1 << (31 - Math.clz32(whole))) * 2 ** -53 * scale * 1e8;
  for (let step = 100; step >= 1 && whole > 0; step /= 10) {
    const low = Math.floor(exact / step + 0.5) * step;
    const distance = Math.abs(low - exact);
    if (Math.abs(distance - reach) < DOUBT || Math.abs(distance - step / 2) < DOUBT) break;
    if (distance < reach) {
      const end = writeDigits(point, low === 1e8 ? high + 1 : high, places);
      return dropZeros(low === 1e8 ? end : writeDigits(end, low | 0, 8));
    }
  }
  return writeText(at, debugNumber(value));
}

/** Writes what `debugNumber` gives. */
export function writeNumber(at: number, value: number): number {
  if (!(value >= 0.01 && value < 1e8)) return writeText(at, debugNumber(value));
  const whole = value | 0;
  at = makeRoom(at, MAX_DIGITS);
  return whole === value ? writeDigits(at, whole, digitCount(whole)) : writeFractional(at, value);
}
