import type * as ts from "typescript";
import type { Hiding } from "../../runtime/shared/shape.js";

export type TypeKind =
  | "any"
  | "unknown"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "null"
  | "undefined"
  | "function"
  | "promise"
  | "error"
  | "bytes"
  | "list"
  | "map"
  | "object";

export interface EnumMember {
  readonly enumName: string;
  readonly name: string;
  readonly value: number | string;
  /** Whether its enum has `@debug.flags`. */
  readonly isFlag: boolean;
  readonly declaration: ts.Node | undefined;
}

export type Literal = string | number | boolean;
/** `undefined` also stands for a tag that is absent. */
export type TagValue = Literal | null | undefined;

/**
 * Where an object type comes from. "own data" is an interface or object type of the project's that has only properties.
 * A "library class" is one, or any type with a library's methods: such declarations often leave `toString` out.
 */
export type Provenance = "own data" | "own class" | "library class" | "date" | "other";

/** What Debug finds inside a value. Each place lists the types that it can hold. */
export interface Held {
  /** The leading elements of a tuple; `items` covers the rest. */
  readonly tuple?: readonly (readonly StaticType[])[];
  readonly items?: readonly StaticType[];
  readonly keys?: readonly StaticType[];
  readonly values?: readonly StaticType[];
  /** Named properties; `others` covers the rest. */
  readonly fields?: ReadonlyMap<string, readonly StaticType[]>;
  readonly others?: readonly StaticType[];
  /** The properties that it takes from a class that hides them. */
  readonly hidden?: ReadonlyMap<string, Hiding>;
}

export interface Property {
  readonly types: readonly StaticType[];
  declarations(): readonly ts.Node[];
  /** With those in the types that its interface extends, where it declares the property again. */
  allDeclarations(): readonly ts.Node[];
  /** The same where a spread or an intersection has taken the property as it is. */
  readonly identity: unknown;
  /** The same for a property and for its copies in other types. */
  roots(): readonly unknown[];
  /** Whether a value surely has it from its prototype. */
  isNeverOwn(): boolean;
  /** Whether the function can take it as its argument. */
  fits(callback: ts.Node): boolean;
}

/** One thing that a value can be: never a union, and never a type parameter. */
export interface StaticType {
  readonly id: number;
  readonly kind: TypeKind;
  /** The same for `Box<A>` and `Box<B>`. */
  readonly declaration: unknown;
  /** The same for a type under any alias. The members of a union of literals have that of the union. */
  readonly identity: unknown;
  /** The one value of a literal type or an enum member. */
  readonly literal: Literal | undefined;
  /** Every member of its enum, if it is from one. The array's identity stands for the enum. */
  readonly enumMembers: readonly EnumMember[] | undefined;
  /** `"Display"`, `"LowerHex"` and so on. */
  readonly traits: ReadonlySet<string>;
  /** Whether it has a `toString` other than Object's or a container's, or a `Symbol.toPrimitive`. */
  readonly hasToString: boolean;
  /** Whether its class has `@derive(ToString)`, which no type shows. True too where only its declarations are known. */
  readonly mayDeriveToString: boolean;
  readonly isSecret: boolean;
  /** Whether it can be awaited, but is no Promise: a query builder, for one. */
  readonly isOtherThenable: boolean;
  /** Whether it says nothing of its values, as `unknown`, `{}` and `Object` do. */
  readonly isAnyValue: boolean;
  /** For the result of `join` or `columns`, what its items can be. */
  readonly joined: readonly StaticType[] | undefined;
  /** Of a class with `@derive(Debug)` and no type parameters, which carries what types say of its own fields. */
  readonly derivedName: string | undefined;
  /** Whether it is a primitive in an intersection, as `string & { brand: "Id" }` is. */
  readonly isBrand: boolean;
  /** Whether it is a string or a number that a union lists, whose members may be the values of an `as const` object. */
  readonly isInLiteralUnion: boolean;
  /** Whether it is the instance of a class. */
  readonly isClass: boolean;
  /** For a member of a union of literals: all that the union has. */
  siblings(): readonly StaticType[];
  provenance(): Provenance;
  /** Those of its alias and its interface. */
  ownDeclarations(): readonly ts.Node[];
  /** The name of its alias, interface or class. */
  ownName(): string | undefined;
  propertyNames(): readonly string[];
  /** What iterating over it gives. */
  itemTypes(): readonly StaticType[];
  /** What awaiting a promise gives, or calling a function without arguments. Undefined for any other type. */
  resultTypes(): readonly StaticType[] | undefined;
  /** Whether an object of the other type may stand where one of this type is expected. */
  accepts(other: StaticType): boolean;
  text(): string;
  typeArguments(): readonly StaticType[];
  property(name: string): Property | undefined;
  contents(): Held;
}
