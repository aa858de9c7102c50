import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";
import { namesIn } from "./names.js";
import type { Oracle } from "./oracle.js";
import type { StaticType } from "./static-type.js";

interface Questions {
  readonly ts: TypeScript;
  readonly oracle: Oracle;
  of(node: ts.Node): readonly StaticType[];
  instanceOf(node: ts.ClassLikeDeclaration): StaticType | undefined;
}

export interface WithOwnText {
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

/** Of all the user's classes and object literals, those that are errors or have a `toString`. */
export function typesWithOwnText(types: Questions): WithOwnText[] {
  const { ts, oracle } = types;
  const isOwner = (node: ts.Node): boolean => ts.isClassLike(node) || ts.isObjectLiteralExpression(node);
  const nodes = oracle.ownFiles().flatMap((file) => {
    const { declarations, mentions } = namesIn(ts, file);
    const methods = ["toString", "toPrimitive"].flatMap((name) => mentions.get(name) ?? []);
    return [
      ...[...declarations.values()].flat().filter(ts.isClassLike),
      ...methods.flatMap((name) => ts.findAncestor(name, isOwner) ?? []),
    ];
  });
  oracle.prefetch?.types(nodes, false);
  return [...new Set(nodes)].flatMap((node) => {
    const type = ts.isClassLike(node) ? types.instanceOf(node) : types.of(node)[0];
    const hasText = type && (type.hasToString || type.kind === "error" || type.mayDeriveToString);
    return hasText ? { type, ancestors: ancestorsOf(types, node) } : [];
  });
}
