// What a tool that sees one file at a time, and has no types, cannot be left to do.

import type * as ts from "typescript";
import { analyze } from "../../transformer/analyses.js";
import type { Compilation } from "../../transformer/compilation.js";
import { descendantsOfKind } from "../../transformer/syntax.js";
import type { TypeScript } from "../../transformer/typescript.js";
import { leansOnOtherFiles } from "./module-facts.js";

function hasDecoratorsLeft(compilation: Compilation, file: ts.SourceFile): boolean {
  const { ts } = compilation;
  const erased = [...analyze(compilation, file).plans.values()].flatMap((plan) =>
    plan.kind === "class" ? plan.erased : [],
  );
  return (
    file.text.includes("@") &&
    descendantsOfKind<ts.Decorator>(file, ts.SyntaxKind.Decorator).some((node) => !erased.includes(node))
  );
}

/** Whether its JavaScript depends on other files: by decorators' metadata, a `const enum`, or a type that is exported again. */
export function needsTypesToStrip(compilation: Compilation, file: ts.SourceFile): boolean {
  const { emitDecoratorMetadata, isolatedModules, verbatimModuleSyntax } = compilation.compilerOptions;
  if (emitDecoratorMetadata && hasDecoratorsLeft(compilation, file)) return true;
  return !isolatedModules && !verbatimModuleSyntax && leansOnOtherFiles(compilation, file);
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

/** A comment may stand between the two words. */
export function mayDeclareConstEnum(text: string): boolean {
  return text.includes("enum") && /\bconst\s*(?:enum\b|\/)/.test(text);
}

export function declaresConstEnum(ts: TypeScript, node: ts.Node): boolean {
  if (ts.isEnumDeclaration(node))
    return node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ConstKeyword) === true;
  return node.forEachChild((child) => declaresConstEnum(ts, child)) === true;
}
