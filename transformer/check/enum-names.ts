import type { ShapeRow } from "../../runtime/shared/shape.js";
import { escapeName, isIdentifier, quote } from "../../runtime/text/escape.js";
import type { ShapeTable } from "../plan.js";
import type { Contents, EnumMember, StaticType } from "../semantics/index.js";

// A type can expand without end, as `Nest<T> { next: Nest<T[]> }` does. Past these bounds, values print as values.
const MAX_PLACES = 4000;
const MAX_SELF_NESTING = 8;
const NONE = -1;

/** Somewhere inside a value, with all the types that can be there. */
interface Place {
  readonly types: readonly StaticType[];
  readonly parent: Place | undefined;
  row: ShapeRow;
}

/** Types from which no enum can be reached. */
const withoutEnums = new WeakSet<StaticType>();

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
  return [...names];
}

function contentsOf(type: StaticType): Contents {
  if (type.joined !== undefined) return { items: type.joined };
  return type.traits.has("Debug") && !type.knowsItsEnums ? {} : type.contents();
}

/** A union's alternatives cannot be told apart at run time, so their contents are merged place by place. */
function rowOf(
  names: ShapeRow["names"],
  all: readonly Contents[],
  link: (types: readonly StaticType[]) => number,
): ShapeRow {
  const merge = (select: (contents: Contents) => readonly StaticType[] | undefined): number =>
    link(all.flatMap((contents) => select(contents) ?? []));
  const tupleLength = Math.max(0, ...all.map(({ tuple }) => tuple?.length ?? 0));
  const keys = new Set(all.flatMap(({ fields }) => [...(fields?.keys() ?? [])]));
  return {
    names: names ?? [],
    tuple: Array.from({ length: tupleLength }, (_, index) => merge(({ tuple, items }) => tuple?.[index] ?? items)),
    items: merge(({ items }) => items),
    keys: merge(({ keys }) => keys),
    values: merge(({ values }) => values),
    fields: [...keys].map((key) => [key, merge(({ fields, others }) => fields?.get(key) ?? others)]),
    others: merge(({ others }) => others),
  };
}

function isExpanding(types: readonly StaticType[], parent: Place | undefined): boolean {
  return types.some(({ declaration, kind }) => {
    let nesting = 0;
    for (let place = parent; place && kind === "object"; place = place.parent) {
      if (place.types.some((outer) => outer.declaration === declaration)) nesting++;
    }
    return nesting > MAX_SELF_NESTING;
  });
}

/** Breadth first, so that a bound cuts off what is deepest. */
function explore(root: readonly StaticType[], rootContents: Contents | undefined): Place[] {
  const places: Place[] = [{ types: root, parent: undefined, row: {} }];
  const indices = new Map<string, number>();
  const keyOf = (types: readonly StaticType[]): string => [...new Set(types.map(({ id }) => id))].sort().join();
  if (rootContents === undefined) indices.set(keyOf(root), 0);

  for (const place of places) {
    const all = place === places[0] && rootContents ? [rootContents] : place.types.map(contentsOf);
    place.row = rowOf(namesOf(place.types), all, (types) => {
      if (!mayHoldEnums(types)) return NONE;
      const key = keyOf(types);
      if (!indices.has(key)) {
        if (places.length === MAX_PLACES || isExpanding(types, place)) return NONE;
        indices.set(key, places.push({ types: [...new Set(types)], parent: place, row: {} }) - 1);
      }
      return indices.get(key)!;
    });
  }
  return places;
}

function mayHoldEnums(types: readonly StaticType[]): boolean {
  if (types.some(({ kind }) => kind === "any" || kind === "unknown")) return false;
  return types.some(
    (type) =>
      type.enumMembers !== undefined ||
      (/^(error|list|map|object)$/.test(type.kind) && !type.knowsItsEnums && !withoutEnums.has(type)),
  );
}

function linksOf({ tuple = [], items, keys, values, fields = [], others }: ShapeRow): (number | undefined)[] {
  return [...tuple, items, keys, values, others, ...fields.map(([, row]) => row)];
}

/** The indices of the places from which a name can be reached, in order. */
function leadingToNames(places: readonly Place[]): number[] {
  const parents = places.map((): number[] => []);
  places.forEach(({ row }, index) => linksOf(row).forEach((link) => parents[link ?? NONE]?.push(index)));
  const reached = new Set([...places.keys()].filter((index) => places[index]!.row.names!.length > 0));
  for (const index of reached) for (const parent of parents[index]!) reached.add(parent);
  return [...reached].sort((a, b) => a - b);
}

/** Renumbers a row's links, and drops what only says "no enums here". */
function compact(row: ShapeRow, renumbered: ReadonlyMap<number | undefined, number>): ShapeRow {
  const link = (index: number | undefined): number => renumbered.get(index) ?? NONE;
  const result: ShapeRow = row.names!.length > 0 ? { names: row.names! } : {};
  for (const part of ["items", "keys", "values", "others"] as const)
    if (link(row[part]) !== NONE) result[part] = link(row[part]);
  if (row.tuple!.some((index) => link(index) !== link(row.items))) result.tuple = row.tuple!.map(link);
  const fields = row.fields!.filter(([, index]) => link(index) !== link(row.others));
  if (fields.length > 0) result.fields = fields.map(([key, index]) => [key, link(index)]);
  return result;
}

function tableOf(places: readonly Place[]): ShapeTable {
  const kept = leadingToNames(places);
  const renumbered = new Map(kept.map((index, position) => [index, position]));
  places.forEach(({ types }, index) => {
    if (types.length === 1 && !renumbered.has(index)) withoutEnums.add(types[0]!);
  });
  return kept[0] === 0 ? kept.map((index) => compact(places[index]!.row, renumbered)) : undefined;
}

/** Where a value of these types has enums in it; undefined if nowhere. */
export function shapeOf(types: readonly StaticType[]): ShapeTable {
  return mayHoldEnums(types) ? tableOf(explore(types, undefined)) : undefined;
}

/** The same for the fields of a class that is being derived. */
export function shapeOfFields(instance: StaticType): ShapeTable {
  return tableOf(explore([], instance.contents()));
}
