// An incremental build emits a file again when its version has changed, or the declarations that it imports have.
// What we emit can depend on types from further away, and on decorators, which declarations do not show.

import type * as ts from "typescript";
import { analyze } from "./analyses.js";
import { cached } from "./collections.js";
import { compilationOf } from "./compilation.js";
import { hashOf } from "./hash.js";
import { WordsPlan } from "./plan.js";
import { ShapePlan, tableOf } from "./shapes/shape-plan.js";
import type { TypeScript } from "./typescript.js";

/** A builder's version of a file is a hash. A language service counts instead, and decides for itself what to emit. */
const HASH = /^[-\da-f]{7,}/;

/** Of all that types have put into the file's output. Empty if nothing is compiled there. */
export function digestOf(ts: TypeScript, program: ts.Program, file: ts.SourceFile): string {
  const plans = [...analyze(compilationOf(ts, program), file).plans.values()];
  if (plans.length === 0) return "";
  const shapes = new Map<ShapePlan, number>();
  const words = new Map<WordsPlan, number>();
  // A tag may be `null` or `undefined`, which JSON would spell alike.
  const typed = JSON.stringify(plans, (key, part: unknown) => {
    if (part instanceof ShapePlan) return cached(shapes, part, () => shapes.size);
    if (part instanceof WordsPlan) return words.get(part) ?? (words.set(part, words.size), { ...part });
    if (part === null) return {};
    // Where a hole is written does not show in the output, and may be another file.
    if (key === "range" || key === "ranges") return undefined;
    return (part as ts.Node | undefined)?.parent ? undefined : part;
  });
  const table = JSON.stringify(tableOf([...shapes.keys()]), (_, part: unknown) => (part === null ? {} : part));
  return hashOf(typed + table).slice(0, 16);
}

/** For a host that sees the program before its builder does: the digest becomes part of each file's version. */
export function markVersions(ts: TypeScript, program: ts.Program): void {
  if (program.getCompilerOptions().noEmit) return;
  for (const file of program.getSourceFiles() as readonly (ts.SourceFile & { version?: string })[]) {
    const own = file.isDeclarationFile ? undefined : HASH.exec(file.version ?? "")?.[0];
    const digest = own && digestOf(ts, program, file);
    if (own !== undefined) file.version = digest ? `${own}+${digest}` : own;
  }
}
