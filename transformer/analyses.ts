// What everything above the checks calls. It hands `analyzeFiles` the project's lints, and keeps its answers.

import type * as ts from "typescript";
import { analyzeFiles, type Analysis } from "./analyze.js";
import { cached } from "./collections.js";
import type { Compilation } from "./compilation.js";
import { lintsFor } from "./lints/index.js";

const NOTHING: Analysis = {
  plans: new Map(),
  findings: [],
  passedOver: [],
  specs: new Map(),
  hasUses: false,
  hasPlans: true,
  comments: [],
};
const analyses = new WeakMap<Compilation, Map<ts.SourceFile, Analysis>>();

/** Each file is looked at once for each compilation, or again if its plans are wanted only later. */
export function analyzeAll(compilation: Compilation, files: readonly ts.SourceFile[], wantsPlans = true): Analysis[] {
  const known = cached(analyses, compilation, () => new Map());
  const open = files.filter(
    (file) => !file.isDeclarationFile && (!known.has(file) || (wantsPlans && !known.get(file)!.hasPlans)),
  );
  const fresh = analyzeFiles(compilation, open, lintsFor(compilation.settings), wantsPlans);
  open.forEach((file, index) => known.set(file, fresh[index]!));
  return files.map((file) => known.get(file) ?? NOTHING);
}

export function analyze(compilation: Compilation, file: ts.SourceFile, wantsPlans = true): Analysis {
  return analyzeAll(compilation, [file], wantsPlans)[0]!;
}
