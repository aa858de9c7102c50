import type * as ts from "typescript";
import { inBatches } from "./batches.js";
import { checkBuilderCall } from "./check/builder-calls.js";
import { checkCall } from "./check/calls.js";
import { createContext, type Context } from "./check/context.js";
import { checkClass, checkPlainDerive } from "./check/derive.js";
import { checkFormatCall } from "./check/format-call.js";
import { hidingCommentOf } from "./check/hiding-comments.js";
import { checkMarks } from "./check/marks.js";
import { checkMissingDebug } from "./check/missing-debug.js";
import { checkTag } from "./check/template.js";
import { checkConversions } from "./check/untagged.js";
import type { DeclarationComment } from "./emit/declarations.js";
import { declaredMarksOf } from "./emit/declared-marks.js";
import { findConversions, type Conversion } from "./find-conversions.js";
import { findUses, typedNodes, type Uses } from "./find-uses.js";
import type { Plan } from "./plan.js";
import type { Compilation } from "./semantics/index.js";
import { mayHaveMarks } from "./semantics/mark-comments.js";

export interface Analysis extends Pick<Context, "findings" | "passedOver" | "specs"> {
  /** What to compile, by the node that it replaces. */
  readonly plans: ReadonlyMap<ts.Node, Plan>;
  /** Whether it has any use or mark, be there anything to compile or not. */
  readonly hasUses: boolean;
  readonly hasPlans: boolean;
  /** For its declaration file. */
  readonly comments: readonly DeclarationComment[];
}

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

/**
 * Finds and checks the uses in these files, once for each compilation. The checker's questions are gathered first.
 * A tool that emits nothing wants no plans, which spares the search of types for their shapes.
 */
export function analyzeAll(compilation: Compilation, files: readonly ts.SourceFile[], wantsPlans = true): Analysis[] {
  if (!analyses.has(compilation)) analyses.set(compilation, new Map());
  const known = analyses.get(compilation)!;
  const open = files.filter(
    (file) => !file.isDeclarationFile && (!known.has(file) || (wantsPlans && !known.get(file)!.hasPlans)),
  );
  const { bindings, prefetch } = compilation;
  for (const batch of inBatches(open)) {
    prefetch?.symbols(batch.flatMap((file) => bindings.foreignImports(file)));
    const found = batch.map((file) => findUses(compilation, file));
    if (wantsPlans) prefetch?.symbols(found.flatMap(({ methodCalls }) => methodCalls.map(({ name }) => name)));
    const typed = prefetch ? found.flatMap((uses) => typedNodes(compilation, uses, wantsPlans)) : [];
    prefetch?.types(typed, wantsPlans);
    if (wantsPlans) {
      compilation.types.prefetchPrinted(typed);
      prefetch?.symbols(typed.filter((node) => compilation.ts.isIdentifier(node)));
    }
    const conversions = batch.map((file) => findConversions(compilation, file));
    prefetch?.types(
      conversions.flat().flatMap(({ value, other }) => (other ? [value, other] : value)),
      false,
    );
    batch.forEach((file, index) =>
      known.set(file, check(createContext(compilation, file, wantsPlans), found[index]!, conversions[index]!)),
    );
  }
  return files.map((file) => known.get(file) ?? NOTHING);
}

export function analyze(compilation: Compilation, file: ts.SourceFile, wantsPlans = true): Analysis {
  return analyzeAll(compilation, [file], wantsPlans)[0]!;
}

function check(context: Context, uses: Uses, conversions: readonly Conversion[]): Analysis {
  const { file, wantsPlans } = context;
  const plans = new Map<ts.Node, Plan>();
  const add = (node: ts.Node, plan: Plan | undefined): unknown => plan && wantsPlans && plans.set(node, plan);

  for (const { api, node } of uses.tags) add(node, checkTag(context, node, api === "formatArgs"));
  for (const { api, node } of uses.calls) {
    if (api === "derive") checkPlainDerive(context, node);
    else if (api === "format") add(node, checkFormatCall(context, node));
    else if (wantsPlans) add(node, checkCall(context, api, node));
  }
  const builderCalls = (wantsPlans ? uses.methodCalls : []).flatMap(({ name, node }) => {
    const method = context.types.formatterMethods.at(name);
    return method === undefined ? [] : { method, node };
  });
  for (const { method, node } of builderCalls) add(node, checkBuilderCall(context, method, node));
  const hasMarks = mayHaveMarks(file.text) && checkMarks(context);
  for (const [node, decorators] of uses.classes) add(node, checkClass(context, node, decorators));
  if (context.settings.missingDebug && !file.fileName.includes("/node_modules/")) checkMissingDebug(context, uses);
  checkConversions(context, conversions);
  const { tags, calls, classes } = uses;
  return {
    plans,
    findings: context.findings.sort((a, b) => a.start - b.start),
    passedOver: context.passedOver,
    specs: context.specs,
    hasUses: tags.length + calls.length + classes.size + builderCalls.length + conversions.length > 0 || hasMarks,
    hasPlans: wantsPlans,
    comments: wantsPlans
      ? [
          ...[...uses.classes.keys()].flatMap((node) => hidingCommentOf(context, node) ?? []),
          ...(hasMarks ? declaredMarksOf(context, file) : []),
        ]
      : [],
  };
}
