// What the tools ask about a file as a module. The transformer itself needs none of it.

import type * as ts from "typescript";
import type { Compilation } from "../../transformer/compilation.js";
import { importedNames } from "../../transformer/semantics/bindings.js";
import { declarationsOf, mentionsOf } from "../../transformer/semantics/names.js";
import type { Sym } from "../../transformer/semantics/oracle.js";
import { accessAround, descendantsOfKind, isTypeOnly, specifiersOf } from "../../transformer/syntax.js";
import { PACKAGE, type TypeScript } from "../../transformer/typescript.js";

/** Whether the value, or a member of it, is exported or put into a variable. */
function getsAnotherName(ts: TypeScript, mention: ts.Node): boolean {
  const { parent } = accessAround(ts, mention);
  const isExported = ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
  return isExported || ts.isVariableDeclaration(parent) || ts.isImportEqualsDeclaration(parent);
}

/** False if no other file can get an export of this package by way of this one. */
export function mayHandApiOn({ ts }: Compilation, file: ts.SourceFile): boolean {
  return specifiersOf(file).some(({ text, parent }) => {
    if (!text.includes(PACKAGE) || text.startsWith(`${PACKAGE}/`)) return false;
    if (!ts.isImportDeclaration(parent)) return !ts.isLiteralTypeNode(parent);
    const mentions = importedNames(ts, parent).flatMap((name) => mentionsOf(ts, file, name.text));
    return mentions.some((mention) => getsAnotherName(ts, mention));
  });
}

/** Those of what an import or a re-export leads to. What is not found counts as a value. */
function flagsBehind({ ts, types }: Compilation, start: Sym | undefined): ts.SymbolFlags {
  const seen = new Set<Sym | undefined>([undefined]);
  let flags = ts.SymbolFlags.Value;
  for (
    let symbol = start;
    !seen.has(symbol);
    symbol = flags & ts.SymbolFlags.Alias ? types.oracle.aliasTarget(symbol!) : undefined
  ) {
    seen.add(symbol);
    ({ flags } = symbol!);
  }
  return flags;
}

/** The names that the module exports when it runs. */
export function valueExportsOf(compilation: Compilation, file: ts.SourceFile): string[] {
  const { Value, Alias } = compilation.ts.SymbolFlags;
  const exported = compilation.types.oracle.exportsOf(file);
  return exported.filter((symbol) => flagsBehind(compilation, symbol) & (Value | Alias)).map(({ name }) => name);
}

/** For each file, whether it is a module and not a script. */
export function areModules({ types }: Compilation, paths: readonly string[]): boolean[] {
  return types.oracle.areModules(paths);
}

/** Whether the file uses a `const enum` from elsewhere, or exports an imported type as if it were a value. */
export function leansOnOtherFiles(compilation: Compilation, file: ts.SourceFile): boolean {
  const {
    ts,
    bindings,
    types: { oracle },
  } = compilation;
  const { SymbolFlags } = ts;
  const imported = new Set(bindings.foreignImports(file).map(({ text }) => text));
  const exported: ts.Node[] = [];
  const owners: ts.Node[] = [];
  for (const name of descendantsOfKind<ts.Identifier>(file, ts.SyntaxKind.Identifier)) {
    const { parent } = name;
    const isForeign = (): boolean => imported.has(name.text) || declarationsOf(ts, file, name.text).length === 0;
    if (ts.isExportSpecifier(parent) && !isTypeOnly(ts, parent) && !parent.parent.parent.isTypeOnly) {
      if (isForeign()) exported.push(parent.name);
    } else if (ts.isExportAssignment(parent)) {
      if (isForeign()) exported.push(name);
    } else if (ts.isElementAccessExpression(parent) || ts.isPropertyAccessExpression(parent)) {
      // `Kind.A`, and the `Kind` of `module.Kind.A`.
      const isMiddle = ts.isPropertyAccessExpression(parent.parent) && imported.has(parent.expression.getText());
      if ((parent.expression === name || isMiddle) && isForeign()) owners.push(name);
    }
  }
  oracle.prefetch?.symbols([...exported, ...owners]);
  const flagsOf = (name: ts.Node): ts.SymbolFlags => flagsBehind(compilation, oracle.symbolAt(name));
  const isErased = (flags: ts.SymbolFlags): boolean =>
    flags === SymbolFlags.ConstEnum || !(flags & (SymbolFlags.Value | SymbolFlags.Alias));
  return (
    exported.some((name) => isErased(flagsOf(name))) || owners.some((name) => flagsOf(name) === SymbolFlags.ConstEnum)
  );
}
