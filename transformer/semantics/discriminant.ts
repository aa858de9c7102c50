// Finds the property whose value tells the members of a union apart.

import type { StaticType, TagValue } from "./static-type.js";

export interface Discriminant {
  readonly key: string;
  /** The members that can have each value. Mostly there is one. */
  readonly groups: ReadonlyMap<TagValue, readonly StaticType[]>;
}

/** Where several properties would serve, the one that people mean as the tag. */
const USUAL_KEYS = ["kind", "type", "tag", "_tag", "__typename"];

/** The values that the type's property can have. Undefined unless they are all literals. */
export function tagValuesOf(type: StaticType, key: string): TagValue[] | undefined {
  const types = type.property(key)?.types.filter(({ kind }) => kind !== "undefined") ?? [];
  const values = types.flatMap(({ literal }) => literal ?? []);
  return values.length > 0 && values.length === types.length ? values : undefined;
}

export function groupedBy(key: string, members: readonly StaticType[]): Discriminant | undefined {
  const groups = new Map<TagValue, StaticType[]>();
  for (const member of members) {
    const values = tagValuesOf(member, key);
    if (values === undefined) return undefined;
    for (const value of new Set(values)) if (!groups.get(value)?.push(member)) groups.set(value, [member]);
  }
  return { key, groups };
}

/** Less is better: the members that share a value, then an unusual key, then more values than members. */
function rankOf({ key, groups }: Discriminant): number[] {
  const sharing = new Set([...groups.values()].filter((group) => group.length > 1).flat());
  return [sharing.size, Number(!USUAL_KEYS.includes(key)), groups.size];
}

export function discriminantOf(members: readonly StaticType[]): Discriminant | undefined {
  if (members.length < 2) return undefined;
  // By name, since each generation of TypeScript has its own order of members and of properties.
  const keys = members[0]!.propertyNames().toSorted();
  const usable = keys
    .flatMap((key) => groupedBy(key, members) ?? [])
    .filter(({ groups }) => [...groups.values()].some((group) => group.length < members.length));
  const ranked = usable.map((discriminant) => ({ discriminant, rank: rankOf(discriminant) }));
  ranked.sort((a, b) => a.rank.map((part, index) => part - b.rank[index]!).find(Boolean) ?? 0);
  return ranked[0]?.discriminant;
}
