// Narrowing loses an alias, and can be out of date: `this.state` keeps its narrowed type across a call that changes it.
// So what is printed goes by the type that its variable or property is declared with.

import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { TypeScript } from "../typescript.js";
import { discriminantOf, isDataObject } from "./discriminant.js";
import type { StaticType } from "./static-type.js";

/** The name of the variable or the property that the expression reads. */
export function referenceIn(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return referenceIn(ts, node.expression);
  if (ts.isPropertyAssignment(node)) return referenceIn(ts, node.initializer);
  if (ts.isPropertyAccessExpression(node) || ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return node.argumentExpression;
  return ts.isIdentifier(node) ? node : undefined;
}

export function mayBeNarrowed(type: StaticType): boolean {
  return isDataObject(type) || typeof type.literal === "string" || typeof type.literal === "number";
}

const taggedMembers = new WeakMap<readonly StaticType[], ReadonlySet<StaticType>>();

/** None unless a tag tells its objects apart. */
function taggedMembersOf(declared: readonly StaticType[]): ReadonlySet<StaticType> {
  return cached(taggedMembers, declared, () => new Set(discriminantOf(declared.filter(isDataObject)) ? declared : []));
}

/** Members of a discriminated union become all of it, and a literal becomes the one in its declared union. */
export function unnarrowed(narrowed: readonly StaticType[], declared: readonly StaticType[]): readonly StaticType[] {
  if (narrowed === declared) return declared;
  if (narrowed.some(isDataObject)) {
    const members = taggedMembersOf(declared);
    return narrowed.every((type) => members.has(type) || type.isInLiteralUnion) ? declared : narrowed;
  }
  const isSame = (type: StaticType, other: StaticType): boolean =>
    other.isInLiteralUnion && other.literal === type.literal && !type.enumMembers && !type.isBrand;
  return narrowed.map((type) => declared.find((other) => isSame(type, other)) ?? type);
}
