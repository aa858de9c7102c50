/** @derive(Debug) */
export type Id = string;

/** @derive(Debug) */
export type Shapeless = { a: number } | { b: number };

export declare const schema: { output: { id: number } };
type Infer<Schema extends { output: unknown }> = Schema["output"];
/** @derive(Debug) */
export type User = Infer<typeof schema>;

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
