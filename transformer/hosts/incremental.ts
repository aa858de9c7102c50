import { createHash } from "node:crypto";
import type * as ts from "typescript";
import { analyze } from "../analyze.js";
import { compilationOf } from "../semantics/index.js";
import type { TypeScript } from "../typescript.js";

/** A builder's version of a file is a hash. A language service counts instead, and decides for itself what to emit. */
const HASH = /^[-\da-f]{7,}/;

/**
 * An incremental build emits a file again when its version has changed, or a module that it imports directly has.
 * What we emit can depend on types from further away, so a digest of that becomes part of the version.
 */
export function markVersions(ts: TypeScript, program: ts.Program): void {
  if (program.getCompilerOptions().noEmit) return;
  for (const file of program.getSourceFiles() as readonly (ts.SourceFile & { version?: string })[]) {
    const own = file.isDeclarationFile ? undefined : HASH.exec(file.version ?? "")?.[0];
    if (own === undefined) continue;
    const plans = [...analyze(compilationOf(ts, program), file).plans.values()];
    const typed = JSON.stringify(plans, (_, part: unknown) => ((part as ts.Node | null)?.parent ? undefined : part));
    file.version = plans.length === 0 ? own : `${own}+${createHash("sha256").update(typed).digest("hex").slice(0, 16)}`;
  }
}
