// All that one object holds, hidden or not: its parts, and its private state. Nothing here may reach an output.

import type { Key } from "../../../shared/record.js";
import { infoOf, type ClassInfo } from "../../../value/class-info.js";
import type { Field } from "../../../value/field.js";
import { keysBesideIndices } from "../../../value/indices.js";
import type { Internals } from "../../../value/kinds.js";
import { askLibraries } from "../../../value/known/libraries.js";
import { keysOf, Parts } from "../../../value/parts.js";
import { isShownAsFields, isShownAsList } from "../../../value/quick-questions.js";
import { isObject } from "../../../value/reflect.js";
import { factsOf } from "./class-facts.js";
import { hasEngine, insidesOf } from "./debugger.js";
import type { Ignored } from "./ignored.js";
import { tellsWhereMade, wholeInternalsOf } from "./platform-state.js";
import type { PrivatePart } from "./private-state.js";
import { isWeakCollection } from "./weak-collections.js";

export interface Holdings {
  readonly parts: Parts;
  readonly internals: Internals | undefined;
  readonly keys: readonly Key[];
  /** The public ones. */
  readonly fields: readonly Field[];
  readonly privateParts: readonly PrivatePart[];
  /** Whether it has none of these, so that it either has no state, or keeps it elsewhere. */
  readonly isBlank: boolean;
}

/** Reads the objects of one comparison. Asking the engine is slow, so it is asked once for each. */
export class HoldingsReader {
  private readonly privateParts = new Map<object, readonly PrivatePart[]>();
  private readonly weakEntries = new Map<object, Map<unknown, unknown>>();

  constructor(private readonly ignored: Ignored) {}

  /** Those of the object's keys that are not ignored. */
  counted(parts: Parts, keys: readonly Key[]): readonly Key[] {
    return this.ignored.isEmpty ? keys : keys.filter((key) => !this.ignored.covers(parts.object, parts.field(key)));
  }

  /** Less what is ignored. */
  of(object: object, info = infoOf(object)): Holdings {
    const { ignored } = this;
    const whole = this.wholeOf(object, info);
    if (ignored.isEmpty) return whole;
    const privateFields = info.fields.privateFields.filter((field) => ignored.covers(object, field));
    const isIgnored = (name: string): boolean => ignored.has(name) || privateFields.some(({ key }) => key === name);
    return {
      ...whole,
      keys: this.counted(whole.parts, whole.keys),
      fields: whole.fields.filter((field) => !ignored.covers(object, field)),
      privateParts: whole.privateParts.filter(({ name }) => name === "" || !isIgnored(name)),
    };
  }

  private wholeOf(object: object, info: ClassInfo): Holdings {
    const { privateState, readPlatformState } = factsOf(info);
    const parts = new Parts(object, info);
    const internals = wholeInternalsOf(parts, readPlatformState);
    const isSealed = internals?.kind === "opaque";
    const keys = isSealed ? [] : keysOf(parts);
    const fields = parts.fields(keys).filter(({ isPrivate }) => !isPrivate);
    const showsNothing = internals === undefined && fields.length === 0 && unlistedKeysOf(object).length === 0;
    // What a library's ref or a polyfill keeps privately is bookkeeping, as its keys are.
    const isWrapper = info.builtIn === undefined && internals !== undefined && internals.kind !== "array";
    let privateParts = isSealed || isWrapper ? [] : this.privateParts.get(object);
    if (privateParts === undefined) {
      privateParts = privateState.partsOf(object, showsNothing).map((part) => this.opened(part));
      if (privateParts.length > 0) this.privateParts.set(object, privateParts);
    }
    return { parts, internals, keys, fields, privateParts, isBlank: showsNothing && privateParts.length === 0 };
  }

  /** A private WeakMap is mostly a cache of the instance's own. It is compared by its entries, which the engine gives. */
  private opened(part: PrivatePart): PrivatePart {
    const { name, value } = part;
    if (!isWeakCollection(value) || !hasEngine()) return part;
    if (!this.weakEntries.has(value)) {
      const entries = insidesOf(value).entries.map((entry) => [entry.key ?? entry.value, entry.value] as const);
      this.weakEntries.set(value, new Map(entries));
    }
    return { name, value: this.weakEntries.get(value) };
  }
}

// The next two are for the common cases, which need no `Holdings`. Some proxies throw on a key that they do not know.

export function isOnlyElements(array: readonly unknown[]): boolean {
  try {
    return isShownAsList(array) && keysBesideIndices(array).length === 0;
  } catch {
    return false;
  }
}

/** The object's keys, if it has some, and its fields are all that it holds. */
export function onlyKeysOf(parts: Parts): readonly Key[] | undefined {
  const { object, info, internals } = parts;
  const { isOrdinary, privateState } = factsOf(info);
  try {
    if (!isOrdinary || !privateState.isEmpty || internals || !isShownAsFields(object, info)) return undefined;
  } catch {
    return undefined;
  }
  const keys = keysOf(parts);
  return keys.length > 0 ? keys : undefined;
}

/** Whether a value has parts to compare. Of functions, only a library's signal does. */
export function hasParts(value: unknown): value is object {
  if (typeof value !== "function") return typeof value === "object" && value !== null;
  return askLibraries((library) => library.unwrapFunction?.(value)) !== undefined;
}

/**
 * The properties that are state though they are not enumerable. Libraries hide a password so, and Babel's and SWC's
 * loose modes keep `#private` fields so. Any other object there is taken for bookkeeping, as Node takes it.
 */
export function unlistedKeysOf(object: object): Key[] {
  return Object.getOwnPropertyNames(object).filter((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor?.enumerable !== false || !("value" in descriptor) || key === "stack") return false;
    return key.startsWith("__private_") || !isObject(descriptor.value);
  });
}

/** Those that both have. One side may lack such a property, because a library adds it on first use. */
export function sharedUnlistedKeys({ object, info }: Parts, keys: readonly Key[], other: object): Key[] {
  if (typeof object === "function" || Array.isArray(object) || ArrayBuffer.isView(object)) return [];
  const listsAll =
    typeof keys[keys.length - 1] === "string" && Object.getOwnPropertyNames(object).length === keys.length;
  if (listsAll && info.builtIn === undefined) return [];
  const isPlace = (key: Key): boolean =>
    info.builtIn === "Error" && [object, other].every((error) => tellsWhereMade(error, key));
  return unlistedKeysOf(object).filter((key) => Object.hasOwn(other, key) && !isPlace(key));
}
