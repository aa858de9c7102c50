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

/** Of all the user's classes and object literals, those that are errors or have a `toString`. */
export function typesWithOwnText(types: Questions): StaticType[] {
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
  const all = [...new Set(nodes)].flatMap((node) =>
    ts.isClassLike(node) ? (types.instanceOf(node) ?? []) : types.of(node),
  );
  return all.filter((type) => type.hasToString || type.kind === "error" || type.mayDeriveToString);
}
