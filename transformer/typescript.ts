import type * as ts from "typescript";

/** The compiler that the host passes in. For TypeScript 7, the part of this interface that reads syntax trees. */
export type TypeScript = typeof ts;

export const PACKAGE = "derive-fmt";
/** The two entries that compiled code imports. The second is the part of the first that loads no extra. */
export const INTERNAL = `${PACKAGE}/internal`;
export const CORE = `${INTERNAL}/core`;
