// The names that a row gives: to enum members, to brands, and to marked object types.

import { escapeName, isIdentifier, quote } from "../../runtime/format/escape.js";
import type { Marks } from "../marks/read/marks.js";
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

/** The values that can only be one enum's member here. Of two names for one value, the first counts. */
export function enumNamesOf(marks: Marks, types: readonly StaticType[]): Pick<PlannedRow, "names" | "flags"> {
  const enums = new Set(types.map((type) => marks.enumOf(type)).filter((members) => members !== undefined));
  const names = new Map<number | string, string>();
  for (const members of enums) {
    for (const member of members) {
      const { value } = member;
      const holders = types.filter(({ kind, literal }) => kind === typeof value && (literal ?? value) === value);
      // Narrowing can be out of date, so a lone enum lends all its names.
      const isClear = holders.length > 0 ? holders.every((type) => marks.enumOf(type) === members) : enums.size === 1;
      if (isClear && !names.has(value)) names.set(value, memberText(member));
    }
  }
  if (names.size === 0) return {};
  const [members] = enums;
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

/** `tag` is what the value is known to have. It is left out only where the name tells it. */
export function markedNameOf(
  marks: Marks,
  objects: readonly StaticType[],
  tag?: Tag,
): Pick<PlannedRow, "name" | "omits"> {
  const candidates = objects.filter((type) => type.kind === "object" && type.derivedName === undefined);
  const all = candidates.map((type) => marks.of(type));
  const [first] = all;
  if (first === undefined || !all.every((mark) => mark && mark.union?.key === first.union?.key)) return {};
  const { union } = first;
  const ownName = candidates.length === 1 ? first.name : undefined;
  if (union === undefined) return ownName === undefined ? {} : { name: escapeName(ownName) };

  const values = new Set(candidates.flatMap((type) => tagValuesOf(type, union.key)!));
  if (values.size > 1) values.delete(undefined);
  if (ownName !== undefined) return { name: escapeName(ownName), omits: values.size === 1 ? union.key : undefined };
  const known = tag?.[0] === union.key ? [tag[1]] : [...values];
  const name = known.length === 1 ? union.tagNames.get(known[0]) : undefined;
  return name === undefined ? { name: escapeName(union.name) } : { name: escapeName(name), omits: union.key };
}
