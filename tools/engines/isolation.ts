// What a tool that sees one file at a time, and has no types, cannot be left to do.

import type * as ts from "typescript";
import { analyze } from "../../transformer/analyses.js";
import type { Compilation } from "../../transformer/compilation.js";
import { namesIn } from "../../transformer/semantics/names.js";

function hasDecoratorsLeft(compilation: Compilation, file: ts.SourceFile): boolean {
  const { ts } = compilation;
  const erased = [...analyze(compilation, file).plans.values()].flatMap((plan) =>
    plan.kind === "class" ? plan.erased : [],
  );
  return namesIn(ts, file).applications.some((node) => ts.isDecorator(node) && !erased.includes(node));
}

/** Whether its JavaScript depends on other files: by decorators' metadata, a `const enum`, or a type that is exported again. */
export function needsTypesToStrip(compilation: Compilation, file: ts.SourceFile): boolean {
  const { emitDecoratorMetadata, isolatedModules, verbatimModuleSyntax } = compilation.compilerOptions;
  if (emitDecoratorMetadata && hasDecoratorsLeft(compilation, file)) return true;
  return !isolatedModules && !verbatimModuleSyntax && compilation.bindings.leansOnOtherFiles(file);
}

/** Whether it has syntax that TypeScript lowers and some bundlers do not. */
export function needsLowering(compilation: Compilation, file: ts.SourceFile): boolean {
  const { ts } = compilation;
  const isNew = (node: ts.Node): boolean | undefined =>
    node.kind === ts.SyntaxKind.AccessorKeyword ||
    (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0) ||
    node.forEachChild(isNew);
  return hasDecoratorsLeft(compilation, file) || (/\b(accessor|using)\s/.test(file.text) && isNew(file) === true);
}
