import type { Spec } from "../format/spec.js";

// Registered symbols, so that two copies of the package agree.

/**
 * Text for programmers: `{:?}` and `{:#?}`. Every value has it.
 *
 * @example
 * const point = { [Debug]: (f: Formatter) => f.debugTuple("Point").field(1).field(2).finish() };
 * fmt`${point}{:?}`; // → Point(1, 2)
 */
export const Debug: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.Debug");
export interface Debug {
  [Debug](f: Formatter): void;
}

/** The key of a Display method. Users have it as `Display`, which brings Debug into their bundle, and this does not. */
export const DISPLAY_METHOD: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.Display");

/**
 * The method for `{:x}`.
 *
 * @example
 * const value = { [LowerHex]: (f: Formatter) => f.display(255) };
 * fmt`${value}{:x}`; // → ff
 */
export const LowerHex: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.LowerHex");
export interface LowerHex {
  [LowerHex](f: Formatter): void;
}

/**
 * The method for `{:X}`.
 *
 * @example
 * const value = { [UpperHex]: (f: Formatter) => f.display(255) };
 * fmt`${value}{:X}`; // → FF
 */
export const UpperHex: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.UpperHex");
export interface UpperHex {
  [UpperHex](f: Formatter): void;
}

/**
 * The method for `{:o}`.
 *
 * @example
 * const value = { [Octal]: (f: Formatter) => f.display(493) };
 * fmt`${value}{:o}`; // → 755
 */
export const Octal: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.Octal");
export interface Octal {
  [Octal](f: Formatter): void;
}

/**
 * The method for `{:b}`.
 *
 * @example
 * const value = { [Binary]: (f: Formatter) => f.display(5) };
 * fmt`${value}{:b}`; // → 101
 */
export const Binary: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.Binary");
export interface Binary {
  [Binary](f: Formatter): void;
}

/**
 * The method for `{:e}`.
 *
 * @example
 * const value = { [LowerExp]: (f: Formatter) => f.display(1500) };
 * fmt`${value}{:e}`; // → 1.5e3
 */
export const LowerExp: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.LowerExp");
export interface LowerExp {
  [LowerExp](f: Formatter): void;
}

/**
 * The method for `{:E}`.
 *
 * @example
 * const value = { [UpperExp]: (f: Formatter) => f.display(1500) };
 * fmt`${value}{:E}`; // → 1.5E3
 */
export const UpperExp: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.UpperExp");
export interface UpperExp {
  [UpperExp](f: Formatter): void;
}

/**
 * For `@derive(ToString)`: a `toString` that calls the class's Display.
 *
 * @example
 * class Version {
 *   [Display](f: Formatter) { f.write("v1.2"); }
 * }
 * derive(ToString)(Version);
 * String(new Version()); // → v1.2
 */
export const ToString: unique symbol = /* @__PURE__ */ Symbol.for("derive-fmt.ToString");

/**
 * What a hand-written trait method writes to.
 *
 * @example
 * const user = { [Debug]: (f: Formatter) => f.debugStruct("User").field("id", 7).finishNonExhaustive() };
 * fmt`${user}{:?}`; // → User { id: 7, .. }
 */
export interface Formatter {
  /** The spec of the hole being formatted. */
  readonly spec: Spec;
  /** Writes the text as it is. */
  write(text: string): void;
  /** Writes the text, cut to the spec's precision and padded to its width. */
  pad(text: string): void;
  /** Writes a value's Display (or its radix or exponent form) under the current spec. */
  display(value: unknown): void;
  /** Writes a value's Debug under the current spec. */
  debug(value: unknown): void;
  /** Indents each line that `body` writes by one level. */
  indented(body: (f: Formatter) => void): void;
  /** `Name { a: 1 }` */
  debugStruct(name: string): DebugStruct;
  /** `Name(1, 2)` */
  debugTuple(name: string): DebugTuple;
  /** `[1, 2]` */
  debugList(): DebugList;
  /** `{1, 2}` */
  debugSet(): DebugList;
  /** `{"a": 1}` */
  debugMap(): DebugMap;
}

interface DebugBuilder {
  finish(): void;
  /** Ends with `..`, to say that there is more. */
  finishNonExhaustive(): void;
}

export interface DebugStruct extends DebugBuilder {
  field(name: string, value: unknown): this;
}

export interface DebugTuple extends DebugBuilder {
  field(value: unknown): this;
}

export interface DebugList extends DebugBuilder {
  entry(value: unknown): this;
  entries(values: Iterable<unknown>): this;
}

export interface DebugMap extends DebugBuilder {
  entry(key: unknown, value: unknown): this;
  entries(pairs: Iterable<readonly [unknown, unknown]>): this;
}

export type TraitMethod = (this: unknown, f: Formatter) => void;
