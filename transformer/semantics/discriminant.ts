// Finds the property whose value tells the members of a union apart.

import { addTo } from "../collections.js";
import type { StaticType, TagValue } from "./static-type.js";

export interface Discriminant {
  readonly key: string;
  /** The members that can have each value. Mostly there is one. */
  readonly groups: ReadonlyMap<TagValue, readonly StaticType[]>;
}

/** Where several properties would serve, the one that people mean as the tag. */
const USUAL_KEYS = ["kind", "type", "tag", "_tag", "__typename"];

export function isDataObject(type: StaticType): boolean {
  return type.kind === "object" || type.kind === "error";
}

/** The values that the type's property can have. Undefined unless each is a literal, `null` or `undefined`. */
export function tagValuesOf(type: StaticType, key: string): TagValue[] | undefined {
  const property = type.property(key);
  const isTag = ({ kind, literal }: StaticType): boolean =>
    literal !== undefined || kind === "null" || kind === "undefined";
  // Printing runs no getter, so it could not read such a tag.
  if (property === undefined || !property.types.every(isTag) || property.isNeverOwn()) return undefined;
  const values = property.types.map(({ kind, literal }) => (kind === "null" ? null : literal));
  // As in `kind?: never`.
  return values.length === 0 ? [undefined] : [...new Set(values)];
}

export function groupedBy(key: string, members: readonly StaticType[]): Discriminant | undefined {
  const groups = new Map<TagValue, StaticType[]>();
  for (const member of members) {
    const values = tagValuesOf(member, key);
    if (values === undefined) return undefined;
    for (const value of values) addTo(groups, value, member);
  }
  return { key, groups };
}

/** Less is better: a member without a literal there, the members that share one, an unusual key, and more values. */
function rankOf({ key, groups }: Discriminant, memberCount: number): number[] {
  const byLiteral = [...groups].flatMap(([value, group]) => (value === undefined || value === null ? [] : [group]));
  const lacksLiteral = new Set(byLiteral.flat()).size < memberCount;
  const sharing = new Set(byLiteral.filter((group) => group.length > 1).flat());
  return [Number(lacksLiteral), sharing.size, Number(!USUAL_KEYS.includes(key)), byLiteral.length];
}

export function discriminantOf(members: readonly StaticType[]): Discriminant | undefined {
  if (members.length < 2) return undefined;
  // By name, since each generation of TypeScript has its own order of members and of properties.
  const keys = members[0]!.propertyNames().toSorted();
  const usable = keys
    .flatMap((key) => groupedBy(key, members) ?? [])
    .filter(({ groups }) => [...groups.values()].some((group) => group.length < members.length));
  const ranked = usable.map((discriminant) => ({ discriminant, rank: rankOf(discriminant, members.length) }));
  ranked.sort((a, b) => a.rank.map((part, index) => part - b.rank[index]!).find(Boolean) ?? 0);
  return ranked[0]?.discriminant;
}

/** In an order that is the same for every compiler. */
export function sortedByValue<Value, Held>(map: ReadonlyMap<Value, Held>): [Value, Held][] {
  return [...map].sort(([a], [b]) => (`${JSON.stringify(a)}` < `${JSON.stringify(b)}` ? -1 : 1));
}
