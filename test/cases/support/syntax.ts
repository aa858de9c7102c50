// Marked types, in a file that imports nothing of ours.

export enum Op {
  Add,
  Mul,
}

/** @derive(Debug) */
export type Expr = Num | Binary | { kind: "end-of-input" };
// prettier-ignore
export interface Num { kind: "num"; value: number; /** @debug.skip */ span: [number, number] }
export interface Binary {
  kind: "binary";
  op: Op;
  left: Expr;
  right: Expr;
}

/** @derive(Debug) */
export type UserId = string & { readonly brand: "UserId" };

/** @debug.flags */
export enum Perm {
  None = 0,
  Read = 1,
  Write = 2,
  Exec = 4,
  Both = 3,
}
