/** @derive(Debug) */
export type Id = string;

/** @derive(Debug) */
export type Shapeless = { a: number } | { b: number };

export declare const schema: { output: { id: number } };
type Infer<Schema extends { output: unknown }> = Schema["output"];
/** @derive(Debug) */
export type User = Infer<typeof schema>;
/** @derive(Debug) */
export type Customer = Infer<typeof schema>;
/** @derive(Debug) */
export type Users = User[];
/** @derive(Debug) */
export type MaybeUser = User | undefined;
/** @derive(Debug) */
export type Name = Infer<{ output: string }>;
/** @derive(Debug) */
export type Bit = 0 | 1;
/** @derive(Debug) */
export type When = Date;

/** @derive(Debug) */
export interface Point {
  x: number;
}
/** @derive(Debug) */
export type Spot = Point;
/** @debug.skip("x") */
export type Place = Point;
/** @derive(Debug) @debug.skip */
export interface Vague {
  x: number;
}

export interface Box<Item> {
  item: Item;
}
/** @derive(Debug) */
export type Crate<Item> = Box<Item>;

/** @derive(Degub) */
export interface Misspelt {
  a: number;
}

// @derive(Debug)
export interface InLineComment {
  a: number;
}

export interface Unmarked {
  /** @debug.skip */
  a: number;
}

/** @derive(Debug) */
export class Commented {}

/** @derive(Debug) */
export const value = 1;

/** @debug.flags */
export enum Words {
  A = "a",
}

/** @derive(Serialize) */
export interface AnotherTools {
  a: number;
}

// @derive(Debug)
export class CommentedOut {}

export const text = "/** @debug.skp */" + `${value} /** @derive(Debug) */`;
