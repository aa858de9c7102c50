// Takes one place inside a value, and gives what its types add there: a row, with links to the places inside.

import { escapeName, isIdentifier, quote } from "../../runtime/format/escape.js";
import type { Spec } from "../../runtime/format/spec.js";
import type { Hiding } from "../../runtime/shared/shape.js";
import { discriminantOf, groupedBy, tagValuesOf, type Discriminant } from "../semantics/discriminant.js";
import type { Contents, EnumMember, PropertyMark, StaticType, TagValue } from "../semantics/index.js";
import { isDataObject } from "../semantics/marked-types.js";
import type { PlannedRow, ShapePlan } from "../shape-plan.js";
import { contentsOf, hidesAnything, isComposite } from "./hiding.js";

/** Somewhere inside a value, with all the types that can be there. */
export interface Place {
  readonly types: readonly StaticType[];
  /** These three are what the property that holds the value says of it. */
  readonly hide?: Hiding | undefined;
  readonly label?: string | undefined;
  readonly spec?: Spec | undefined;
  /** Inside a value whose tag fits no member of its marked union. */
  readonly onlyHides?: true | undefined;
  /** For a member of a union: the value that its tag was seen to have, where that gives the name. */
  readonly tag?: readonly [key: string, value: TagValue] | undefined;
  /** For a member of a union: the other members, if a class hides anything in them. That is hidden here too. */
  readonly siblings?: readonly StaticType[] | undefined;
}

type Link = (place: Place) => ShapePlan | undefined;

const STRICTEST_FIRST = ["skip", "redact", "copies"] as const;

export function isUnknown({ kind }: StaticType): boolean {
  return kind === "any" || kind === "unknown";
}

/** `contents` stands for that of the place's types. */
export function rowOf(place: Place, link: Link, contents?: Contents): PlannedRow {
  const { types, hide, label, spec, onlyHides } = place;
  const objects = types.filter((type) => isDataObject(type) && contentsOf(type).fields);
  const isNamed = !onlyHides && !types.some(isUnknown);
  const discriminant = isNamed ? usefulDiscriminant(objects, place) : undefined;
  const isMarkedUnion = discriminant !== undefined && objects.some(({ mark }) => mark);
  const all = contents ? [contents] : types.map(contentsOf);
  return {
    hide,
    label,
    spec,
    of: derivedNameOf(types),
    ...(isNamed && { ...enumNamesOf(types), brands: brandsOf(types) }),
    ...(isNamed && (discriminant ? variantsOf(discriminant, place, link) : markedNameOf(objects, place))),
    ...itemsOf(all, (inner) => link({ types: inner, onlyHides })),
    ...fieldsOf(all, { ...place, onlyHides: onlyHides ?? (isMarkedUnion || undefined) }, link),
  };
}

function derivedNameOf(types: readonly StaticType[]): string | undefined {
  const [only, ...others] = types.filter(isComposite);
  return others.length === 0 && types.every(({ enumMembers }) => !enumMembers) ? only?.derivedName : undefined;
}

function memberText({ enumName, name }: EnumMember): string {
  return escapeName(enumName) + (isIdentifier(name) ? `.${escapeName(name)}` : `[${quote(name)}]`);
}

/** The values that can only be one enum's member here. Of two names for one value, the first counts. */
function enumNamesOf(types: readonly StaticType[]): Pick<PlannedRow, "names" | "flags"> {
  const enums = new Set(types.flatMap(({ enumMembers }) => (enumMembers ? [enumMembers] : [])));
  const names = new Map<number | string, string>();
  for (const members of enums) {
    for (const member of members) {
      const { value } = member;
      const holders = types.filter(({ kind, literal }) => kind === typeof value && (literal ?? value) === value);
      // Narrowing can be out of date, so a lone enum lends all its names.
      const isClear =
        holders.length > 0 ? holders.every(({ enumMembers }) => enumMembers === members) : enums.size === 1;
      if (isClear && !names.has(value)) names.set(value, memberText(member));
    }
  }
  if (names.size === 0) return {};
  const [members] = enums;
  const flags = members![0]!.isFlag && types.every((type) => type.kind !== "number" || type.enumMembers === members);
  // Flags are written in the order of their declarations.
  return flags ? { names: [...names], flags } : { names: [...names].sort(([, a], [, b]) => (a < b ? -1 : 1)) };
}

