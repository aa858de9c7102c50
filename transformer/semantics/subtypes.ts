// A type only says what a value has at least. These are the types that its values may really have.

import type * as ts from "typescript";
import { descendantsOfKind } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import { mentionsOf } from "./names.js";
import type { Oracle } from "./oracle.js";
import type { StaticType } from "./static-type.js";

interface Questions {
  readonly ts: TypeScript;
  readonly oracle: Oracle;
  of(node: ts.Node): readonly StaticType[];
  instanceOf(node: ts.ClassLikeDeclaration): StaticType | undefined;
}

export interface Subtype {
  readonly type: StaticType;
  /** The `declaration` of all that it extends or implements, at any remove. */
  readonly ancestors: ReadonlySet<unknown>;
}

function ancestorsOf(types: Questions, node: ts.Node, found = new Set<unknown>()): Set<unknown> {
  const { oracle } = types;
  for (const heritage of (node as ts.ClassDeclaration).heritageClauses?.flatMap((clause) => clause.types) ?? []) {
    const type = oracle.typeAt(heritage);
    const symbol = oracle.symbolOf(type);
    if (found.has(oracle.originOf(type))) continue;
    found.add(oracle.originOf(type));
    for (const declaration of symbol && !oracle.isStandard(symbol) ? oracle.declarationsOf(symbol) : [])
      ancestorsOf(types, declaration, found);
  }
  return found;
}

/** The project's classes, its interfaces that extend another, and its object literals that may have a `toString`. */
export function subtypesIn(types: Questions): Subtype[] {
  const { ts, oracle } = types;
  const isOwner = (node: ts.Node): boolean => ts.isClassLike(node) || ts.isObjectLiteralExpression(node);
  const nodes = oracle.ownFiles().flatMap((file) => {
    const { ClassDeclaration, ClassExpression, InterfaceDeclaration } = ts.SyntaxKind;
    const all = descendantsOfKind<ts.ClassLikeDeclaration | ts.InterfaceDeclaration>(
      file,
      ClassDeclaration,
      ClassExpression,
      InterfaceDeclaration,
    );
    const heirs = all.filter((node) => node.kind !== InterfaceDeclaration || node.heritageClauses);
    const methods = ["toString", "toPrimitive"].flatMap((name) => mentionsOf(ts, file, name));
    const declared = methods.filter(
      ({ parent }) => !ts.isPropertyAccessExpression(parent) || ts.isComputedPropertyName(parent.parent),
    );
    return [...heirs, ...declared.flatMap((name) => ts.findAncestor(name, isOwner) ?? [])];
  });
  oracle.prefetch?.types(nodes, false);
  return [...new Set(nodes)].flatMap((node) => {
    const type = ts.isClassLike(node) ? types.instanceOf(node) : types.of(node)[0];
    return type ? { type, ancestors: ancestorsOf(types, node) } : [];
  });
}
