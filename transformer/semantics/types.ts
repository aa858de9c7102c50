import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import { DerivedClasses } from "./derived-classes.js";
import { Enums } from "./enums.js";
import { FormatterMethods } from "./formatter-methods.js";
import { Identities } from "./identities.js";
import { mayBeNarrowed, referenceIn, unnarrowed } from "./narrowing.js";
import { ObjectType } from "./object-type.js";
import type { Oracle, Sym, Type } from "./oracle.js";
import { PrimitiveType } from "./primitive-type.js";
import type { StaticType, TypeKind } from "./static-type.js";
import { subtypesIn, type Subtype } from "./subtypes.js";

/** Answers what values can be. */
export class Types {
  readonly classes: DerivedClasses;
  readonly enums: Enums;
  readonly formatterMethods: FormatterMethods;
  private readonly described = new Map<Type, readonly StaticType[]>();
  private readonly identities: Identities;
  private knownSubtypes: readonly Subtype[] | undefined;
  private count = 0;

  constructor(
    readonly ts: TypeScript,
    readonly oracle: Oracle,
    readonly bindings: Bindings,
  ) {
    this.classes = new DerivedClasses(ts, oracle, bindings);
    this.enums = new Enums(ts, oracle);
    this.identities = new Identities(ts, oracle);
    this.formatterMethods = new FormatterMethods(ts, oracle, bindings);
  }

  /** What an expression or a declared field can be; empty for `never`. */
  of(node: ts.Node): readonly StaticType[] {
    return this.alternatives(this.oracle.typeAt(node));
  }

  /** The types that an expression is printed by: see narrowing.ts. */
  printedAt(node: ts.Node): readonly StaticType[] {
    return this.asDeclared(node, this.of(node));
  }

  asDeclared(node: ts.Node, narrowed: readonly StaticType[]): readonly StaticType[] {
    const declared = narrowed.some(mayBeNarrowed) ? this.declaredTypeAt(node) : undefined;
    return declared ? unnarrowed(narrowed, this.alternatives(declared)) : narrowed;
  }

  /** What `printedAt` gives, as the user would write it. */
  printedTextAt(node: ts.Node): string {
    const isUnnarrowed = this.printedAt(node).length > this.of(node).length;
    return this.oracle.textOf(isUnnarrowed ? this.declaredTypeAt(node)! : this.oracle.typeAt(node));
  }

  private declaredTypeAt(node: ts.Node): Type | undefined {
    const name = referenceIn(this.ts, node);
    const symbol = name && this.oracle.symbolAt(name);
    return symbol && this.oracle.typeOf(symbol);
  }

  /** Asks in bulk what `printedAt` will. */
  prefetchPrinted(nodes: readonly ts.Node[]): void {
    const nameIn = (node: ts.Node): ts.Node | undefined =>
      this.of(node).some(mayBeNarrowed) ? referenceIn(this.ts, node) : undefined;
    this.oracle.prefetch?.declaredTypes(nodes.flatMap((node) => nameIn(node) ?? []));
  }

  /** Whether the expression's type is `string` itself, and nothing narrower. */
  isAnyString(node: ts.Node): boolean {
    return (this.oracle.typeAt(node).flags & this.ts.TypeFlags.String) !== 0;
  }

  /** In an order that is the same for every compiler. */
  filesWithMarkedAliases(): ts.SourceFile[] {
    return this.oracle.filesWithMarkedAliases().toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1));
  }

  subtypes(): readonly Subtype[] {
    return (this.knownSubtypes ??= subtypesIn(this));
  }

  parameterNamesAt(call: ts.CallExpression | ts.NewExpression): string[] {
    return this.oracle.parametersAt(call).map(({ name }) => name);
  }

  /** The instances of a class, given its declaration or an expression that names it. */
  instanceOf(node: ts.ClassLikeDeclaration | ts.Expression): StaticType | undefined {
    const [type] = this.of(node);
    return this.ts.isClassDeclaration(node) ? type : type?.property("prototype")?.types[0];
  }

  alternatives(type: Type): readonly StaticType[] {
    return cached(this.described, type, () => this.describe(type));
  }

  identityOf(type: Type): unknown {
    return this.identities.of(type);
  }

  /** None unless the symbol is an interface or an alias outside the standard library. */
  typeDeclarationsOf(symbol: Sym | undefined): readonly ts.Node[] {
    const { Interface, TypeAlias } = this.ts.SymbolFlags;
    const isUsers = symbol !== undefined && symbol.flags & (Interface | TypeAlias) && !this.oracle.isStandard(symbol);
    return isUsers ? this.oracle.declarationsOf(symbol) : [];
  }

  private describe(type: Type): readonly StaticType[] {
    const { oracle } = this;
    const { TypeFlags } = this.ts;
    if (type.flags & TypeFlags.Never) return [];
    if (type.flags & TypeFlags.Union) return this.describeUnion(type);
    if (type.flags & (TypeFlags.Instantiable | TypeFlags.Intersection)) {
      const constraint = oracle.constraintOf(type);
      if (constraint !== undefined && constraint !== type) return this.alternatives(constraint);
    }
    const parts = type.flags & TypeFlags.Intersection ? oracle.membersOf(type) : [type];
    const primitive = parts.find((part) => this.kindOf(part));
    return [primitive ? this.primitiveIn(type, primitive) : new ObjectType(this.count++, type, this)];
  }

  /** The literals of a union are told from the same literals elsewhere, since an alias may make an enum of them. */
  private describeUnion(union: Type): readonly StaticType[] {
    const { StringLiteral, NumberLiteral, EnumLiteral } = this.ts.TypeFlags;
    const isLiteral = ({ flags }: Type): boolean =>
      (flags & (StringLiteral | NumberLiteral)) !== 0 && !(flags & EnumLiteral);
    const members = this.oracle.membersOf(union);
    const parts = members.some(isLiteral) ? this.oracle.partsOf(union) : members;
    return parts.flatMap((part) => (isLiteral(part) ? this.primitiveIn(union, part) : this.alternatives(part)));
  }

  private primitiveIn(whole: Type, primitive: Type): StaticType {
    return new PrimitiveType(this.count++, this.kindOf(primitive)!, primitive, whole, this);
  }

  private kindOf({ flags }: Type): TypeKind | undefined {
    const { TypeFlags } = this.ts;
    if (flags & TypeFlags.Any) return "any";
    if (flags & TypeFlags.StringLike) return "string";
    if (flags & TypeFlags.NumberLike) return "number";
    if (flags & TypeFlags.BigIntLike) return "bigint";
    if (flags & TypeFlags.BooleanLike) return "boolean";
    if (flags & TypeFlags.ESSymbolLike) return "symbol";
    if (flags & TypeFlags.Null) return "null";
    if (flags & TypeFlags.VoidLike) return "undefined";
    return flags & (TypeFlags.Unknown | TypeFlags.Instantiable | TypeFlags.NonPrimitive) ? "unknown" : undefined;
  }
}
