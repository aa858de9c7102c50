/** @derive(Debug, Display) */
export interface Derived { a: 1 }
/** @display("a") */
export type Whole = { kind: "a" } | { kind: "b" };
export type Untagged = /** @display("a") */ { a: 1 } | { b: 1 };
export type Text = /** @display("a") */ string | number[];
/** @display("a") */
export class Written {}
export const Loose = { /** @display("a") */ A: 1 } as const;
/** @display(a) */
export interface Bare { a: 1 }
export type Plain =
  // @display("a")
  | { kind: "a" }
  | { kind: "b" };

/** @debug.style("tuple") */
export interface Unmarked { a: 1 }
/** @derive(Debug) @debug.style("record") */
export interface Unknown { a: 1 }
/** @derive(Debug) @debug.style("transparent") */
export interface Two { a: 1; b: 1 }
export type Renamed = /** @debug.rename("A") */ { kind: "a" } | { kind: "b" };
/** @derive(Debug) @debug.structural */
export type Union = { kind: "a" } | { kind: "b" };

/** Another tool's: @display none */
export type Generic<T> = /** @display("{value}") */ { kind: "a"; value: T } | /** @display("b") */ { kind: "b" };
