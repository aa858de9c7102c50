// What holes compile to under `trustTypes`: the value is converted to its static type, so no Debug code is needed.

import { fixedDigits, plainDigits } from "../format/decimal.js";
import { quote } from "../format/escape.js";
import { MAX_LENGTH, truncate } from "../format/limits.js";
import { formatNumber } from "../format/number.js";
import { codePointLength, cutAndPad, surround } from "../format/pad.js";
import { DISPLAY, type Align, type Spec } from "../format/spec.js";
import { displayWith } from "../text/display.js";
import { ALL_FORMS, PADDED_ONLY } from "../text/number-forms.js";
import { withoutDebug } from "../text/plain-display.js";
import { joined } from "./joined.js";
import type { Words } from "./worded.js";

/** A hole of type string, under any spec. */
export function trustedText(value: unknown, spec?: Spec): string {
  return spec === undefined ? String(value) : cutAndPad(String(value), spec);
}

/** `{:<18}` on a string. */
export function trustedPad(value: unknown, width: number, align: Align = "<", fill = " "): string {
  const text = String(value);
  return surround(text, width - codePointLength(text), align, fill);
}

/** A hole of type number that has at most a precision and a width. */
export function trustedDecimal(value: unknown, precision?: number, width = 0, align: Align = ">", fill = " "): string {
  const number = Number(value);
  const magnitude = Math.abs(number);
  let digits = `${magnitude}`;
  if (Number.isFinite(number))
    digits = precision === undefined ? plainDigits(magnitude) : fixedDigits(magnitude, precision);
  if (number < 0) digits = `-${digits}`;
  return surround(digits, width - digits.length, align, fill);
}

/** A hole of type number or bigint, under any spec. A bigint stays one, because converting it would lose digits. */
export function trustedNumber(value: unknown, spec: Spec): string {
  return formatNumber(typeof value === "bigint" ? value : Number(value), spec, spec.debug);
}

export function trustedBoolean(value: unknown, spec?: Spec): string {
  return trustedText(Boolean(value), spec);
}

/** `{:?}` on a string. */
export function trustedQuote(value: unknown): string {
  return truncate(quote(String(value)), MAX_LENGTH);
}

const PADDED = /* @__PURE__ */ withoutDebug(PADDED_ONLY);
const IN_ANY_FORM = /* @__PURE__ */ withoutDebug(ALL_FORMS);

/** Under `"trustTypes": "all"`, any other hole whose Display asks nothing of Debug, and whose spec only pads. */
export function trustedDisplay(value: unknown, spec = DISPLAY): string {
  return typeof value === "string" && spec === DISPLAY ? value : displayWith(PADDED, value, spec);
}

/** The same under any other spec. */
export function trustedValue(value: unknown, spec: Spec): string {
  return displayWith(IN_ANY_FORM, value, spec);
}

/** There too, `join` of such values. Only its `toString` differs, which would bring Debug. */
export function trustedJoin(items: Iterable<unknown>, separator: string, words?: Words): unknown {
  return joined(items, separator, trustedToString, words);
}

function trustedToString(this: unknown): string {
  return trustedDisplay(this);
}
