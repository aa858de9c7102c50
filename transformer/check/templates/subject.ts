// A value under a spec, and which specs a type can take.

import type * as ts from "typescript";
import { isRadix, type FormatType } from "../../../runtime/format/format-types.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { Placeholder } from "../../../runtime/format/template.js";
import type { StaticType } from "../../semantics/static-type.js";
import type { Context } from "../context.js";
import type { Slip } from "./tag-slips.js";

/** A value and the spec that it is formatted under. */
export interface Subject extends Pick<Placeholder, "spec" | "counts" | "ranges" | "range"> {
  readonly place: "tag" | "format" | "field" | "call";
  readonly types: readonly StaticType[];
  /** The value's expression; undefined for a field, and for a property of `format`'s last argument. */
  readonly expression: ts.Expression | undefined;
  /** Set where the text after the hole is a spec but for its colon. */
  readonly slip?: Slip | undefined;
}

/** The method by which a class takes each type. `g` and `%` have none. */
export const TRAITS: Readonly<Record<FormatType, string | undefined>> = {
  "": "Display",
  x: "LowerHex",
  X: "UpperHex",
  o: "Octal",
  b: "Binary",
  e: "LowerExp",
  E: "UpperExp",
  g: undefined,
  "%": undefined,
};

export function isNullish({ kind }: StaticType): boolean {
  return kind === "null" || kind === "undefined";
}

/** A number, a bigint or a decimal class. */
export function isNumeric(type: StaticType): boolean {
  if (type.kind === "number" || type.kind === "bigint") return true;
  return type.hasToString && !type.traits.has("Display") && type.property("toFixed") !== undefined;
}

function takes(type: StaticType, { type: letter, alternate }: Pick<Spec, "type" | "alternate">): boolean {
  const { kind } = type;
  if (kind === "any" || kind === "number" || kind === "bigint" || type.traits.has(TRAITS[letter] ?? "")) return true;
  if (type.isSecret) return false;
  if (isRadix(letter)) return kind === "bytes" && (letter === "x" || letter === "X");
  if (letter !== "") return type.hasToString && !type.traits.has("Display") && kind !== "error";
  if (kind === "string" || kind === "boolean" || kind === "error" || type.hasToString) return true;
  // What a `catch` gives is unknown, and `{:#}` is how to print it.
  return alternate && type.isAnyValue;
}

/** For `join` and `columns`, the types of what they wrap. */
export function itemsOrSelf(types: readonly StaticType[], seen = new Set<StaticType>()): readonly StaticType[] {
  return types.flatMap((type) => {
    if (type.joined === undefined) return type;
    return seen.has(type) ? [] : itemsOrSelf(type.joined, new Set(seen).add(type));
  });
}

/** Whether the words of `@display` are what the spec asks for. */
export function takesWords({ debug, type }: Spec): boolean {
  return !debug && type === "";
}

export function withoutWorded(
  { wordings, file, printedIn = file }: Context,
  types: readonly StaticType[],
): readonly StaticType[] {
  const worded = wordings.ofObjects(printedIn, types);
  return worded.size === 0 ? types : types.filter((type) => !worded.has(type));
}

/** Those of the types that cannot be formatted under the spec. */
export function lacking(types: readonly StaticType[], spec: Spec): StaticType[] {
  const unfit = spec.debug ? [] : types.filter((type) => !takes(type, spec));
  // Under `g` and `%`, a Display may stand in for a missing number, as in ``share ?? formatArgs`n/a` ``.
  const takesStandIn = TRAITS[spec.type] === undefined && unfit.length < types.length;
  return takesStandIn ? unfit.filter((type) => !type.traits.has("Display")) : unfit;
}
