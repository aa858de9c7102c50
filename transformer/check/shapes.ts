// What a static type adds to a value: the names of its enums, and the properties that it hides.

import { escapeName, isIdentifier, quote } from "../../runtime/format/escape.js";
import type { Hiding, ShapeRow } from "../../runtime/shared/shape.js";
import type { ShapeTable } from "../plan.js";
import type { Contents, EnumMember, StaticType } from "../semantics/index.js";
import { contentsOf, hidesAnything, isComposite } from "./hiding.js";

// A type can expand without end, as `Nest<T> { next: Nest<T[]> }` does. Past these bounds, values print as values,
// unless their type hides something: then they are hidden whole.
const MAX_PLACES = 4000;
const MAX_SELF_NESTING = 8;
const NONE = -1;
const STRICTEST_FIRST = ["skip", "redact", "copies"] as const;

/** Somewhere inside a value, with all the types that can be there. */
interface Place {
  readonly types: readonly StaticType[];
  readonly parent: Place | undefined;
  readonly row: ShapeRow;
}

/** Types from which no enum and nothing hidden can be reached. */
const withNothingToAdd = new WeakSet<StaticType>();
const tables = new WeakMap<StaticType, ShapeTable>();

function memberText({ enumName, name }: EnumMember): string {
  return escapeName(enumName) + (isIdentifier(name) ? `.${escapeName(name)}` : `[${quote(name)}]`);
}

/** The values that can only be one enum's member here. Of two names for one value, the first counts. */
function namesOf(types: readonly StaticType[]): [number | string, string][] {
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
  return [...names].sort(([, a], [, b]) => (a < b ? -1 : 1));
}

/** A union's alternatives cannot be told apart at run time, so their contents are merged place by place. */
function rowOf(
  names: ShapeRow["names"],
  all: readonly Contents[],
  link: (types: readonly StaticType[], hide?: Hiding) => number,
): ShapeRow {
  const merge = (select: (contents: Contents) => readonly StaticType[] | undefined, hide?: Hiding): number => {
    const types = all.length === 1 ? (select(all[0]!) ?? []) : all.flatMap((contents) => select(contents) ?? []);
    return hide === undefined && !types.some(isWorthLooking) ? NONE : link(types, hide);
  };
  const hidingOf = (key: string): Hiding | undefined =>
    STRICTEST_FIRST.find((hide) => hiding.some((hidden) => hidden.get(key) === hide));
  const hiding = all.flatMap(({ hidden }) => (hidden?.size ? hidden : []));
  const tupleLength = all.reduce((most, { tuple }) => Math.max(most, tuple?.length ?? 0), 0);
  const keys = new Set<string>();
  for (const { fields } of all) for (const key of fields?.keys() ?? []) keys.add(key);
  return {
    names: names ?? [],
    tuple: Array.from({ length: tupleLength }, (_, index) => merge(({ tuple, items }) => tuple?.[index] ?? items)),
    items: merge(({ items }) => items),
    keys: merge(({ keys }) => keys),
    values: merge(({ values }) => values),
    fields: [...keys]
      .sort()
      .map((key) => [key, merge(({ fields, others }) => fields?.get(key) ?? others, hidingOf(key))]),
    others: merge(({ others }) => others),
  };
}

function isWorthLooking(type: StaticType): boolean {
  return type.enumMembers !== undefined || isComposite(type);
}

function isExpanding(types: readonly StaticType[], parent: Place | undefined): boolean {
  let depth = 0;
  for (let place = parent; place; place = place.parent) depth++;
  return (
    depth > MAX_SELF_NESTING &&
    types.some((type) => {
      let nesting = 0;
      for (let place = parent; place && type.kind === "object"; place = place.parent) {
        if (place.types.some((outer) => outer.declaration === type.declaration)) nesting++;
      }
      return nesting > MAX_SELF_NESTING;
    })
  );
}

