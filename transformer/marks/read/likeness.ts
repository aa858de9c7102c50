// Two ways in which a mark reaches a type that is not its own: the type has the same structure, or it is a copy.

import type * as ts from "typescript";
import { isDataObject } from "../../semantics/discriminant.js";
import type { Property, StaticType } from "../../semantics/static-type.js";
import { descendantsOfKind } from "../../syntax.js";
import type { Marking, Markings } from "./markings.js";

/** The same for types that may be alike: the keys of an object, or the values of a union of literals. */
export function outlineOf(type: StaticType): string {
  if (!type.isInLiteralUnion) return JSON.stringify(type.propertyNames().toSorted());
  const present = type.siblings().filter(({ kind }) => kind !== "null" && kind !== "undefined");
  return present
    .map(({ literal, kind }) => `${kind} ${literal}`)
    .sort()
    .join("\n");
}

/** For two types with one outline. */
export function isAlike(type: StaticType, marked: StaticType): boolean {
  // A union that has a name of its own is not a bare one. A schema's generic alias gives it none.
  if (type.isInLiteralUnion)
    return type.ownDeclarations().every((node) => (node as ts.TypeAliasDeclaration).typeParameters);
  // `any` may stand for every type, and is the same as none.
  const isAny = (owner: StaticType, key: string): boolean =>
    owner.property(key)!.types.some(({ kind }) => kind === "any");
  const isOpen = (owner: StaticType): boolean => Boolean(owner.contents().others?.length);
  return (
    type.kind === "object" &&
    !type.isClass &&
    isOpen(type) === isOpen(marked) &&
    type.propertyNames().every((key) => isAny(type, key) === isAny(marked, key)) &&
    type.accepts(marked) &&
    marked.accepts(type)
  );
}

function haveOneRoot(first: Property | undefined, second: Property | undefined): boolean {
  return first !== undefined && second !== undefined && first.roots().some((root) => second.roots().includes(root));
}

/** Whether the type has taken the property from one of the marking's types, and not from where those took it. */
export function hasCopied(markings: Markings, type: StaticType, key: string, marking: Marking): boolean {
  const { ts } = markings;
  const property = type.property(key);
  const hasIt = (each: StaticType): boolean => isDataObject(each) && haveOneRoot(each.property(key), property);
  const originals = marking.types.filter(hasIt);
  if (originals.length === 0) return false;

  const mentioned = descendantsOfKind(marking.declaration, ts.SyntaxKind.TypeReference, ts.SyntaxKind.TypeQuery);
  const sources = mentioned
    .flatMap((node) => markings.typesAt(node))
    .filter((each) => !marking.types.includes(each) && hasIt(each));
  if (sources.length > 0) {
    // A mark on `Omit<Row, "id">` says nothing of other copies of `Row`, whose properties have the same roots.
    const sharesIt = (each: StaticType): boolean => each.property(key)!.identity === property!.identity;
    return (
      (originals.some(sharesIt) && !sources.some(sharesIt)) ||
      type.typeArguments().some((each) => originals.includes(each))
    );
  }

  const declarations = type.ownDeclarations();
  const isDeclaredByIt = ({ parent }: ts.Node): boolean =>
    declarations.includes(parent) || declarations.includes(parent.parent);
  const isAssigned = ({ parent }: ts.Node): boolean => ts.isObjectLiteralExpression(parent);
  const agrees = (original: Property | undefined, own: Property): boolean =>
    !original || haveOneRoot(original, own) || own.declarations().some(isAssigned);
  // An interface that lacks some of the properties only shares a base with the marked one.
  const isSibling = (original: StaticType): boolean =>
    declarations.some(ts.isInterfaceDeclaration) && original.propertyNames().some((name) => !type.property(name));
  const isSource = (original: StaticType): boolean =>
    !isSibling(original) && type.propertyNames().every((name) => agrees(original.property(name), type.property(name)!));
  return !property!.declarations().some(isDeclaredByIt) && originals.some(isSource);
}
