import type * as ts from "typescript";
import { checkCall } from "./check/calls.js";
import type { Context } from "./check/context.js";
import { checkClass, checkPlainDerive } from "./check/derive.js";
import { checkMissingDebug } from "./check/missing-debug.js";
import { checkFormatCall, checkTag } from "./check/template.js";
import { findUses } from "./find-uses.js";
import type { Plan } from "./plan.js";
import { checkerOf } from "./semantics/index.js";
import { PACKAGE, type TypeScript } from "./typescript.js";

export interface Analysis extends Pick<Context, "findings" | "specs"> {
  /** What to compile, by the node that it replaces. */
  readonly plans: ReadonlyMap<ts.Node, Plan>;
}

const analyses = new WeakMap<ts.Program, Map<ts.SourceFile, Analysis>>();

/** The one option. It is read from our entries in the tsconfig, so that every host agrees on it. */
function wantsMissingDebug({ plugins }: ts.CompilerOptions): boolean {
  const entries = (Array.isArray(plugins) ? plugins : []) as unknown as (Record<string, unknown> | null)[];
  return entries.some(
    (entry) => entry?.missingDebug === true && String(entry.transform ?? entry.name).includes(PACKAGE),
  );
}

/** Finds and checks the uses in one file, once for each program. */
export function analyze(ts: TypeScript, program: ts.Program, file: ts.SourceFile): Analysis {
  if (!analyses.has(program)) analyses.set(program, new Map());
  const known = analyses.get(program)!;
  if (!known.has(file)) known.set(file, check(ts, program, file));
  return known.get(file)!;
}

function check(ts: TypeScript, program: ts.Program, file: ts.SourceFile): Analysis {
  const plans = new Map<ts.Node, Plan>();
  if (file.isDeclarationFile) return { plans, findings: [], specs: [] };
  const compilerOptions = program.getCompilerOptions();
  const hasTypes = !compilerOptions.noResolve;
  const context: Context = { ts, file, compilerOptions, hasTypes, ...checkerOf(ts, program), findings: [], specs: [] };
  const add = (node: ts.Node, plan: Plan | undefined): unknown => plan && plans.set(node, plan);

  const uses = findUses(ts, context, file);
  for (const { api, node } of uses.tags) add(node, checkTag(context, node, api === "formatArgs"));
  for (const { api, node } of uses.calls) {
    if (api === "derive") checkPlainDerive(context, node);
    else add(node, api === "format" ? checkFormatCall(context, node) : checkCall(context, api, node));
  }
  for (const [node, decorators] of uses.classes) add(node, checkClass(context, node, decorators));
  if (wantsMissingDebug(compilerOptions) && !program.isSourceFileFromExternalLibrary(file))
    checkMissingDebug(context, uses);
  return { plans, findings: context.findings.sort((a, b) => a.start - b.start), specs: context.specs };
}
