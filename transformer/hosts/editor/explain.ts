import type { Spec } from "../../../runtime/format/spec.js";
import type { Counts } from "../../../runtime/format/template.js";

const TYPES = {
  "": "",
  x: "in lower-case hexadecimal",
  X: "in upper-case hexadecimal",
  o: "in octal",
  b: "in binary",
  e: "with an exponent, as in 1.5e3",
  E: "with an exponent, as in 1.5E3",
};
const ALIGNMENTS = { "<": "aligned left", "^": "centred", ">": "aligned right" };

function flags(spec: Spec, counts: Counts | undefined, isRadix: boolean): string[] {
  const width = counts?.width ? "as wide as an argument says" : spec.width > 0 && `at least ${spec.width} wide`;
  const precision = counts?.precision ? "as many as an argument says" : spec.precision;
  const parts = [
    width,
    spec.zero ? "padded with zeros" : spec.align && ALIGNMENTS[spec.align],
    !spec.zero && spec.fill !== " " && `filled with ${JSON.stringify(spec.fill)}`,
    spec.plus && "always with a sign",
    spec.grouping && `digits grouped by "${spec.grouping}"`,
    precision !== undefined && !isRadix && `decimals${spec.debug ? "" : " (of a string, characters)"}: ${precision}`,
  ];
  return parts.filter((part) => typeof part === "string");
}

function numberParts(spec: Spec, counts: Counts | undefined): string[] {
  const isRadix = /[xXob]/.test(spec.type);
  const prefix = spec.alternate && isRadix ? [`with the prefix 0${spec.type.toLowerCase()}`] : [];
  return [...(spec.type ? [TYPES[spec.type]] : []), ...prefix, ...flags(spec, counts, isRadix)];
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
