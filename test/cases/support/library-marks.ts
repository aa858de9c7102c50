import type * as library from "./library";

/** @derive(Debug) @debug.skip("start", "end") */
export type Syntax = library.AnyNode;
