import type * as ts from "typescript";
import type { Compilation } from "../compilation.js";
import type { Uses } from "../find-uses.js";
import type { Context } from "./context.js";

/** Says whether the file has anything that the lint looks at, which a change of types could make a finding of. */
export type CheckFile = (context: Context, uses: Uses) => boolean;

/** A check that an option turns on, and that compiles nothing. It sees a batch of files first, to ask about them in bulk. */
export type Lint = (compilation: Compilation, files: readonly ts.SourceFile[]) => CheckFile;
