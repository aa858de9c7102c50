// Says when two types are the very same. A checker may make one type several times, each generation in other places:
// `NonNullable<A & B>` is not its `A & B`, and `type Draft = Partial<Row>` may not be its `Partial<Row>`.

import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { TypeScript } from "../typescript.js";
import type { Oracle, Sym, Type } from "./oracle.js";

export class Identities {
  private readonly known = new Map<Type, string>();
  private readonly numbers = new Map<unknown, number>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
  ) {}

  of(type: Type): string {
    if (!this.known.has(type)) {
      // A type that is among its own arguments stands there as its number.
      this.known.set(type, this.numberOf(type));
      this.known.set(type, this.spell(type) ?? this.numberOf(type));
    }
    return this.known.get(type)!;
  }

  private numberOf(thing: unknown): string {
    return `${cached(this.numbers, thing, () => this.numbers.size)}`;
  }

  private spell(type: Type): string | undefined {
    const { oracle, ts } = this;
    if (type.flags & ts.TypeFlags.Intersection)
      return `(${oracle
        .membersOf(type)
        .map((each) => this.of(each))
        .sort()
        .join("&")})`;
    const [generic, given] = type.flags & ts.TypeFlags.Object ? this.instanceOf(type) : [];
    return generic && given?.length
      ? `${this.numberOf(generic)}<${given.map((each) => this.of(each)).join()}>`
      : undefined;
  }

  /** The generic interface or alias that the type is an instance of, and its arguments. */
  private instanceOf(type: Type): [Sym | undefined, readonly Type[]] | [] {
    const { oracle, ts } = this;
    const given = oracle.typeArgumentsOf(type);
    if (given.length > 0) return [oracle.symbolOf(type), given];
    const alias = oracle.aliasOf(type);
    if (alias === undefined) return [];
    if (oracle.aliasArgumentsOf(type).length > 0) return [alias, oracle.aliasArgumentsOf(type)];
    const written = (oracle.declarationsOf(alias)[0] as ts.TypeAliasDeclaration | undefined)?.type;
    if (written === undefined || !ts.isTypeReferenceNode(written)) return [];
    let generic = oracle.symbolAt(written.typeName);
    while (generic && generic.flags & ts.SymbolFlags.Alias) generic = oracle.aliasTarget(generic);
    return [generic, (written.typeArguments ?? []).map((node) => oracle.typeAt(node))];
  }
}
