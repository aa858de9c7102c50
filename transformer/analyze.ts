// Finds the uses in some files, checks them, and plans what to make of each.

import type * as ts from "typescript";
import { inBatches } from "./batches.js";
import { checkBuilderCall } from "./check/builder-calls.js";
import { checkCall } from "./check/calls.js";
import { checkClass, checkPlainDerive } from "./check/classes/derive.js";
import { checkErrorMessage } from "./check/classes/error-message.js";
import { hidingCommentOf } from "./check/classes/hiding-comments.js";
import { planClass } from "./check/classes/plan-class.js";
import { createContext, type Context } from "./check/context.js";
import type { CheckFile, Lint } from "./check/lint.js";
import { checkFormatCall } from "./check/templates/format-call.js";
import { checkTag } from "./check/templates/template.js";
import type { Compilation } from "./compilation.js";
import type { DeclarationComment } from "./emit/declarations.js";
import { declaredMarksOf } from "./emit/declared-marks.js";
import { findUses, typedNodes, type Uses } from "./find-uses.js";
import { checkMarks } from "./marks/check/check-marks.js";
import { mayHaveMarks } from "./marks/comments.js";
import type { Plan } from "./plan.js";
import { isInstalledFile } from "./syntax.js";

export interface Analysis extends Pick<Context, "findings" | "passedOver" | "specs"> {
  /** What to compile, by the node that it replaces. */
  readonly plans: ReadonlyMap<ts.Node, Plan>;
  /** Whether it has any use or mark, be there anything to compile or not. */
  readonly hasUses: boolean;
  readonly hasPlans: boolean;
  /** For its declaration file. */
  readonly comments: readonly DeclarationComment[];
}

/**
 * The checker's questions are gathered first. A tool that emits nothing wants no plans, which spares the search of
 * types for their shapes.
 */
export function analyzeFiles(
  compilation: Compilation,
  files: readonly ts.SourceFile[],
  lints: readonly Lint[],
  wantsPlans: boolean,
): Analysis[] {
  const { bindings, prefetch } = compilation;
  return inBatches(files).flatMap((batch) => {
    prefetch?.symbols(batch.flatMap((file) => bindings.foreignImports(file)));
    const found = batch.map((file) => findUses(compilation, file));
    prefetch?.symbols(found.flatMap((uses) => methodCallsIn(uses, wantsPlans).map(({ name }) => name)));
    const typed = prefetch ? found.flatMap((uses) => typedNodes(compilation, uses, wantsPlans)) : [];
    prefetch?.types(typed, wantsPlans);
    if (wantsPlans) {
      compilation.types.prefetchPrinted(typed);
      prefetch?.symbols(typed.filter((node) => compilation.ts.isIdentifier(node)));
    }
    // An installed package's code is not the user's to mend.
    const linted = new Set(batch.filter(({ fileName }) => !isInstalledFile(fileName)));
    const checks = lints.map((lint) => lint(compilation, [...linted]));
    return batch.map((file, index) =>
      check(createContext(compilation, file, wantsPlans), found[index]!, linted.has(file) ? checks : []),
    );
  });
}

/** Only `display` can have a mistake. The others are only looked at to be compiled. */
function methodCallsIn({ methodCalls }: Uses, wantsPlans: boolean): Uses["methodCalls"] {
  return methodCalls.filter(({ name }) => wantsPlans || name.text === "display");
}

function check(context: Context, uses: Uses, lints: readonly CheckFile[]): Analysis {
  const { file, wantsPlans } = context;
  const plans = new Map<ts.Node, Plan>();
  const add = (node: ts.Node, plan: Plan | undefined): unknown => plan && wantsPlans && plans.set(node, plan);

  for (const { api, node } of uses.tags) add(node, checkTag(context, node, api === "formatArgs"));
  for (const { api, node } of uses.calls) {
    if (api === "derive") checkPlainDerive(context, node);
    else if (api === "format") add(node, checkFormatCall(context, node));
    else if (wantsPlans) add(node, checkCall(context, api, node));
  }
  const builderCalls = methodCallsIn(uses, wantsPlans).flatMap(({ name, node }) => {
    const method = context.types.formatterMethods.at(name);
    return method === undefined ? [] : { method, node };
  });
  for (const { method, node } of builderCalls) add(node, checkBuilderCall(context, method, node));
  const hasMarks = mayHaveMarks(file.text) && checkMarks(context);
  for (const [node, decorators] of uses.classes) {
    const sound = checkClass(context, node, decorators);
    if (sound && wantsPlans) add(node, planClass(context, sound));
  }
  for (const node of uses.bareSupers) checkErrorMessage(context, node);
  const concernsLint = lints.map((lint) => lint(context, uses)).includes(true);
  const { tags, calls, classes } = uses;
  return {
    plans,
    findings: context.findings.sort((a, b) => a.start - b.start),
    passedOver: context.passedOver,
    specs: context.specs,
    hasUses:
      tags.length + calls.length + classes.size + builderCalls.length + uses.bareSupers.length > 0 ||
      hasMarks ||
      concernsLint,
    hasPlans: wantsPlans,
    comments: wantsPlans
      ? [
          ...[...uses.classes.keys()].flatMap((node) => hidingCommentOf(context, node) ?? []),
          ...(hasMarks ? declaredMarksOf(context, file) : []),
        ]
      : [],
  };
}
