import type * as ts from "typescript";
import { marksOn } from "../marks/comments.js";
import { hasModifier, literalKey } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Oracle, Sym, Type } from "./oracle.js";
import type { EnumMember } from "./static-type.js";

export class Enums {
  private readonly known = new Map<Sym, readonly EnumMember[]>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
  ) {}

  /** Every member of the enum that the type is from. One enum always gives the same array. */
  membersOf(type: Type): readonly EnumMember[] | undefined {
    const { ts, oracle } = this;
    if (!(type.flags & ts.TypeFlags.EnumLike)) return undefined;
    const own = oracle.symbolOf(type);
    const symbol = own && own.flags & ts.SymbolFlags.EnumMember ? oracle.parentOf(own) : own;
    if (symbol === undefined) return undefined;
    if (!this.known.has(symbol)) {
      const parts = oracle.declarationsOf(symbol).filter(ts.isEnumDeclaration);
      this.known.set(
        symbol,
        parts.flatMap((part) => this.read(part)),
      );
    }
    return this.known.get(symbol);
  }

  private read(node: ts.EnumDeclaration): EnumMember[] {
    const { ts } = this;
    const { members } = node;
    const enumName = node.name.text;
    const isFlag = marksOn(node).some(({ name }) => name === "debug.flags");
    const isAmbient =
      node.getSourceFile().isDeclarationFile ||
      ts.findAncestor(node, (around) => hasModifier(ts, around as ts.Declaration, ts.ModifierFlags.Ambient));
    // In an ambient enum, a member without an initializer has no known value.
    const isCounted = members.every(({ initializer }) => !initializer) && !isAmbient;
    return members.flatMap((member, index) => {
      const { initializer } = member;
      const written = initializer && ts.isStringLiteral(initializer) ? initializer.text : undefined;
      const value = isCounted ? index : (written ?? this.oracle.constantOf(member));
      const name = literalKey(ts, member.name);
      return value === undefined || name === undefined ? [] : { enumName, name, value, isFlag, declaration: member };
    });
  }
}
