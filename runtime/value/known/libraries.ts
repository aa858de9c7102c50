// All that we know of particular libraries, but for validators. An entry recognises a library's objects by their
// members, so that no library is imported, and minifying does not matter.

import type { Key } from "../../shared/record.js";
import type { Internals } from "../kinds.js";
import { ownDataOf } from "../reflect.js";
import type { BuiltIn } from "./built-ins.js";
import { unwrapAngularSignal, unwrapPreactSignal, unwrapVueRef } from "./signals.js";

interface Library {
  /** Which built-in class this prototype acts as, if it is one of the library's. */
  readonly actsAs?: (prototype: object) => BuiltIn | undefined;
  /** For an object whose class has a `value` accessor: what it holds, if it is the library's. Its fields do not count. */
  readonly unwrap?: (object: never) => Internals | undefined;
  /** The same for a function. */
  readonly unwrapFunction?: (callable: object) => Internals | undefined;
}

interface LibraryEquality {
  /** The name of a WeakMap that holds nothing of an instance but what its fields imply. */
  readonly cache?: string;
  /** The key of its method for equality. */
  readonly method?: Key;
}

const LIBRARIES: readonly Library[] = [
  // Node's Buffer is a subclass of Uint8Array, whose hook and `toJSON` are the platform's and not an author's wish.
  { actsAs: (prototype) => (ownDataOf(prototype, "readUInt8") && "buffer" in prototype ? "TypedArray" : undefined) },

  // immer and MobX wrap a Map or a Set in a class with its own `size` and iterator, whose fields are bookkeeping.
  {
    actsAs(prototype) {
      const hasBoth = ownDataOf(prototype, Symbol.iterator) && Object.getOwnPropertyDescriptor(prototype, "size")?.get;
      const tag = hasBoth && (Reflect.get(prototype, Symbol.toStringTag) as unknown);
      return tag === "Map" || tag === "Set" ? tag : undefined;
    },
  },

  // A ref or a signal has fields that reach all that watches it. Reading it would subscribe, and run a computed one.
  { unwrap: unwrapVueRef },
  { unwrap: unwrapPreactSignal },
  { unwrapFunction: unwrapAngularSignal },
];

/** By an object's first key: the keys that it does not show. */
export const WITHHELD_KEYS: ReadonlyMap<Key, readonly Key[]> = /* @__PURE__ */ new Map([
  // React gives an element an owner, which reaches the state of the whole application.
  ["$$typeof", ["_owner", "_store"]],
]);

/** The rest of the table: what only equality needs. It is a list of its own so that other bundles leave it out. */
export const LIBRARY_EQUALITY: readonly LibraryEquality[] = [
  // bson keeps an ObjectId's hexadecimal text in a WeakMap, once it has been asked for.
  { cache: "__idCache" },

  // Effect's `Equal`, in versions 3 and 4.
  { method: /* @__PURE__ */ Symbol.for("effect/Equal") },
  { method: "~effect/Equal" },
];

/** The first answer that any library has. */
export function askLibraries<Answer>(ask: (library: Library) => Answer | undefined): Answer | undefined {
  for (const library of LIBRARIES) {
    const answer = ask(library);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
