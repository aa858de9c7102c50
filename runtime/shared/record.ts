import type { Spec } from "../format/spec.js";
import type { Shape } from "./shape.js";

// What deriving leaves on a prototype. Compiled code writes these types, and any other copy
// or version of the package reads them: members may be added, never changed.

export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.record");

/**
 * A method that gives what the compiler knows of a class whose decorators stay in the code. A method is
 * in place before any decorator runs, and so is on the class as written, whatever replaces or freezes it.
 */
export const DECLARED: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.declared");

/** Set on a derived `[Debug]` method and on our hook for Node, to the prototype that it was made for. */
export const DERIVED_FOR: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.derivedFor");

export const NODE_INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Marks the prototype of `Secret`. */
export const SECRET: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.secret");

export type Key = string | symbol;
export type Style = "struct" | "tuple" | "transparent";

export interface DeclaredField {
  readonly key: Key;
  /** `key` is then the name with its `#`. */
  readonly private?: boolean;
  /** Whether a base class declares it too. */
  readonly inherited?: boolean;
  /** Whether its type is a promise. */
  readonly promise?: boolean;
  readonly read?: (self: never) => unknown;
}

export interface FieldRule {
  readonly key: Key;
  readonly hide?: "skip" | "redact";
  /** Shown in the field's place. It comes with `hide`, so a reader that knows nothing of it fails closed. */
  readonly with?: (value: never) => unknown;
  readonly label?: string;
  readonly spec?: Spec;
}

/** Reads a class's own fields, in order. */
export type CompiledValues = (self: never) => readonly unknown[];

export interface ClassRecord {
  name?: string | undefined;
  style?: Style | undefined;
  /** False where the class only has field decorators. */
  derives?: boolean;
  /** The class's own fields, in order. Only the compiler knows them, and what follows them here. */
  fields?: readonly DeclaredField[];
  shape?: Shape;
  values?: CompiledValues;
  /** The indices of the fields that `values` leaves out, because they are hidden. */
  unread?: readonly number[];
  rules?: readonly FieldRule[] | undefined;
}

/** As compiled code spells it: a field may be its key alone, and a computed key may be a number. */
export interface WrittenRecord extends Omit<ClassRecord, "fields"> {
  fields?: readonly (DeclaredField | PropertyKey)[];
}

/** A Formatter as a derived Debug method sees it. The name is the same in every version of the package. */
export interface FieldsTaker {
  takeFields(info: { readonly prototype: object }, object?: object): void;
}

/** Rules only accumulate, so nothing hidden is ever shown again. */
export function mergeRecords(
  record: ClassRecord | undefined,
  { fields, rules = [], ...rest }: WrittenRecord,
): ClassRecord {
  const withKey = <Part extends { key: PropertyKey }>(part: Part): Part & { key: Key } =>
    typeof part.key === "symbol" || typeof part.key === "string" ? (part as never) : { ...part, key: `${part.key}` };
  return {
    ...record,
    ...rest,
    ...(fields && { fields: fields.map((field) => withKey(typeof field === "object" ? field : { key: field })) }),
    rules: [...(record?.rules ?? []), ...rules.map(withKey)],
  };
}