/** Breadth first, so that a bound cuts off what is deepest. */
function explore(root: readonly StaticType[], rootContents: Contents | undefined): Place[] {
  const places: Place[] = [];
  const indices = new Map<string, number>();
  const keyOf = (types: readonly StaticType[]): string => [...new Set(types.map(({ id }) => id))].sort().join();
  const add = (types: readonly StaticType[], parent: Place | undefined, hide?: Hiding): number => {
    const [only, ...others] = types.filter(isComposite);
    const of = others.length === 0 ? only?.derivedName : undefined;
    const isDerived = of !== undefined && types.every(({ enumMembers }) => !enumMembers);
    const row = { ...(hide && { hide }), ...(isDerived && { of }) };
    return places.push({ types: [...new Set(types)], parent, row }) - 1;
  };
  add(root, undefined);
  if (rootContents === undefined) indices.set(keyOf(root), 0);

  function link(parent: Place, types: readonly StaticType[], hide: Hiding | undefined): number {
    if (hide === "skip" || hide === "redact") types = [];
    else if (hide === undefined && !mayAddAnything(types)) return NONE;
    const key = keyOf(types) + (hide ?? "");
    if (!indices.has(key)) {
      if (types.length > 0 && (places.length >= MAX_PLACES || isExpanding(types, parent))) {
        return hide || hidesAnything(types) ? link(parent, [], "redact") : NONE;
      }
      indices.set(key, add(types, parent, hide));
    }
    return indices.get(key)!;
  }

  for (const place of places) {
    const all = place === places[0] && rootContents ? [rootContents] : place.types.map(contentsOf);
    const names = place.types.some(isUnknown) ? [] : namesOf(place.types);
    Object.assign(
      place.row,
      rowOf(names, all, (types, hide) => link(place, types, hide)),
    );
  }
  return places;
}

function isUnknown({ kind }: StaticType): boolean {
  return kind === "any" || kind === "unknown";
}

/** A derived class knows its own enums and secrets. But a mere copy may have its type, and needs them from there. */
function mayAddAnything(types: readonly StaticType[]): boolean {
  const mayHoldEnums = (type: StaticType): boolean =>
    type.enumMembers !== undefined || (isComposite(type) && !withNothingToAdd.has(type));
  return (!types.some(isUnknown) && types.some(mayHoldEnums)) || hidesAnything(types);
}

function linksOf({ tuple = [], items, keys, values, fields = [], others }: ShapeRow): (number | undefined)[] {
  return [...tuple, items, keys, values, others, ...fields.map(([, row]) => row)];
}

/** The indices of the places from which a name or something hidden can be reached, in order. */
function worthKeeping(places: readonly Place[]): number[] {
  const parents = places.map((): number[] => []);
  places.forEach(({ row }, index) => linksOf(row).forEach((link) => parents[link ?? NONE]?.push(index)));
  const reached = new Set(
    [...places.keys()].filter((index) => places[index]!.row.names!.length > 0 || places[index]!.row.hide),
  );
  for (const index of reached) for (const parent of parents[index]!) reached.add(parent);
  return [...reached].sort((a, b) => a - b);
}

/** Renumbers a row's links, and drops what only says "nothing to add". */
function compact(row: ShapeRow, renumbered: ReadonlyMap<number | undefined, number>): ShapeRow {
  const link = (index: number | undefined): number => renumbered.get(index) ?? NONE;
  const result: ShapeRow = row.names!.length > 0 ? { names: row.names! } : {};
  if (row.hide) result.hide = row.hide;
  if (row.of !== undefined) result.of = row.of;
  for (const part of ["items", "keys", "values", "others"] as const)
    if (link(row[part]) !== NONE) result[part] = link(row[part]);
  if (row.tuple!.some((index) => link(index) !== link(row.items))) result.tuple = row.tuple!.map(link);
  const fields = row.fields!.filter(([, index]) => link(index) !== link(row.others));
  if (fields.length > 0) result.fields = fields.map(([key, index]) => [key, link(index)]);
  return result;
}

function tableOf(places: readonly Place[]): ShapeTable {
  const kept = worthKeeping(places);
  const renumbered = new Map(kept.map((index, position) => [index, position]));
  places.forEach(({ types }, index) => {
    if (types.length === 1 && !renumbered.has(index)) withNothingToAdd.add(types[0]!);
  });
  return kept[0] === 0 ? kept.map((index) => compact(places[index]!.row, renumbered)) : undefined;
}

/** Undefined where the types add nothing. */
export function shapeOf(types: readonly StaticType[]): ShapeTable {
  const [only] = types.length === 1 ? types : [];
  if (only && tables.has(only)) return tables.get(only);
  const table = mayAddAnything(types) ? tableOf(explore(types, undefined)) : undefined;
  if (only) tables.set(only, table);
  return table;
}

/** The same for the fields of a class that is being derived. */
export function shapeOfFields(instance: StaticType): ShapeTable {
  const { fields = new Map<string, []>(), hidden, others = [] } = instance.contents();
  // Its own rules hide its own fields.
  const shown = [...fields].filter(([key]) => (hidden?.get(key) ?? "copies") === "copies");
  return tableOf(explore([], { fields: new Map(shown), others }));
}
