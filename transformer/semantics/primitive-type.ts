import type * as ts from "typescript";
import type { Enums } from "./enums.js";
import type { Surroundings } from "./object-type.js";
import type { Type } from "./oracle.js";
import type { Held, EnumMember, Literal, Provenance, StaticType, TypeKind } from "./static-type.js";

const NO_TRAITS: ReadonlySet<string> = new Set();

/** A primitive, `any` or `unknown`. A brand changes nothing: `string & { brand: true }` is a string. */
export class PrimitiveType implements StaticType {
  readonly traits = NO_TRAITS;
  readonly hasToString = false;
  readonly mayDeriveToString = false;
  readonly isSecret = false;
  readonly isClass = false;
  readonly isOtherThenable = false;
  readonly joined = undefined;
  readonly derivedName = undefined;
  readonly literal: Literal | undefined;
  readonly isBrand: boolean;
  readonly isInLiteralUnion: boolean;

  constructor(
    readonly id: number,
    readonly kind: TypeKind,
    private readonly primitive: Type,
    /** The brand or the union of literals that it is part of, or else the primitive again. */
    readonly declaration: Type,
    private readonly around: Surroundings & { readonly enums: Enums },
  ) {
    const { TypeFlags } = around.ts;
    const value = primitive.flags & TypeFlags.BooleanLiteral ? around.oracle.isTrue(primitive) : primitive.value;
    const isLiteral = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    this.literal = isLiteral ? value : undefined;
    this.isBrand = (declaration.flags & TypeFlags.Intersection) !== 0;
    this.isInLiteralUnion = !this.isBrand && declaration !== primitive;
  }

  get isAnyValue(): boolean {
    return this.kind === "unknown";
  }

  get identity(): unknown {
    return this.around.identityOf(this.declaration);
  }

  get enumMembers(): readonly EnumMember[] | undefined {
    return this.around.enums.membersOf(this.primitive);
  }

  /** `NonNullable` and `Awaited` take a brand's alias away, but an object type that is written inside it leads there too. */
  ownDeclarations(): readonly ts.Node[] {
    const { ts, oracle } = this.around;
    const parts = this.isBrand ? oracle.membersOf(this.declaration).flatMap((part) => oracle.symbolOf(part) ?? []) : [];
    const written = parts
      .filter(({ flags }) => flags & ts.SymbolFlags.TypeLiteral)
      .flatMap((part) => oracle.declarationsOf(part));
    return [
      ...this.around.typeDeclarationsOf(oracle.aliasOf(this.declaration)),
      ...written.flatMap(({ parent }) => (ts.isIntersectionTypeNode(parent) ? parent.parent : [])),
    ];
  }

  siblings(): readonly StaticType[] {
    return this.isInLiteralUnion ? this.around.alternatives(this.declaration) : [];
  }

  text(): string {
    return this.around.oracle.textOf(this.isBrand ? this.declaration : this.primitive);
  }

  provenance(): Provenance {
    return "other";
  }

  ownName(): undefined {
    return undefined;
  }

  propertyNames(): [] {
    return [];
  }

  itemTypes(): [] {
    return [];
  }

  resultTypes(): undefined {
    return undefined;
  }

  accepts(): boolean {
    return false;
  }

  typeArguments(): [] {
    return [];
  }

  property(): undefined {
    return undefined;
  }

  contents(): Held {
    return {};
  }
}
