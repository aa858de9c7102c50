import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import { DerivedClasses } from "./derived-classes.js";
import { Enums } from "./enums.js";
import { MarkedTypes } from "./marked-types.js";
import { ObjectType } from "./object-type.js";
import type { Oracle, Type } from "./oracle.js";
import { typesWithOwnText, type WithOwnText } from "./own-text.js";
import type { StaticType, TypeKind } from "./static-type.js";

const WRITERS = ["Formatter", "DebugStruct", "DebugTuple", "DebugList", "DebugMap"];
const NO_TRAITS: ReadonlySet<string> = new Set();

/** Answers what values can be. */
export class Types {
  readonly classes: DerivedClasses;
  readonly marks: MarkedTypes;
  private readonly enums: Enums;
  private readonly described = new Map<Type, readonly StaticType[]>();
  private knownWithOwnText: readonly WithOwnText[] | undefined;
  private count = 0;

  constructor(
    readonly ts: TypeScript,
    readonly oracle: Oracle,
    readonly bindings: Bindings,
  ) {
    this.classes = new DerivedClasses(ts, oracle, bindings);
    this.marks = new MarkedTypes(ts, oracle, (node) => this.of(node));
    this.enums = new Enums(ts, oracle);
  }

  /** What an expression or a declared field can be; empty for `never`. */
  of(node: ts.Node): readonly StaticType[] {
    return this.alternatives(this.oracle.typeAt(node));
  }

  /** Whether the expression's type is `string` itself, and nothing narrower. */
  isAnyString(node: ts.Node): boolean {
    return (this.oracle.typeAt(node).flags & this.ts.TypeFlags.String) !== 0;
  }

  /** The user's classes and object literals whose values JavaScript prints with a text of their own. */
  withOwnText(): readonly WithOwnText[] {
    return (this.knownWithOwnText ??= typesWithOwnText(this));
  }

  /** The instances of a class, given its declaration or an expression that names it. */
  instanceOf(node: ts.ClassLikeDeclaration | ts.Expression): StaticType | undefined {
    const [type] = this.of(node);
    return this.ts.isClassDeclaration(node) ? type : type?.property("prototype")?.types[0];
  }

  /** For a method of our Formatter or of a builder, its interface and its name: `DebugStruct.field`. */
  builderMethodAt(name: ts.MemberName): string | undefined {
    const { oracle } = this;
    const method = oracle.symbolAt(name);
    const mayBeOurs = method && oracle.pathsOf(method).some((path) => /\/shared\/traits(\.d)?\.ts$/.test(path));
    const owner = mayBeOurs ? oracle.parentOf(method)?.name : undefined;
    return owner !== undefined && WRITERS.includes(owner) ? `${owner}.${method!.name}` : undefined;
  }

  alternatives(type: Type): readonly StaticType[] {
    let described = this.described.get(type);
    if (described === undefined) this.described.set(type, (described = this.describe(type)));
    return described;
  }

  private describe(type: Type): readonly StaticType[] {
    const { oracle, enums } = this;
    const { TypeFlags } = this.ts;
    if (type.flags & TypeFlags.Never) return [];
    if (type.flags & TypeFlags.Union) return oracle.membersOf(type).flatMap((member) => this.alternatives(member));
    if (type.flags & (TypeFlags.Instantiable | TypeFlags.Intersection)) {
      const constraint = oracle.constraintOf(type);
      if (constraint !== undefined && constraint !== type) return this.alternatives(constraint);
    }
    // A brand changes nothing: `string & { brand: true }` is a string.
    const primitive = (type.flags & TypeFlags.Intersection ? oracle.membersOf(type) : [type]).find((part) =>
      this.kindOf(part),
    );
    if (primitive === undefined) return [new ObjectType(this.count++, type, this)];
    const value = primitive.flags & TypeFlags.BooleanLiteral ? oracle.isTrue(primitive) : primitive.value;
    return [
      {
        id: this.count++,
        kind: this.kindOf(primitive)!,
        declaration: type,
        literal:
          typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : undefined,
        get enumMembers() {
          return enums.membersOf(primitive);
        },
        traits: NO_TRAITS,
        hasToString: false,
        mayDeriveToString: false,
        isSecret: false,
        joined: undefined,
        derivedName: undefined,
        mark: undefined,
        brand: primitive === type ? undefined : this.marks.ownMarkedName(type),
        ownName: () => undefined,
        propertyNames: () => [],
        itemTypes: () => [],
        resultTypes: () => undefined,
        accepts: () => false,
        text: () => oracle.textOf(type),
        typeArguments: () => [],
        property: () => undefined,
        contents: () => ({}),
      },
    ];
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
