// Spans of time as people type them.

import { dropDigits } from "../../format/exact.js";
import { unicodePattern } from "../../format/unicode-pattern.js";

const SECOND = 1_000_000_000n;
const UNITS: readonly (readonly [names: RegExp, nanos: bigint])[] = [
  [/^(ns|nsecs?|nanos?|nanoseconds?)$/, 1n],
  [/^([uµμ]s|[uµμ]secs?|micros?|microseconds?)$/, 1000n],
  [/^(ms|msecs?|millis?|milliseconds?)$/, 1_000_000n],
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(m|mins?|minutes?)$/, 60_000_000_000n],
  [/^(h|hrs?|hours?)$/, 3_600_000_000_000n],
  [/^(d|days?)$/, 86_400_000_000_000n],
  [/^(w|wks?|weeks?)$/, 604_800_000_000_000n],
];
const OF_THE_CALENDAR = /^(mo|mos|mon|mths?|months?|y|yrs?|years?)$/;
/** A number, its unit, and what may stand between it and the next number. */
const PART = /* @__PURE__ */ unicodePattern(
  "(\\d*\\.\\d+|\\d+)\\s*(\\p{L}*)(?:\\s*(?:,\\s*)?(?:and\\s+)?(?=[\\d.]))?",
  "y",
);
const ISO_8601 = /^p((?:[\d.,]+[ymwd])*)(?:t((?:[\d.,]+[hms])+))?$/;
const FORMS = 'write numbers with units from ns to weeks, as in "1.5s", "1h 30m" or "PT1H30M"';

/** ISO 8601 in the ordinary spelling. Its `M` is a month before the `T`, and its comma is a point. */
function fromIso(text: string): string {
  const [, date, time = ""] = ISO_8601.exec(text) ?? [];
  return date === undefined ? text : (date.replace("m", "mo") + time).replaceAll(",", ".");
}

/** Whole nanoseconds, or the cause of the refusal and what to write. */
export function parseDuration(written: string): bigint | string {
  const signed = written.trim().toLowerCase();
  const text = fromIso(signed.replace(/^[+-]/, ""));
  if (/^0+(\.0+)?$/.test(text)) return 0n;
  if (/\d,\d/.test(text)) return 'a comma may mean decimals or thousands; write "1.5h" or "1500ms"';
  if (/^\d+:\d/.test(text)) return 'it does not say which part is minutes; write "1h 30m" or "1m 30s"';

  const parts = new Map<bigint, readonly [digits: bigint, places: number]>();
  PART().lastIndex = 0;
  do {
    const [, amount, name] = PART().exec(text) ?? [];
    if (amount === undefined || name === undefined) return `it is not numbers with units; ${FORMS}`;
    if (name === "" && PART().lastIndex === text.length)
      return `${amount} has no unit; write "${amount}s", "${amount}ms" or the like`;
    if (OF_THE_CALENDAR.test(name)) return 'months and years differ in length; write days, as in "30d"';
    const unit = UNITS.find(([names]) => names.test(name))?.[1];
    if (unit === undefined) return `${name === "" ? `${amount} has no unit` : `"${name}" is no unit`}; ${FORMS}`;
    if (parts.has(unit)) return `it has the unit "${name}" twice; write their sum`;
    const [whole, fraction = ""] = amount.split(".") as [string, string?];
    parts.set(unit, [BigInt(whole + fraction), fraction.length]);
  } while (PART().lastIndex < text.length);

  // Summed exactly, and rounded once.
  const places = Math.max(...[...parts.values()].map((part) => part[1]));
  let sum = 0n;
  for (const [unit, [digits, own]] of parts) sum += dropDigits(digits * unit, own - places);
  return signed.startsWith("-") ? -dropDigits(sum, places) : dropDigits(sum, places);
}
