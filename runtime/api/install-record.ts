// Puts a class's record on its prototype, with the two methods that lead to it: Debug, and the hook for `console.log`.
// It prints nothing itself, so that deriving need not bring Debug into a bundle.

import { realm } from "../shared/realm.js";
import {
  DERIVED_FOR,
  mergeRecords,
  NODE_INSPECT,
  RECORD,
  type FieldsTaker,
  type WrittenRecord,
} from "../shared/record.js";
import { Debug, type Formatter } from "../shared/traits.js";
import { classPrototypeOf, addedRecord } from "../value/records.js";

export interface Class {
  readonly prototype: unknown;
}

/** What Node passes to a hook. Null means no limit. */
export interface NodeOptions {
  readonly colors?: boolean;
  readonly breakLength?: number;
  readonly maxArrayLength?: number | null;
  readonly maxStringLength?: number | null;
}

/** The two ways in which an instance is shown by somebody else's printer. */
export interface Showing {
  /** What its hook gives `console.log`. */
  forConsole(instance: object, depth: number | null | undefined, options: NodeOptions): unknown;
  /** Writes its fields to the Formatter of an earlier version of the package, which cannot take them itself. */
  forEarlierFormatter(f: Formatter, instance: object, prototype: object): void;
}

/** False where the prototype is sealed. */
export function define(prototype: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(prototype, key, { value, writable: true, configurable: true, enumerable: false });
}

function defineMarked(prototype: object, key: PropertyKey, method: object): boolean {
  return define(prototype, key, Object.assign(method, { [DERIVED_FOR]: prototype }));
}

export function sealedError(): TypeError {
  return new TypeError(
    "this class is sealed or frozen, so deriving cannot take effect; put `@derive` below the decorator that seals it",
  );
}

/** Adds to what the class says of its fields. */
export function addRecord(prototype: object, addition: WrittenRecord, showing: Showing): void {
  const record = mergeRecords(addedRecord(prototype) ?? { derives: false }, addition);
  if (!define(prototype, RECORD, record)) (realm.sealedRecords ??= new WeakMap()).set(prototype, record);
  for (const { key, hide } of record.rules!) if (hide) (realm.hiddenKeys ??= new Set()).add(key);
  realm.revision++;

  if (!Object.hasOwn(prototype, NODE_INSPECT)) {
    defineMarked(prototype, NODE_INSPECT, function (this: object, depth?: number | null, options: NodeOptions = {}) {
      return showing.forConsole(this, depth, options);
    });
  }
  if (addition.derives || !(Debug in prototype)) {
    // Readers know this method by its mark, and never call it. It runs through `super[Debug](f)`, and where a library
    // such as MobX has wrapped every method.
    defineMarked(prototype, Debug, function derived(this: object, f: Formatter & Partial<FieldsTaker>): void {
      const own = classPrototypeOf(this, derived as never)!;
      if (f.takeFields) f.takeFields({ prototype: own }, this);
      else showing.forEarlierFormatter(f, this, own);
    });
  }
}

/**
 * Compiled code defines a class in here, and marks the call as pure, so that a bundler drops the class if nothing uses
 * it. The class comes out of the call, so one that is used keeps its record. A bundler may have renamed it in there.
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineClass<Made extends Class>(name: string, make: () => Made): Made {
  const made = make();
  return (made as { name?: unknown }).name === name ? made : Object.defineProperty(made, "name", { value: name });
}
