// What the guard does to a copy.

import { NODE_INSPECT, type ClassInfo, type Entry, type Key } from "../../runtime/for-loggers.js";

/** In place of a value: the property is left out. */
export const OMIT: unique symbol = Symbol();

export type Changes = [key: Key, shown: unknown][];

export function setProperty(object: object, key: Key, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

export function applyChanges(copy: object, changes: Changes): object {
  for (const [key, shown] of changes) {
    if (shown === OMIT) delete (copy as Record<Key, unknown>)[key];
    else if (Object.getOwnPropertyDescriptor(copy, key)?.get) setProperty(copy, key, shown);
    else (copy as Record<Key, unknown>)[key] = shown;
  }
  return copy;
}

/** The same for a copy that has no accessor, which spares the search for one. */
export function changeData(copy: object, changes: Changes): object {
  for (const change of changes) {
    if (change[1] === OMIT) delete (copy as Record<Key, unknown>)[change[0]];
    else (copy as Record<Key, unknown>)[change[0]] = change[1];
  }
  return copy;
}

export function fillEntries(copy: object, { builtIn }: ClassInfo, entries: readonly Entry[]): void {
  for (const [key, value] of entries) {
    if (builtIn === "Map") Map.prototype.set.call(copy, key, value);
    else Set.prototype.add.call(copy, key);
  }
}

/** Each key is added again, to keep their order. */
export function renameKeys(copy: object, rename: (key: string) => string): void {
  for (const key of Object.keys(copy)) {
    const descriptor = Object.getOwnPropertyDescriptor(copy, key)!;
    Reflect.deleteProperty(copy, key);
    Object.defineProperty(copy, rename(key), descriptor);
  }
}

/** Makes the copy give a description in its own place: as JSON, and to `inspect` unless it has a hook. */
export function describeAs(copy: object, description: () => unknown): void {
  setProperty(copy, "toJSON", description, false);
  if (!(NODE_INSPECT in copy)) setProperty(copy, NODE_INSPECT, description, false);
}
