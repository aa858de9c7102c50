import { plainDigits } from "../format/decimal.js";
import { formatNumber } from "../format/number.js";
import { formatNumeral } from "../format/numeral.js";
import { padToWidth } from "../format/pad.js";
import { hasOnly, type Spec } from "../format/spec.js";
import { isNative } from "../value/reflect.js";
import { displayType, type NumberForms } from "./display.js";

function decimalClassText(object: object, text: string, spec: Spec): string | undefined {
  const round = (name: string, decimals: number): unknown => {
    const method = Reflect.get(object, name) as unknown;
    return typeof method === "function" && !isNative(method) ? method.call(object, decimals) : undefined;
  };
  const shownAs = { ...spec, type: displayType(spec), debug: false, element: undefined };
  return hasOnly(shownAs, "fill", "align", "alternate", "width") ? undefined : formatNumeral(text, shownAs, round);
}

export const ALL_FORMS: NumberForms = {
  numberText: (value, spec) => formatNumber(value, spec, false),
  decimalClassText,
};

/** For a spec that has at most a fill, an alignment, a width and `#`. */
export const PADDED_ONLY: NumberForms = {
  numberText(value, spec) {
    const isFinite = typeof value === "bigint" || Number.isFinite(value);
    return padToWidth(!isFinite ? `${value}` : value < 0 ? `-${plainDigits(-value)}` : plainDigits(value), spec, ">");
  },
  decimalClassText: () => undefined,
};
