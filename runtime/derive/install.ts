import { writeFields } from "../debug/objects.js";
import { inspect } from "../print/inspect.js";
import { debugText, displayText, type Printer } from "../print/printer.js";
import { DERIVED_FOR, RECORD, type ClassRecord } from "../shared/record.js";
import { shared } from "../shared/state.js";
import { Debug, Display } from "../shared/traits.js";
import { DEBUG, DISPLAY } from "../spec/spec.js";
import { infoWith } from "../values/class-info.js";
import { ownDataOf, traitMethod } from "../values/reflect.js";

const NODE_INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export interface Class {
  readonly prototype: unknown;
}

function define(prototype: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true, enumerable: false });
}

function inspectForNode(this: unknown, _depth: number, options?: { colors?: boolean; breakLength?: number }): string {
  return inspect(this, { colors: options?.colors, width: options?.breakLength === Infinity ? Infinity : undefined });
}

/** Adds to what the class says of its fields. Rules only accumulate, so nothing hidden is ever shown again. */
export function addRecord(prototype: object, addition: ClassRecord): void {
  const record = ownDataOf(prototype, RECORD) as ClassRecord | undefined;
  define(prototype, RECORD, { ...record, ...addition, rules: [...(record?.rules ?? []), ...(addition.rules ?? [])] });
  shared.revision++;
  if (!Object.hasOwn(prototype, NODE_INSPECT)) define(prototype, NODE_INSPECT, inspectForNode);
  if (!(Debug in prototype)) defineDebug(prototype);
}

/** The walker knows this method by its mark and prints the fields itself; the body serves `super[Debug](f)`. */
function defineDebug(prototype: object): void {
  function derived(this: object, f: Printer): void {
    writeFields(this, infoWith(this, derived as never), f, undefined);
  }
  define(prototype, Debug, Object.assign(derived, { [DERIVED_FOR]: prototype }));
}

export function deriveDebug(target: Class, record: ClassRecord): void {
  addRecord(target.prototype as object, record);
  defineDebug(target.prototype as object);
}

export function deriveToString(target: Class): void {
  define(target.prototype as object, "toString", function toString(this: object): string {
    // Without a Display, the fall-back would call this very method.
    return traitMethod(this, Display) === undefined ? debugText(this, DEBUG) : displayText(this, DISPLAY);
  });
}
