// All that we know of particular libraries. An entry recognises a library's objects by their members, so that
// no library is imported, and minifying does not matter.

import type { Key } from "../shared/record.js";
import type { BuiltIn } from "./built-ins.js";
import { OPAQUE, type Internals } from "./kinds.js";
import { ownDataOf } from "./reflect.js";

interface Library {
  /** Which built-in class this prototype acts as, if it is one of the library's. */
  readonly actsAs?: (prototype: object) => BuiltIn | undefined;
  /** For an object whose class has a `value` accessor: what it holds, if it is the library's. Its fields do not count. */
  readonly unwrap?: (object: never) => Internals | undefined;
  /** If an object whose first key is this one is the library's: the keys that it does not show. */
  readonly bookkeeping?: (firstKey: Key) => readonly Key[] | undefined;
}

interface LibraryState {
  /** The name of a WeakMap that holds nothing of an instance but what its fields imply. */
  readonly cache?: string;
  /** The key of its method for equality. `isShallow` says that the method compares nested objects by identity. */
  readonly equality?: { readonly key: Key; readonly isShallow?: true };
}

interface VueRef {
  readonly __v_isRef?: boolean;
  readonly _value: unknown;
  /** Only a ref that stores its value has this. */
  readonly _rawValue?: unknown;
  /** These two are for `toRef(object, key)`. */
  readonly _object?: Record<Key, unknown>;
  readonly _key: Key;
  /** These are for `computed`. */
  readonly flags?: number;
  readonly deps?: VueDependency;
}

interface VueDependency {
  readonly version: number;
  readonly dep: { readonly version: number; readonly computed?: VueRef };
  readonly nextDep?: VueDependency;
}

const VUE_DIRTY = 16;
const VUE_EVALUATED = 128;

function isCurrentInVue({ flags = 0, deps }: VueRef): boolean {
  for (let link = deps; link; link = link.nextDep) {
    const { version, computed } = link.dep;
    if (version !== link.version || (computed && !isCurrentInVue(computed))) return false;
  }
  return (flags & (VUE_DIRTY | VUE_EVALUATED)) === VUE_EVALUATED;
}

/** Preact publishes its signals with the names of their members shortened. */
interface Signal {
  readonly brand?: unknown;
  /** The value. */
  readonly v: unknown;
  /** The version. */
  readonly i: number;
  /** A computed signal's flags. */
  readonly f?: number;
  /** A computed signal's first source: the signal `S`, its version `i` when it was read, and the next source `n`. */
  readonly s?: SignalSource;
}

interface SignalSource {
  readonly S: Signal;
  readonly i: number;
  readonly n?: SignalSource;
}

const SIGNAL_FAILED = 16;

function isCurrentInPreact({ i: version, f: flags, s: sources }: Signal): boolean {
  for (let source = sources; source; source = source.n) {
    if (source.S.i !== source.i || !isCurrentInPreact(source.S)) return false;
  }
  return flags === undefined || (version > 0 && !(flags & SIGNAL_FAILED));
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

  // React gives an element an owner, which reaches the state of the whole application.
  { bookkeeping: (firstKey) => (firstKey === "$$typeof" ? ["_owner", "_store"] : undefined) },

  // Vue's refs have fields that reach all that watches them. Reading `value` would subscribe, and run a computed ref.
  {
    unwrap(ref: VueRef) {
      if (ownDataOf(ref, "__v_isRef") !== true) return undefined;
      if (ref._object) return { kind: "wrapper", value: ref._object[ref._key] };
      return "_rawValue" in ref || isCurrentInVue(ref) ? { kind: "wrapper", value: ref._value } : OPAQUE;
    },
  },

  // Preact's signals are like Vue's refs in both ways.
  {
    unwrap(signal: Signal) {
      if (signal.brand !== Symbol.for("preact-signals")) return undefined;
      return isCurrentInPreact(signal) ? { kind: "wrapper", value: signal.v } : OPAQUE;
    },
  },
];

/** The rest of the table: what only equality needs. It is a list of its own so that other bundles leave it out. */
export const LIBRARY_STATE: readonly LibraryState[] = [
  // bson keeps an ObjectId's hexadecimal text in a WeakMap, which looks like a private field.
  { cache: "__idCache" },

  // Effect keeps the state of some values, such as Redacted, in a WeakMap that only their own equality reads.
  // These are the keys of that method in versions 3 and 4.
  { equality: { key: /* @__PURE__ */ Symbol.for("effect/Equal"), isShallow: true } },
  { equality: { key: "~effect/Equal" } },
];

/** The first answer that any library has. */
export function askLibraries<Answer>(ask: (library: Library) => Answer | undefined): Answer | undefined {
  return LIBRARIES.map(ask).find((answer) => answer !== undefined);
}
