import type * as ts from "typescript";
import { decoratorsOf, hasModifier } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Oracle, Sym, Type } from "./oracle.js";

/** Platform classes that are often formatted, and keep all that they declare behind getters on the prototype. */
const ALL_INHERITED =
  /^(URL|URLSearchParams|Headers|Request|Response|Blob|File|Map|Set|ReadonlyMap|ReadonlySet|Date|AbortSignal)$/;

/** A constructor that hands `this` to a function may be having its getters made own properties, as MobX does. */
function givesItselfAway(ts: TypeScript, owner: ts.ClassLikeDeclaration): boolean {
  const passesThis = (node: ts.Node): boolean | undefined =>
    (ts.isCallExpression(node) && node.arguments.some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)) ||
    node.forEachChild(passesThis);
  return owner.members.some((member) => ts.isConstructorDeclaration(member) && passesThis(member));
}

/** Whether a value of this type surely has the property from its prototype. */
export function isNeverOwn(ts: TypeScript, oracle: Oracle, type: Type, property: Sym): boolean {
  const { SymbolFlags } = ts;
  const symbol = oracle.symbolOf(type);
  // A mapped or spread type has its source's declarations, but is a plain object.
  if (symbol === undefined || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))) return false;
  const declarations = oracle.declarationsOf(property);
  const isPlatform =
    oracle.isStandard(symbol) || declarations.some((node) => node.getSourceFile().fileName.includes("/@types/node/"));
  if (isPlatform) return ALL_INHERITED.test(symbol.name);
  return (
    (symbol.flags & SymbolFlags.Class) !== 0 &&
    (property.flags & (SymbolFlags.Accessor | SymbolFlags.Method)) !== 0 &&
    declarations.every(
      (node) =>
        ts.isClassLike(node.parent) &&
        !hasModifier(ts, node as ts.Declaration, ts.ModifierFlags.Abstract | ts.ModifierFlags.Static) &&
        decoratorsOf(ts, node).length === 0 &&
        !givesItselfAway(ts, node.parent),
    )
  );
}
