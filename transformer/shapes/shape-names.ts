// The names that a row gives: to enum members, to brands, and to marked object types.

import { escapeName, isIdentifier, quote } from "../../runtime/format/escape.js";
import type { MarkedUnion } from "../marks/read/marked-union.js";
import type { Marks, TypeMark } from "../marks/read/marks.js";
import { tagValuesOf } from "../semantics/discriminant.js";
import type { EnumMember, StaticType, TagValue } from "../semantics/static-type.js";
import { isComposite } from "./hiding.js";
import type { PlannedRow } from "./shape-plan.js";

export type Tag = readonly [key: string, value: TagValue];

export function derivedNameOf(marks: Marks, types: readonly StaticType[]): string | undefined {
  const [only, ...others] = types.filter(isComposite);
  return others.length === 0 && types.every((type) => !marks.enumOf(type)) ? only?.derivedName : undefined;
}

function memberText({ enumName, name }: EnumMember): string {
  return escapeName(enumName) + (isIdentifier(name) ? `.${escapeName(name)}` : `[${quote(name)}]`);
}

/** The values that can only be one enum's member here. Of two members with one value, the first counts. */
export function clearMembersOf(marks: Marks, types: readonly StaticType[]): EnumMember[] {
  const enums = new Set(types.map((type) => marks.enumOf(type)).filter((members) => members !== undefined));
  const found = new Map<number | string, EnumMember>();
  for (const members of enums) {
    for (const member of members) {
      const { value } = member;
      const holders = types.filter(({ kind, literal }) => kind === typeof value && (literal ?? value) === value);
      // Narrowing can be out of date, so a lone enum lends all its members.
      const isClear = holders.length > 0 ? holders.every((type) => marks.enumOf(type) === members) : enums.size === 1;
      if (isClear && !found.has(value)) found.set(value, member);
    }
  }
  return [...found.values()];
}

export function enumNamesOf(marks: Marks, types: readonly StaticType[]): Pick<PlannedRow, "names" | "flags"> {
  const names = new Map(clearMembersOf(marks, types).map((member) => [member.value, memberText(member)]));
  if (names.size === 0) return {};
  const members = types.map((type) => marks.enumOf(type)).find(Boolean);
  const flags = members![0]!.isFlag && types.every((type) => type.kind !== "number" || marks.enumOf(type) === members);
  // Flags are written in the order of their declarations.
  return flags ? { names: [...names], flags } : { names: [...names].sort(([, a], [, b]) => (a < b ? -1 : 1)) };
}

/** A brand names a primitive where no other type of that kind can be. */
export function brandsOf(marks: Marks, types: readonly StaticType[]): PlannedRow["brands"] {
  const kinds = [...new Set(types.flatMap((type) => (marks.brandOf(type) === undefined ? [] : type.kind)))].sort();
  const brands = kinds.flatMap((kind): [string, string][] => {
    const [brand, ...others] = new Set(types.filter((type) => type.kind === kind).map((type) => marks.brandOf(type)));
    return others.length === 0 ? [[kind, escapeName(brand!)]] : [];
  });
  return brands.length > 0 ? brands : undefined;
}

/** As they are declared. Each generation of TypeScript lists them in its own order. */
function keysInOrder(type: StaticType): string[] {
  const places = type.propertyNames().map((key) => {
    const [node] = type.property(key)!.declarations();
    return { key, path: node?.getSourceFile().fileName ?? "", position: node?.pos ?? 0 };
  });
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return places
    .sort((a, b) => compare(a.path, b.path) || a.position - b.position || compare(a.key, b.key))
    .map(({ key }) => key);
}

/** `tag` is what the value is known to have, and `within` is as `Marks.of` takes it. */
export function markedNameOf(
  marks: Marks,
  objects: readonly StaticType[],
  { tag, within }: { readonly tag?: Tag | undefined; readonly within?: MarkedUnion | null | undefined },
): Pick<PlannedRow, "name" | "omits" | "style" | "order"> {
  const candidates = objects.filter((type) => type.kind === "object" && type.derivedName === undefined);
  const all = candidates.map((type) => marks.of(type, within));
  const [first] = all;
  if (first === undefined || !all.every((mark) => mark && mark.union?.key === first.union?.key)) return {};
  const named = nameOf(first, candidates, tag);
  // Members that share a tag cannot be told apart, so only labels can say which fields are shown.
  const style = candidates.length === 1 ? first.style : undefined;
  return named.name && style ? { ...named, style, order: keysInOrder(candidates[0]!) } : named;
}

/** The tag is left out only where the name tells it. */
function nameOf(
  { name: given, union }: TypeMark,
  candidates: readonly StaticType[],
  tag: Tag | undefined,
): Pick<PlannedRow, "name" | "omits"> {
  const ownName = candidates.length === 1 ? given : undefined;
  if (union === undefined) return ownName === undefined ? {} : { name: escapeName(ownName) };

  const values = new Set(candidates.flatMap((type) => tagValuesOf(type, union.key)!));
  if (values.size > 1) values.delete(undefined);
  if (ownName !== undefined) return { name: escapeName(ownName), omits: values.size === 1 ? union.key : undefined };
  const known = tag?.[0] === union.key ? [tag[1]] : [...values];
  const name = known.length === 1 ? union.tagNames.get(known[0]) : undefined;
  return name === undefined ? { name: escapeName(union.name) } : { name: escapeName(name), omits: union.key };
}