/** A brand names a primitive where no other type of that kind can be. */
function brandsOf(types: readonly StaticType[]): PlannedRow["brands"] {
  const kinds = [...new Set(types.flatMap(({ kind, brand }) => (brand === undefined ? [] : kind)))].sort();
  const brands = kinds.flatMap((kind): [string, string][] => {
    const [brand, ...others] = new Set(types.filter((type) => type.kind === kind).map((type) => type.brand));
    return others.length === 0 ? [[kind, escapeName(brand!)]] : [];
  });
  return brands.length > 0 ? brands : undefined;
}

/** Undefined where one row serves all members: none is marked, and no two have different things under one key. */
function usefulDiscriminant(objects: readonly StaticType[], { tag }: Place): Discriminant | undefined {
  const [first] = objects;
  if (objects.length === 1) {
    // A nameless member with several tags has a name for each.
    const key = first!.mark?.name === undefined && tag === undefined ? first!.mark?.union?.key : undefined;
    return key !== undefined && tagValuesOf(first!, key)!.length > 1 ? groupedBy(key, objects) : undefined;
  }
  const discriminant = discriminantOf(objects);
  // The members of one group may not differ in another property either.
  if (discriminant === undefined || discriminant.key === tag?.[0]) return undefined;
  return objects.some(({ mark }) => mark) || hasConflict(objects, discriminant.key) ? discriminant : undefined;
}

function hasConflict(objects: readonly StaticType[], tagKey: string): boolean {
  const seen = new Map<string, readonly StaticType[]>();
  const mayBeNamed = (type: StaticType): boolean =>
    type.enumMembers !== undefined || type.brand !== undefined || isComposite(type);
  return objects.some((object) =>
    [...contentsOf(object).fields!].some(([key, types]) => {
      const others = seen.get(key) ?? types;
      seen.set(key, others);
      const isSame = others.length === types.length && others.every((type) => types.includes(type));
      return key !== tagKey && !isSame && [...types, ...others].some(mayBeNamed);
    }),
  );
}

function variantsOf({ key, groups }: Discriminant, place: Place, link: Link): Pick<PlannedRow, "tag" | "variants"> {
  const members = [...new Set([...groups.values()].flat())];
  const siblings = place.siblings ?? (hidesAnything(members) ? members : undefined);
  const sorted = [...groups].sort(([a], [b]) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  const variants = sorted.map(([value, types]): [TagValue, ShapePlan | undefined] => {
    const needsTag = types.length > 1 || (types[0]!.mark?.union && types[0]!.mark.name === undefined);
    const tag = place.tag ?? (needsTag ? ([key, value] as const) : undefined);
    return [value, link({ types, hide: place.hide, tag, siblings })];
  });
  return { tag: key, variants };
}

/** `end-of-input` and `END_OF_INPUT` are `EndOfInput`. */
function pascalCase(text: string): string {
  const words = text
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => [...(word === word.toUpperCase() ? word.toLowerCase() : word)]);
  return words.map(([first = "", ...rest]) => first.toUpperCase() + rest.join("")).join("");
}

