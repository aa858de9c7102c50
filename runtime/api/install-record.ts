// Puts a class's record on its prototype, with the two methods that lead to it: Debug, and the hook for `console.log`.

import { MAX_DEPTH, MAX_LENGTH, truncate } from "../format/limits.js";
import { DEBUG, DISPLAY } from "../format/spec.js";
import { realm } from "../shared/realm.js";
import {
  DERIVED_FOR,
  mergeRecords,
  NODE_INSPECT,
  RECORD,
  type FieldsTaker,
  type WrittenRecord,
} from "../shared/record.js";
import { Debug, Display, type Formatter } from "../shared/traits.js";
import { Cues } from "../text/cues.js";
import { inspectText, StackPrinter } from "../text/inspect-text.js";
import { debugText, displayText, textWithin } from "../text/printer.js";
import { infoOf } from "../value/class-info.js";
import { addedRecord } from "../value/prototype-chain.js";
import { traitMethod } from "../value/reflect.js";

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
  if (!define(prototype, RECORD, record)) (realm.sealedRecords ??= new WeakMap()).set(prototype, record);
  for (const { key, hide } of record.rules!) if (hide) (realm.hiddenKeys ??= new Set()).add(key);
  realm.revision++;

  if (!Object.hasOwn(prototype, NODE_INSPECT)) {
    defineMarked(prototype, NODE_INSPECT, function (this: unknown, depth?: number | null, options: NodeOptions = {}) {
      const layout = {
        width: options.breakLength === Infinity ? Infinity : 80,
        indent: 4,
        colors: !!options.colors,
      };
      const limits = {
        maxDepth: (depth ?? Infinity) + 1,
        maxItems: options.maxArrayLength ?? Infinity,
        maxLength: MAX_LENGTH,
        maxString: options.maxStringLength ?? Infinity,
      };
      return truncate(inspectText(this, undefined, limits, new Cues(layout), StackPrinter), MAX_LENGTH);
    });
  }
  if (addition.derives || !(Debug in prototype)) {
    // Readers know this method by its mark, and never call it. It runs through `super[Debug](f)`, and where a library
    // such as MobX has wrapped every method.
    defineMarked(prototype, Debug, function derived(this: object, f: Formatter & Partial<FieldsTaker>): void {
      const info = infoOf(this, derived as never);
      if (f.takeFields) return f.takeFields({ prototype: info.prototype }, this);
      // The Formatter of an earlier version of the package.
      f.write(textWithin({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH }, this, Infinity, { info }));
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
