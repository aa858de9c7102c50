import { addedRecord, infoOf, type FieldsTaker } from "../account/class-info.js";
import { traitMethod } from "../account/reflect.js";
import type { Sink } from "../layout/sink.js";
import { DERIVED_FOR, mergeRecords, NODE_INSPECT, RECORD, type WrittenRecord } from "../shared/record.js";
import { shared } from "../shared/state.js";
import { Debug, Display } from "../shared/traits.js";
import { DEBUG, DISPLAY } from "../spec/spec.js";
import { MAX_LENGTH } from "../strings/limits.js";
import { laidOutText } from "../to-text/laid-out.js";
import { debugText, displayText } from "../to-text/printer.js";
import { writeContents } from "../to-text/write-contents.js";

export interface Class {
  readonly prototype: unknown;
}

/** What Node passes to a hook. Null means no limit. */
interface NodeOptions {
  readonly colors?: boolean;
  readonly breakLength?: number;
  readonly maxArrayLength?: number | null;
  readonly maxStringLength?: number | null;
}

/** False where the prototype is sealed. */
function define(prototype: object, key: PropertyKey, value: unknown): boolean {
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
export function addRecord(prototype: object, addition: WrittenRecord): void {
  const record = mergeRecords(addedRecord(prototype) ?? { derives: false }, addition);
  if (!define(prototype, RECORD, record)) (shared.sealedRecords ??= new WeakMap()).set(prototype, record);
  shared.revision++;

  if (!Object.hasOwn(prototype, NODE_INSPECT)) {
    defineMarked(prototype, NODE_INSPECT, function (this: unknown, depth?: number | null, options: NodeOptions = {}) {
      const layout = {
        width: options.breakLength === Infinity ? Infinity : 80,
        indent: 4,
        colors: options.colors === true,
        maxDepth: (depth ?? Infinity) + 1,
        maxItems: options.maxArrayLength ?? Infinity,
        maxLength: MAX_LENGTH,
      };
      return laidOutText(this, undefined, layout, options.maxStringLength ?? Infinity);
    });
  }
  if (addition.derives || !(Debug in prototype)) {
    // The walker knows this method by its mark and prints the fields itself. The body serves `super[Debug](f)`,
    // and a library such as MobX that wraps every method.
    defineMarked(prototype, Debug, function derived(this: object, f: Sink | FieldsTaker): void {
      const info = infoOf(this, derived as never);
      if ("takeFields" in f) f.takeFields(info);
      else writeContents(this, info, f, f.shape);
    });
  }
}

export function deriveDebug(target: Class, record: WrittenRecord): void {
  addRecord(target.prototype as object, { ...record, derives: true });
}

export function deriveToString(target: Class): void {
  const isDefined = define(target.prototype as object, "toString", function toString(this: object): string {
    // Without a Display, the fall-back would call this very method.
    return traitMethod(this, Display) === undefined ? debugText(this, DEBUG) : displayText(this, DISPLAY);
  });
  if (!isDefined) throw sealedError();
}
