// A spec in one sentence, for the type of its value.

import { generalCount, isRadix, type FormatType } from "../../runtime/format/format-types.js";
import type { Spec } from "../../runtime/format/spec.js";
import type { Counts } from "../../runtime/format/template.js";
import type { WrittenSpec } from "../../transformer/check/context.js";
import type { StaticType } from "../../transformer/semantics/static-type.js";
import { sortOf, type Sort } from "./sort.js";

const TYPES: Readonly<Record<FormatType, string>> = {
  "": "",
  x: "in lower-case hexadecimal",
  X: "in upper-case hexadecimal",
  o: "in octal",
  b: "in binary",
  e: "with an exponent after `e`",
  E: "with an exponent after `E`",
  g: "",
  "%": "as a percentage",
};
const NOUNS: Readonly<Record<Sort, string>> = {
  number: "the number",
  bigint: "the number",
  string: "the text",
  boolean: "the boolean",
  error: "the error",
  bytes: "the bytes",
  list: "the list",
  map: "the map",
  own: "the value",
  value: "the value",
};
const ALIGNMENTS = { "<": "aligned left", "^": "centred", ">": "aligned right" };

/** Undefined for a count that comes from an argument. */
function counted(count: number | undefined, noun: string): string {
  return count === undefined ? `as many ${noun}s as its argument says` : `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function precisionClause({ type, precision }: Spec, counts: Counts | undefined, sort: Sort): string {
  const isGiven = counts?.precision !== undefined;
  if (type === "g") return `to ${counted(isGiven ? undefined : generalCount(precision), "significant digit")}`;
  if ((precision === undefined && !isGiven) || isRadix(type)) return "";
  const [rounded, cut] = [`with ${counted(precision, "decimal")}`, `cut to ${counted(precision, "character")}`];
  if (sort === "number" || sort === "bigint" || type !== "") return rounded;
  return sort === "value" ? `${rounded} if it is a number and else ${cut}` : cut;
}

function widthClause(spec: Spec, counts: Counts | undefined, sort: Sort): string {
  if (spec.width === 0 && !counts?.width) return "";
  const room = counted(counts?.width ? undefined : spec.width, "character");
  if (spec.zero) return `padded with zeros to ${room}`;
  const isNumber = sort === "number" || sort === "bigint";
  const align = spec.align ?? (isNumber ? ">" : sort === "string" ? "<" : undefined);
  const fill = spec.fill === " " ? "" : ` filled with ${JSON.stringify(spec.fill)}`;
  return `${align ? `${ALIGNMENTS[align]} in` : "padded to"} ${room}${fill}`;
}

function clausesOf(spec: Spec, counts: Counts | undefined, sort: Sort): string[] {
  return [
    TYPES[spec.type],
    spec.alternate && isRadix(spec.type) ? `with the prefix 0${spec.type.toLowerCase()}` : "",
    precisionClause(spec, counts, sort),
    spec.plus ? "always with a sign" : "",
    spec.unsignedZero ? "without a minus if it rounds to zero" : "",
    spec.grouping ? `its digits grouped by "${spec.grouping}"` : "",
    widthClause(spec, counts, sort),
  ].filter((clause) => clause !== "");
}

function explainDebug(spec: Spec, counts: Counts | undefined, sort: Sort): string {
  if (sort === "string") return "the text in quotes, with special characters escaped";
  if (sort === "number" || sort === "bigint" || sort === "boolean")
    return [`${NOUNS[sort]} for debugging`, ...clausesOf(spec, counts, sort)].join(", ");
  const whole = `all that ${NOUNS[sort]} ${sort === "bytes" ? "hold" : "holds"}, ${spec.alternate ? "one entry a line" : "on one line"}`;
  const outer = spec.element ? widthClause(spec, counts, sort) : "";
  const inner = spec.element ? clausesOf(spec.element, counts?.element, "number") : clausesOf(spec, counts, "number");
  return [whole, outer, inner.length > 0 ? `and each number in it ${inner.join(", ")}` : ""].filter(Boolean).join(", ");
}

function explainDisplay(spec: Spec, counts: Counts | undefined, sort: Sort): string {
  const clauses = clausesOf(spec, counts, sort);
  const isLong = spec.alternate && spec.type === "";
  const openings: Partial<Record<Sort, string>> = {
    error: `the error's message${isLong ? " and those of its causes" : ""}`,
    own: `the value's own text${isLong ? " in its long form" : ""}`,
    value: isLong ? "the value, and if it is an error its causes too" : "the value",
  };
  const opening = openings[sort] ?? NOUNS[sort];
  return clauses.length === 0 ? opening : `${opening}${isLong && sort in openings ? "," : ""} ${clauses.join(", ")}`;
}

export function explainSpec(
  { spec, counts }: Pick<WrittenSpec, "spec" | "counts">,
  types: readonly StaticType[],
): string {
  return `Prints ${(spec.debug ? explainDebug : explainDisplay)(spec, counts, sortOf(types))}.`;
}
