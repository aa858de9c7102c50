import { isNullish, isNumeric, itemsOrSelf } from "../../transformer/check/templates/subject.js";
import type { StaticType } from "../../transformer/semantics/static-type.js";

/** What a value is, as far as the words and the sample for a spec go. "own" has a text that its own code makes. */
export type Sort = "number" | "bigint" | "string" | "boolean" | "error" | "bytes" | "list" | "map" | "own" | "value";

function sortOfOne(type: StaticType): Sort {
  const { kind } = type;
  if (type.traits.size > 0 && kind !== "error") return "own";
  if (kind === "bigint" || kind === "string" || kind === "boolean" || kind === "error") return kind;
  if (kind === "bytes" || kind === "list" || kind === "map") return kind;
  return isNumeric(type) ? "number" : type.hasToString ? "own" : "value";
}

/** "value" where the types are of several sorts, or not known. */
export function sortOf(types: readonly StaticType[]): Sort {
  const [only = "value", another] = new Set(
    itemsOrSelf(types).flatMap((type) => (isNullish(type) ? [] : sortOfOne(type))),
  );
  return another === undefined ? only : "value";
}

/** Of the items of a list or the values of a map. */
export function innerSortOf(types: readonly StaticType[]): Sort {
  return sortOf(types.flatMap((type) => (type.kind === "map" ? (type.contents().values ?? []) : type.itemTypes())));
}
