import type { ClassInfo } from "../../value/class-info.js";
import type { Entry } from "../../value/kinds.js";
import { Parts } from "../../value/parts.js";

/** Undefined for a library's imitation too. That keeps its entries in fields, where they are found anyway. */
export function collectionKindOf({ builtIn, chain }: ClassInfo): "Map" | "Set" | undefined {
  return (builtIn === "Map" || builtIn === "Set") && !chain.some(({ isImitation }) => isImitation)
    ? builtIn
    : undefined;
}

/** A Map's entries as `inspect` reads them, whatever a subclass's iterator gives. A Set's members are the keys. */
export function* entriesOf({ object, info }: Parts): Iterable<Entry> {
  const internals = collectionKindOf(info) && new Parts(object, { ...info, hasUsersIterator: false }).internals;
  if (internals?.kind === "map") yield* internals.entries;
  if (internals?.kind === "set") for (const member of internals.items) yield [member, undefined];
}
