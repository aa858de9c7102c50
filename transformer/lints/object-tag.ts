// Which values JavaScript prints as a tag, such as `[object Object]` or `[object Map]`.

import type { Context } from "../check/context.js";
import type { StaticType } from "../semantics/static-type.js";
import type { Subtype } from "../semantics/subtypes.js";

/** An array's text is that of its items, with commas between. */
export function isArray(type: StaticType): boolean {
  return (type.kind === "list" || type.kind === "bytes") && type.property("join") !== undefined;
}

/** A Buffer has no Display, but `+` gives its text. So does a function's own `toString`, as on Redux's action creators. */
export function hasTextOfItsOwn(type: StaticType): boolean {
  if (type.kind === "bytes") return type.property("readUInt8") !== undefined;
  return type.kind === "function" && Boolean(type.property("toString")?.declarations().length);
}

/** For an array, the types of its innermost items. */
function printedTypes(type: StaticType, seen = new Set<StaticType>()): StaticType[] {
  if (type.hasToString || !isArray(type)) return [type];
  // A generic type may unfold without end.
  if (seen.has(type) || seen.size > 50) return [];
  seen.add(type);
  return type.itemTypes().flatMap((item) => printedTypes(item, seen));
}

function printsTag(type: StaticType): boolean {
  const isData = type.kind === "object" || type.kind === "map" || type.kind === "list" || type.kind === "bytes";
  return isData && !type.hasToString && !type.isAnyValue && !(type.traits.has("Display") && type.mayDeriveToString);
}

export function mayPrintObjectTag(type: StaticType): boolean {
  return printedTypes(type).some(printsTag);
}

/** A string fits `{}` and `{ length: number }`, and an error fits any type with a `message`. */
function fitsBuiltIn(type: StaticType): boolean {
  if (type.kind !== "object" || type.contents().others?.length || type.provenance() === "own class") return false;
  const names = type.propertyNames();
  return names.includes("message") || names.every((name) => name in String.prototype);
}

/** Every error and a good many classes have a `name`, so that alone does not make one a `{ name: string }`. */
export function mayStandFor({ type: other, ancestors }: Subtype, type: StaticType): boolean {
  if (ancestors.has(type.declaration)) return true;
  return type.propertyNames().some((name) => name !== "name" && other.property(name)) && type.accepts(other);
}

function hasOwnText({ type }: Subtype): boolean {
  return type.hasToString || type.kind === "error" || type.mayDeriveToString;
}

/** A type only says what a value has at least. So this is false where a value with a text of its own could have the type. */
export function isSureOfObjectTag({ types }: Context, type: StaticType): boolean {
  const isSure = (part: StaticType): boolean =>
    printsTag(part) &&
    !fitsBuiltIn(part) &&
    part.provenance() !== "library class" &&
    !types.subtypes().some((other) => hasOwnText(other) && mayStandFor(other, part));
  const parts = printedTypes(type);
  return parts.length > 0 && parts.every(isSure);
}
