// Finds a name in a file. The text is searched first, since on TypeScript 7 each node that is visited has to be decoded.

import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { TypeScript } from "../typescript.js";

const known = new WeakMap<ts.SourceFile, Map<string, readonly ts.Identifier[]>>();
const declarations = new WeakMap<readonly ts.Identifier[], readonly ts.Node[]>();

function positionsOf(text: string, part: string): number[] {
  const positions: number[] = [];
  for (let index = text.indexOf(part); index >= 0; index = text.indexOf(part, index + 1)) positions.push(index);
  return positions;
}

function search(ts: TypeScript, file: ts.SourceFile, name: string): ts.Identifier[] {
  const { text } = file;
  const isWhole = (index: number): boolean => !/[\w$]/.test(text.charAt(index - 1) + text.charAt(index + name.length));
  // An identifier may be spelt with an escape.
  const positions = [...positionsOf(text, name).filter(isWhole), ...positionsOf(text, "\\u")].sort((a, b) => a - b);
  const found: ts.Identifier[] = [];
  let next = 0;
  function visit(node: ts.Node): boolean {
    if (positions[next]! >= node.end) return false;
    if (!ts.isIdentifier(node)) node.forEachChild(visit);
    else if (node.text === name) found.push(node);
    while (positions[next]! < node.end) next++;
    return next === positions.length;
  }
  if (positions.length > 0) visit(file);
  return found;
}

/** Every identifier with that text, in source order. */
export function mentionsOf(ts: TypeScript, file: ts.SourceFile, name: string): readonly ts.Identifier[] {
  const byName = cached(known, file, () => new Map());
  return cached(byName, name, () => search(ts, file, name));
}

/** Those that can give the name a value. */
export function declarationsOf(ts: TypeScript, file: ts.SourceFile, name: string): readonly ts.Node[] {
  return cached(declarations, mentionsOf(ts, file, name), (): ts.Node[] => declaredBy(ts, mentionsOf(ts, file, name)));
}

function declaredBy(ts: TypeScript, mentions: readonly ts.Identifier[]): ts.Node[] {
  const kinds = ts.SyntaxKind;
  const declaring = [
    ...[kinds.VariableDeclaration, kinds.Parameter, kinds.BindingElement, kinds.EnumMember],
    ...[kinds.FunctionDeclaration, kinds.FunctionExpression, kinds.ClassDeclaration, kinds.ClassExpression],
    ...[kinds.EnumDeclaration, kinds.ModuleDeclaration, kinds.ImportEqualsDeclaration],
    ...[kinds.ImportClause, kinds.ImportSpecifier, kinds.NamespaceImport],
  ];
  const isDeclared = (mention: ts.Node): boolean =>
    declaring.includes(mention.parent.kind) && (mention.parent as ts.NamedDeclaration).name === mention;
  return mentions.filter(isDeclared).map(({ parent }) => parent);
}
