import type * as ts from "typescript";
import { literalKey } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import { contentsOf } from "./contents.js";
import type { Contents, EnumMember, StaticType, TypeKind } from "./static-type.js";

const WITHOUT_USEFUL_TO_STRING = /^(Object|Function|Symbol|(Readonly|(Big)?(Int|Uint|Float)\d+(Clamped)?)?Array)$/;

/** Answers what values can be. */
export class Types {
  private readonly described = new Map<ts.Type, StaticType>();
  private readonly enums = new Map<ts.Symbol, readonly EnumMember[]>();

  constructor(
    readonly ts: TypeScript,
    readonly program: ts.Program,
    readonly checker: ts.TypeChecker,
    private readonly bindings: Bindings,
  ) {}

  /** What an expression or a declared field can be; empty for `never`. */
  of(node: ts.Node): readonly StaticType[] {
    return this.alternatives(this.checker.getTypeAtLocation(node));
  }

  textOf(node: ts.Node): string {
    const { checker } = this;
    return checker.typeToString(checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node)));
  }

  ofProperty(holder: ts.Expression, name: string): readonly StaticType[] | undefined {
    const property = this.checker.getApparentType(this.checker.getTypeAtLocation(holder)).getProperty(name);
    return property && this.alternatives(this.checker.getTypeOfSymbol(property));
  }

  /** The instances of a class, given its declaration or an expression that names it. */
  instanceOf(node: ts.ClassLikeDeclaration | ts.Expression): StaticType | undefined {
    const type = this.checker.getTypeAtLocation(node);
    const prototype = type.getProperty("prototype");
    const isInstance = this.ts.isClassDeclaration(node);
    const instance = isInstance ? type : prototype && this.checker.getTypeOfSymbol(prototype);
    return instance && this.alternatives(instance)[0];
  }

  alternatives(type: ts.Type): readonly StaticType[] {
    const { TypeFlags } = this.ts;
    if (type.flags & TypeFlags.Never) return [];
    if (type.isUnion()) return type.types.flatMap((member) => this.alternatives(member));
    if (type.flags & (TypeFlags.Instantiable | TypeFlags.Intersection)) {
      const constraint = this.checker.getBaseConstraintOfType(type);
      if (constraint !== undefined && constraint !== type) return this.alternatives(constraint);
    }
    let described = this.described.get(type);
    if (described === undefined) this.described.set(type, (described = this.describe(type)));
    return [described];
  }

  private describe(type: ts.Type): StaticType {
    const { checker } = this;
    // A brand changes nothing: `string & { brand: true }` is a string.
    const primitive = (type.isIntersection() ? type.types : [type]).find((part) => this.primitiveKind(part));
    const kind = primitive ? this.primitiveKind(primitive)! : this.objectKind(type);
    const object = primitive === undefined && kind !== "unknown" ? type : undefined;
    const joined = object?.getProperty("~joined");
    const types = (): Types => this;
    let contents: Contents | undefined;
    return {
      id: this.described.size,
      kind,
      declaration: type.aliasSymbol ?? type.getSymbol() ?? type,
      literal: primitive?.isStringLiteral() || primitive?.isNumberLiteral() ? primitive.value : undefined,
      enumMembers: primitive && this.enumMembers(primitive),
      traits: new Set(object?.getProperties().flatMap((property) => this.traitOf(property) ?? [])),
      hasToString: object !== undefined && kind !== "function" && this.hasToString(object),
      // Lazy, because an item's type may mention this one.
      get joined() {
        return (
          joined &&
          types()
            .alternatives(checker.getTypeOfSymbol(joined))
            .flatMap((box) => box.contents().tuple?.[0] ?? [])
        );
      },
      knowsItsEnums: this.isDerivedAndPlain(type),
      text: () => checker.typeToString(checker.getBaseTypeOfLiteralType(type)),
      contents: () => (contents ??= object ? contentsOf(this, object, kind) : {}),
    };
  }

  private primitiveKind({ flags }: ts.Type): TypeKind | undefined {
    const { TypeFlags } = this.ts;
    if (flags & TypeFlags.Any) return "any";
    if (flags & TypeFlags.StringLike) return "string";
    if (flags & TypeFlags.NumberLike) return "number";
    if (flags & TypeFlags.BigIntLike) return "bigint";
    if (flags & TypeFlags.BooleanLike) return "boolean";
    if (flags & TypeFlags.ESSymbolLike) return "symbol";
    if (flags & TypeFlags.Null) return "null";
    return flags & TypeFlags.VoidLike ? "undefined" : undefined;
  }

  /** By members rather than by names, so that subclasses count and a user's own `Set` does not. */
  private objectKind(type: ts.Type): TypeKind {
    const { TypeFlags } = this.ts;
    if (type.flags & (TypeFlags.Unknown | TypeFlags.Instantiable | TypeFlags.NonPrimitive)) return "unknown";
    const has = (...names: string[]): boolean => names.every((name) => type.getProperty(name) !== undefined);
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return "function";
    if (has("then")) return "promise";
    if (has("name", "message", "stack")) return "error";
    if (has("BYTES_PER_ELEMENT"))
      return this.declaredIn(type, "BYTES_PER_ELEMENT").startsWith("Uint8") ? "bytes" : "list";
    if (this.declaredIn(type, "byteLength").endsWith("ArrayBuffer")) return "bytes";
    if (/^(Readonly)?Map$/.test(this.declaredIn(type, "size"))) return "map";
    const isList =
      /^(Readonly)?Set$/.test(this.declaredIn(type, "size")) || /Array$/.test(this.declaredIn(type, "concat"));
    return isList ? "list" : "object";
  }

  /** The name of the standard library's interface that declares the member; empty if none does. */
  declaredIn(type: ts.Type, member: string): string {
    const owner = this.checker.getPropertyOfType(type, member)?.declarations?.[0]?.parent;
    return owner && this.ts.isInterfaceDeclaration(owner) && this.isStandard(owner) ? owner.name.text : "";
  }

  isStandard(declaration: ts.Node): boolean {
    return this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  private hasToString(type: ts.Type): boolean {
    if (!this.checker.getPropertyOfType(type, "toString") || type.getProperty("BYTES_PER_ELEMENT")) return false;
    return !WITHOUT_USEFUL_TO_STRING.test(this.declaredIn(type, "toString"));
  }

  private traitOf(property: ts.Symbol): string | undefined {
    if (!property.name.startsWith("__@") || property.flags & this.ts.SymbolFlags.Optional) return undefined;
    const name = this.ts.getNameOfDeclaration(property.declarations?.[0]);
    return name && this.ts.isComputedPropertyName(name) ? this.bindings.apiName(name.expression) : undefined;
  }

  private isDerivedAndPlain(type: ts.Type): boolean {
    const { ts } = this;
    const node = type.isClass() ? type.symbol.valueDeclaration : undefined;
    if (node === undefined || !ts.isClassLike(node) || (type as ts.InterfaceType).typeParameters?.length) return false;
    return (ts.getDecorators(node) ?? []).some(
      ({ expression }) =>
        ts.isCallExpression(expression) &&
        this.bindings.apiName(expression.expression) === "derive" &&
        expression.arguments.some((argument) => this.bindings.apiName(argument) === "Debug"),
    );
  }

  private enumMembers(type: ts.Type): readonly EnumMember[] | undefined {
    const { ts, checker } = this;
    const node = type.flags & ts.TypeFlags.EnumLike ? type.symbol.valueDeclaration : undefined;
    const declaration = node && ts.findAncestor(node, ts.isEnumDeclaration);
    const symbol = declaration && checker.getSymbolAtLocation(declaration.name);
    if (declaration === undefined || symbol === undefined) return undefined;
    if (!this.enums.has(symbol)) {
      const nodes = symbol.declarations!.filter(ts.isEnumDeclaration).flatMap(({ members }) => members);
      const members = nodes.flatMap((member) => {
        const value = checker.getConstantValue(member);
        const name = literalKey(ts, member.name);
        return value === undefined || name === undefined ? [] : { enumName: declaration.name.text, name, value };
      });
      this.enums.set(symbol, members);
    }
    return this.enums.get(symbol);
  }
}
