import { isRadix, type FormatType } from "../../../runtime/format/format-types.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { Counts } from "../../../runtime/format/template.js";

const TYPES: Readonly<Record<FormatType, string>> = {
  "": "",
  x: "in lower-case hexadecimal",
  X: "in upper-case hexadecimal",
  o: "in octal",
  b: "in binary",
  e: "with an exponent, as in 1.5e3",
  E: "with an exponent, as in 1.5E3",
  g: "to significant digits, as in 1.23e3 or 0.00123",
  "%": "as a percentage, so that 0.07 is 7%",
};
const ALIGNMENTS = { "<": "aligned left", "^": "centred", ">": "aligned right" };

function flags(spec: Spec, counts: Counts | undefined): string[] {
  const width = counts?.width ? "as wide as an argument says" : spec.width > 0 && `at least ${spec.width} wide`;
  const precision = counts?.precision ? "as many as an argument says" : spec.precision;
  const counted =
    spec.type === "g" ? "digits" : `decimals${spec.debug || spec.type ? "" : " (of a string, characters)"}`;
  const parts = [
    width,
    spec.zero ? "padded with zeros" : spec.align && ALIGNMENTS[spec.align],
    !spec.zero && spec.fill !== " " && `filled with ${JSON.stringify(spec.fill)}`,
    spec.plus && "always with a sign",
    spec.grouping && `digits grouped by "${spec.grouping}"`,
    precision !== undefined && !isRadix(spec.type) && `${counted}: ${precision}`,
  ];
  return parts.filter((part) => typeof part === "string");
}

function numberParts(spec: Spec, counts: Counts | undefined): string[] {
  const prefix = spec.alternate && isRadix(spec.type) ? [`with the prefix 0${spec.type.toLowerCase()}`] : [];
  return [...(spec.type ? [TYPES[spec.type]] : []), ...prefix, ...flags(spec, counts)];
}

/** A spec in words. */
export function explainSpec(spec: Spec, counts: Counts | undefined): string {
  const parts = numberParts(spec, counts);
  if (!spec.debug)
    return (
      [spec.type ? "A number" : spec.alternate ? "Display, in its long form" : "Display", ...parts].join(", ") + "."
    );
  const debug = spec.alternate ? "Pretty Debug, one entry a line" : "Debug";
  if (spec.element === undefined) return parts.length > 0 ? `${debug}; each number ${parts.join(", ")}.` : `${debug}.`;
  return `${[debug, ...parts].join(", ")}; each number ${numberParts(spec.element, counts?.element).join(", ")}.`;
}
