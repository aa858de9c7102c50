import type { Spec } from "../spec/spec.js";
import type { Shape } from "./shape.js";

// What deriving leaves on a prototype. Compiled code writes these types, and any other copy
// or version of the package reads them: members may be added, never changed.

export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.record");

/** Set on a derived `[Debug]` method, to the prototype that it was derived for. */
export const DERIVED_FOR: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.derivedFor");

export type Key = string | symbol;

export type Style = "struct" | "tuple" | "transparent";

export interface DeclaredField {
  readonly key: Key;
  /** `key` is then the name with its `#`. */
  readonly private?: boolean;
  readonly read?: (self: never) => unknown;
}

export interface FieldRule {
  readonly key: Key;
  readonly hide?: "skip" | "redact";
  readonly label?: string;
  readonly spec?: Spec;
}

export interface ClassRecord {
  name?: string | undefined;
  style?: Style | undefined;
  /** The class's own fields, in order. Only the compiler knows them, and the shape. */
  fields?: readonly DeclaredField[];
  shape?: Shape;
  rules?: readonly FieldRule[] | undefined;
}
