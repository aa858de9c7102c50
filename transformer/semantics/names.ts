import type * as ts from "typescript";
import { addTo } from "../collections.js";
import type { TypeScript } from "../typescript.js";

/** What one walk over a file tells of its names. It settles most of them without the checker. */
export interface Names {
  /** The declarations of each name that can be a value. */
  readonly declarations: ReadonlyMap<string, readonly ts.Node[]>;
  /** Classes, and the interfaces that extend another. */
  readonly heirs: readonly (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[];
  /** Every identifier, by its text. */
  readonly mentions: ReadonlyMap<string, readonly ts.Identifier[]>;
  /** Calls, tagged templates and decorators, in source order. */
  readonly applications: readonly (ts.CallExpression | ts.TaggedTemplateExpression | ts.Decorator)[];
  /** Templates with holes, and all binary expressions: what may join values into a text. */
  readonly joins: readonly (ts.TemplateExpression | ts.BinaryExpression)[];
}

const known = new WeakMap<ts.SourceFile, Names>();

export function namesIn(ts: TypeScript, file: ts.SourceFile): Names {
  let names = known.get(file);
  if (names !== undefined) return names;
  const kinds = ts.SyntaxKind;
  const declaring = new Set([
    ...[kinds.VariableDeclaration, kinds.Parameter, kinds.BindingElement, kinds.EnumMember],
    ...[kinds.FunctionDeclaration, kinds.FunctionExpression, kinds.ClassDeclaration, kinds.ClassExpression],
    ...[kinds.EnumDeclaration, kinds.ModuleDeclaration, kinds.ImportEqualsDeclaration],
    ...[kinds.ImportClause, kinds.ImportSpecifier, kinds.NamespaceImport],
  ]);
  const declarations = new Map<string, ts.Node[]>();
  const mentions = new Map<string, ts.Identifier[]>();
  const applications: Names["applications"][number][] = [];
  const joins: Names["joins"][number][] = [];
  const heirs: Names["heirs"][number][] = [];
  let parent: ts.Node = file;

  function visit(node: ts.Node): void {
    const { kind } = node;
    if (kind === kinds.Identifier) {
      const { text } = node as ts.Identifier;
      addTo(mentions, text, node);
      if (declaring.has(parent.kind) && (parent as ts.NamedDeclaration).name === node)
        addTo(declarations, text, parent);
      return;
    }
    if (kind === kinds.CallExpression || kind === kinds.TaggedTemplateExpression || kind === kinds.Decorator)
      applications.push(node as ts.CallExpression);
    else if (kind === kinds.TemplateExpression || kind === kinds.BinaryExpression)
      joins.push(node as ts.BinaryExpression);
    else if (kind === kinds.ClassDeclaration || kind === kinds.ClassExpression) heirs.push(node as ts.ClassDeclaration);
    else if (kind === kinds.InterfaceDeclaration && (node as ts.InterfaceDeclaration).heritageClauses)
      heirs.push(node as ts.InterfaceDeclaration);
    const outer = parent;
    parent = node;
    node.forEachChild(visit);
    parent = outer;
  }

  visit(file);
  known.set(file, (names = { declarations, heirs, mentions, applications, joins }));
  return names;
}
