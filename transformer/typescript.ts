import type * as ts from "typescript";

/** The compiler that the host passes in. Nothing here loads one of its own. */
export type TypeScript = typeof ts;

export const PACKAGE = "derive-fmt";