/** The tag is left out only where the name tells it. */
function markedNameOf(objects: readonly StaticType[], { tag }: Place): Pick<PlannedRow, "name" | "omits"> {
  const candidates = objects.filter((type) => type.kind === "object" && type.derivedName === undefined);
  const [first] = candidates;
  if (first?.mark === undefined || !candidates.every(({ mark }) => mark && mark.union?.key === first.mark!.union?.key))
    return {};
  const { union } = first.mark;
  const ownName = candidates.length === 1 ? first.mark.name : undefined;
  if (union === undefined) return ownName === undefined ? {} : { name: escapeName(ownName) };

  const values = new Set(candidates.flatMap((type) => tagValuesOf(type, union.key)!));
  if (ownName !== undefined) return { name: escapeName(ownName), omits: values.size === 1 ? union.key : undefined };
  const [value] = tag?.[0] === union.key ? [tag[1]] : values.size === 1 ? values : [];
  const tagType = first.property(union.key)!.types.find(({ literal }) => literal === value);
  const member = tagType?.enumMembers?.find((each) => each.value === value);
  const name = member?.name ?? (typeof value === "string" ? pascalCase(value) : "");
  return name === "" ? { name: escapeName(union.name) } : { name: escapeName(name), omits: union.key };
}

/** Types that no tag tells apart have their contents merged, place by place. */
function itemsOf(all: readonly Contents[], link: (types: readonly StaticType[]) => ShapePlan | undefined): PlannedRow {
  const merge = (select: (contents: Contents) => readonly StaticType[] | undefined): ShapePlan | undefined =>
    link(all.flatMap((contents) => select(contents) ?? []));
  const length = all.reduce((most, { tuple }) => Math.max(most, tuple?.length ?? 0), 0);
  return {
    tuple: Array.from({ length }, (_, index) => merge(({ tuple, items }) => tuple?.[index] ?? items)),
    items: merge(({ items }) => items),
    keys: merge(({ keys }) => keys),
    values: merge(({ values }) => values),
  };
}

function fieldsOf(all: readonly Contents[], { onlyHides, siblings = [] }: Place, link: Link): PlannedRow {
  const around = siblings.map(contentsOf);
  const byKey = new Map<string, Contents[]>();
  for (const contents of all)
    for (const key of contents.fields?.keys() ?? []) if (!byKey.get(key)?.push(contents)) byKey.set(key, [contents]);
  const typesUnder = (key: string, owners: readonly Contents[]): StaticType[] =>
    owners.flatMap(({ fields, others }) => fields?.get(key) ?? others ?? []);
  const hiddenAround = new Set(
    around.flatMap(({ fields, hidden }) =>
      [...fields!].filter(([key, types]) => hidden?.has(key) || hidesAnything(types)).map(([key]) => key),
    ),
  );
  const open = all.filter(({ others }) => others?.length);

  function placeOf(key: string): Place {
    const owners = byKey.get(key) ?? [];
    const hiders = hiddenAround.has(key) ? around : owners;
    const marks = owners.map((owner) => owner.marks?.get(key));
    const isSkipped = marks.some((mark) => mark?.isSkipped);
    const hide = isSkipped
      ? "skip"
      : STRICTEST_FIRST.find((each) => hiders.some(({ hidden }) => hidden?.get(key) === each));
    // Only the siblings' types that hide something are merged in, so that the rest cost no names.
    const hidingTypes = hiddenAround.has(key) ? typesUnder(key, around).filter((type) => hidesAnything([type])) : [];
    const types = [...typesUnder(key, [...new Set([...owners, ...open])]), ...hidingTypes];
    return { types, hide, onlyHides, ...(onlyHides ? {} : agreed(marks)) };
  }

  return {
    fields: [...new Set([...byKey.keys(), ...hiddenAround])].sort().map((key) => [key, link(placeOf(key))]),
    others: link({ types: open.flatMap(({ others }) => others!), onlyHides }),
  };
}

/** What every type that has a property says of it. */
function agreed(marks: readonly (PropertyMark | undefined)[]): Pick<Place, "label" | "spec"> {
  const isAgreed = new Set(marks.map((mark) => JSON.stringify(mark))).size === 1;
  return isAgreed ? { label: marks[0]?.label, spec: marks[0]?.spec } : {};
}
