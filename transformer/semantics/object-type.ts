import type * as ts from "typescript";
import type { Hiding } from "../../runtime/shared/shape.js";
import { isDeclarationPath, isInstalledFile } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import type { DerivedClasses } from "./derived-classes.js";
import { isNeverOwn } from "./inherited.js";
import type { Oracle, Sym, Type } from "./oracle.js";
import type { Held, Property, Provenance, StaticType, TypeKind } from "./static-type.js";

const WITHOUT_USEFUL_TO_STRING = /^(Object|Function|Symbol|(Readonly|(Big)?(Int|Uint|Float)\d+(Clamped)?)?Array)$/;
const COLLECTION = /^(?:Readonly)?(Array|Set|Map)$/;
const NOTHING: ReadonlySet<string> = new Set();

export interface Surroundings {
  readonly ts: TypeScript;
  readonly oracle: Oracle;
  readonly bindings: Bindings;
  readonly classes: DerivedClasses;
  alternatives(type: Type): readonly StaticType[];
  identityOf(type: Type): unknown;
  typeDeclarationsOf(symbol: Sym | undefined): readonly ts.Node[];
  asDeclared(node: ts.Node, narrowed: readonly StaticType[]): readonly StaticType[];
}

/** A type that is no primitive. Each answer is worked out when it is first wanted, because most never are. */
export class ObjectType implements StaticType {
  readonly literal = undefined;
  readonly enumMembers = undefined;
  readonly isBrand = false;
  readonly isInLiteralUnion = false;
  readonly kind: TypeKind;
  /** The name of the standard Array, Set or Map that it is. Their many members are then never asked for. */
  private readonly collection: string | undefined;
  private members: Map<string, Sym> | undefined;
  private knownTraits: ReadonlySet<string> | undefined;
  private knownContents: Held | undefined;

  constructor(
    readonly id: number,
    private readonly type: Type,
    private readonly around: Surroundings,
  ) {
    const { oracle } = around;
    const symbol = oracle.symbolOf(type);
    const name = symbol && COLLECTION.exec(symbol.name)?.[1];
    this.collection = name && oracle.isStandard(symbol) && oracle.typeArgumentsOf(type).length > 0 ? name : undefined;
    this.kind = this.collection ? (this.collection === "Map" ? "map" : "list") : this.kindByMembers();
  }

  get declaration(): unknown {
    return this.around.oracle.originOf(this.type);
  }

  get traits(): ReadonlySet<string> {
    if (this.collection) return NOTHING;
    return (this.knownTraits ??= new Set(
      [...this.properties.values()].flatMap((member) => this.traitOf(member) ?? []),
    ));
  }

  get hasToString(): boolean {
    if (this.collection || this.kind === "function" || this.has("BYTES_PER_ELEMENT")) return false;
    if (this.has("toString") && !WITHOUT_USEFUL_TO_STRING.test(this.declaredIn("toString"))) return true;
    // The standard library does not declare a RegExp's `toString`.
    if (this.declaredIn("exec") === "RegExp") return true;
    // Nor do Node's types, from version 25, declare that of a URL.
    if (this.isFromAmbient("URL", "searchParams", "toJSON") || this.isFromAmbient("URLSearchParams", "getAll"))
      return true;
    const key = [...this.properties.keys()].find((name) => name.startsWith("__@toPrimitive@"));
    return key !== undefined && this.declaredIn(key) !== "Symbol";
  }

  get mayDeriveToString(): boolean {
    const node = this.around.classes.declarationOf(this.type);
    return node !== undefined && this.around.classes.factsOf(node).mayDeriveToString;
  }

  get isSecret(): boolean {
    return !this.collection && this.has("~secret");
  }

  get isOtherThenable(): boolean {
    if (this.kind !== "promise" || this.declaredIn("then") === "Promise") return false;
    return this.property("then")!.types.every(({ kind }) => kind === "function");
  }

  get joined(): readonly StaticType[] | undefined {
    const boxes = this.collection ? undefined : this.property("~joined")?.types;
    return boxes?.flatMap((box) => box.contents().tuple?.[0] ?? []);
  }

  get derivedName(): string | undefined {
    const node = this.collection || this.kind === "function" ? undefined : this.around.classes.declarationOf(this.type);
    return node && !node.typeParameters?.length ? this.around.classes.factsOf(node).derivedName : undefined;
  }

  get identity(): unknown {
    return this.around.identityOf(this.type);
  }

  get isClass(): boolean {
    return ((this.around.oracle.symbolOf(this.type)?.flags ?? 0) & this.around.ts.SymbolFlags.Class) !== 0;
  }

  siblings(): [] {
    return [];
  }

  ownDeclarations(): readonly ts.Node[] {
    const { oracle } = this.around;
    return [oracle.aliasOf(this.type), oracle.symbolOf(this.type)].flatMap((symbol) =>
      this.around.typeDeclarationsOf(symbol),
    );
  }

  provenance(): Provenance {
    const { ts, oracle } = this.around;
    const { Class, Method } = ts.SymbolFlags;
    if (this.collection) return "other";
    if (this.declaredIn("getTime") === "Date") return "date";
    const members = [...this.properties.values()];
    const isLibrarys = (each: Sym): boolean => oracle.isStandard(each) || oracle.pathsOf(each).some(isInstalledFile);
    const symbol = oracle.symbolOf(this.type);
    if (members.some((member) => member.flags & Method && isLibrarys(member))) return "library class";
    // Any value fits a class without members, and some code bases use one as a name for numbers.
    if (members.length === 0) return "other";
    if (symbol && symbol.flags & Class)
      return oracle.pathsOf(symbol).some(isDeclarationPath) ? "library class" : "own class";
    const { PropertySignature, PropertyAssignment, ShorthandPropertyAssignment } = ts.SyntaxKind;
    const isData = (member: Sym): boolean => {
      const kinds =
        isLibrarys(member) || isSymbolKeyed(member.name) ? [] : this.declarationsOf(member).map(({ kind }) => kind);
      return (
        kinds.length > 0 &&
        kinds.every((kind) => [PropertySignature, PropertyAssignment, ShorthandPropertyAssignment].includes(kind))
      );
    };
    return members.every(isData) ? "own data" : "other";
  }

  ownName(): string | undefined {
    const { ts, oracle } = this.around;
    const { Class, Interface, TypeAlias } = ts.SymbolFlags;
    const symbol = oracle.aliasOf(this.type) ?? oracle.symbolOf(this.type);
    // `Readonly<{ … }>` has no name of its own.
    if (symbol === undefined || !(symbol.flags & (Class | Interface | TypeAlias)) || oracle.isStandard(symbol))
      return undefined;
    if (symbol.name !== "default") return symbol.name;
    return oracle.declarationsOf(symbol).map((node) => (node as ts.ClassDeclaration).name?.text)[0];
  }

  get isAnyValue(): boolean {
    const isMemberless =
      this.kind === "object" && [...this.properties.keys()].every((name) => this.declaredIn(name) === "Object");
    return (
      isMemberless &&
      this.around.oracle.indexesOf(this.type).length === 0 &&
      !this.around.classes.declarationOf(this.type)
    );
  }

  propertyNames(): readonly string[] {
    const { Method } = this.around.ts.SymbolFlags;
    return [...this.properties].flatMap(([name, { flags }]) => (flags & Method || isSymbolKeyed(name) ? [] : name));
  }

  itemTypes(): readonly StaticType[] {
    const { tuple = [], items } = this.contents();
    // `Iterable`, `Generator` and the standard iterators all name their items first.
    const [first] = items ? [] : this.around.oracle.typeArgumentsOf(this.type);
    return [...tuple.flat(), ...(items ?? (first ? this.around.alternatives(first) : []))];
  }

  resultTypes(): readonly StaticType[] | undefined {
    const { oracle } = this.around;
    if (this.kind === "promise") return this.declaredIn("then") ? this.itemTypes() : undefined;
    const signature = this.kind === "function" ? oracle.signatureOf(this.type) : undefined;
    return signature?.parameters.length === 0 ? this.around.alternatives(signature.returnType) : undefined;
  }

  accepts(other: StaticType): boolean {
    return other instanceof ObjectType && this.around.oracle.isAssignable(other.type, this.type);
  }

  text(): string {
    return this.around.oracle.textOf(this.type);
  }

  typeArguments(): readonly StaticType[] {
    const { oracle } = this.around;
    return [...oracle.typeArgumentsOf(this.type), ...oracle.aliasArgumentsOf(this.type)].flatMap((part) =>
      this.around.alternatives(part),
    );
  }

  property(name: string): Property | undefined {
    const { ts, oracle } = this.around;
    const symbol = this.properties.get(name);
    return (
      symbol && {
        types: this.typesOf(symbol),
        declarations: () => this.declarationsOf(symbol),
        allDeclarations: () => this.allDeclarationsOf(name),
        identity: symbol,
        roots: () => oracle.rootsOf(symbol),
        isNeverOwn: () => isNeverOwn(ts, oracle, this.type, symbol),
        fits: (callback) => {
          const [parameter] = oracle.signatureOf(oracle.typeAt(callback))?.parameters ?? [];
          const isRest =
            parameter &&
            oracle.declarationsOf(parameter).some((node) => (node as ts.ParameterDeclaration).dotDotDotToken);
          return !parameter || isRest || oracle.isAssignable(oracle.typeOf(symbol), oracle.typeOf(parameter));
        },
      }
    );
  }

  contents(): Held {
    return (this.knownContents ??= this.findContents());
  }

  private get properties(): Map<string, Sym> {
    if (this.members === undefined) {
      this.members = new Map();
      // A base class's `#name` comes after its subclass's.
      for (const member of this.around.oracle.propertiesOf(this.type)) {
        const name = member.name.replace(/^__#\d+@/, "");
        if (!this.members.has(name)) this.members.set(name, member);
      }
    }
    return this.members;
  }

  private has(...names: string[]): boolean {
    return names.every((name) => this.properties.has(name));
  }

  private typesOf(symbol: Sym | undefined): readonly StaticType[] {
    return symbol ? this.around.alternatives(this.around.oracle.typeOf(symbol)) : [];
  }

  private declarationsOf(member: Sym | undefined): readonly ts.Node[] {
    const { oracle } = this.around;
    return member === undefined || oracle.isStandard(member) ? [] : oracle.declarationsOf(member);
  }

  private allDeclarationsOf(name: string): ts.Node[] {
    const { ts, oracle } = this.around;
    const found = new Set(this.declarationsOf(this.properties.get(name)));
    for (const { parent } of found) {
      const clauses = ts.isInterfaceDeclaration(parent) ? (parent.heritageClauses ?? []) : [];
      const bases = clauses.flatMap(({ types }) =>
        types.flatMap((base) => this.around.alternatives(oracle.typeAt(base))),
      );
      for (const node of bases.flatMap((base) => base.property(name)?.declarations() ?? [])) found.add(node);
    }
    return [...found];
  }

  /** The name of the standard library's interface that declares the member; empty if none does. */
  private declaredIn(name: string): string {
    const { oracle } = this.around;
    const member = this.properties.get(name);
    return (member && oracle.isStandard(member) ? oracle.parentOf(member)?.name : undefined) ?? "";
  }

  /** Whether a declaration file's interface or class of that name declares these members. */
  private isFromAmbient(owner: string, ...names: string[]): boolean {
    const { oracle } = this.around;
    return names.every((name) => {
      const member = this.properties.get(name);
      return member && oracle.parentOf(member)?.name === owner && oracle.pathsOf(member).every(isDeclarationPath);
    });
  }

  /** By members rather than by names, so that subclasses count and a user's own `Set` does not. */
  private kindByMembers(): TypeKind {
    if (this.around.oracle.isCallable(this.type) || this.declaredIn("apply").endsWith("Function")) return "function";
    if (this.has("then")) return "promise";
    if (this.has("name", "message", "stack")) return "error";
    if (this.has("BYTES_PER_ELEMENT"))
      return this.declaredIn("BYTES_PER_ELEMENT").startsWith("Uint8") ? "bytes" : "list";
    if (this.declaredIn("byteLength").endsWith("ArrayBuffer")) return "bytes";
    if (/^(Readonly)?Map$/.test(this.declaredIn("size"))) return "map";
    return /^(Readonly)?Set$/.test(this.declaredIn("size")) || /Array$/.test(this.declaredIn("concat"))
      ? "list"
      : "object";
  }

  private traitOf(property: Sym): string | undefined {
    const { ts, oracle, bindings } = this.around;
    if (!isSymbolKeyed(property.name) || property.flags & ts.SymbolFlags.Optional || oracle.isStandard(property))
      return undefined;
    const name = ts.getNameOfDeclaration(oracle.declarationsOf(property)[0] as ts.Declaration | undefined);
    return name && ts.isComputedPropertyName(name) ? bindings.apiName(name.expression) : undefined;
  }

  private findContents(): Held {
    const { type, kind, around } = this;
    const { ts, oracle } = around;
    const signatureOf = (symbol: Sym | undefined): ReturnType<Oracle["signatureOf"]> =>
      symbol && oracle.signatureOf(oracle.typeOf(symbol));
    if (this.collection) {
      const [first, second] = oracle
        .typeArgumentsOf(type)
        .slice(0, kind === "map" ? 2 : 1)
        .map((part) => around.alternatives(part));
      return kind === "map" ? { keys: first!, values: second! } : { items: first! };
    }
    if (oracle.tupleOf(type)) return this.tupleContents();
    if (kind === "list" || kind === "map") {
      // `forEach` says what any array, set or map holds, however it was subclassed.
      const [value, key] = signatureOf(signatureOf(this.properties.get("forEach"))?.parameters[0])?.parameters ?? [];
      return kind === "map" ? { keys: this.typesOf(key), values: this.typesOf(value) } : { items: this.typesOf(value) };
    }
    if (kind === "function")
      return this.isSignal() ? { items: around.alternatives(oracle.signatureOf(type)!.returnType) } : {};
    if (this.declaredIn("deref") === "WeakRef") {
      return { items: around.alternatives(signatureOf(this.properties.get("deref"))!.returnType) };
    }
    const symbol = oracle.symbolOf(type);
    const isPlatformType = symbol && symbol.flags & ts.SymbolFlags.Interface && oracle.isStandard(symbol);
    if (kind === "bytes" || (isPlatformType && oracle.typeArgumentsOf(type).length === 0)) return {};

    const fields = new Map<string, readonly StaticType[]>();
    const hidden = new Map<string, Hiding>();
    const own = around.classes.declarationOf(type);
    for (const [name, member] of this.properties) {
      if (member.flags & ts.SymbolFlags.Method || isSymbolKeyed(name)) continue;
      // In `{ status }`, the property has the type that the variable is narrowed to.
      const [written] = symbol && symbol.flags & ts.SymbolFlags.ObjectLiteral ? this.declarationsOf(member) : [];
      fields.set(name, written ? around.asDeclared(written, this.typesOf(member)) : this.typesOf(member));
      const hiding = this.hidingOf(name, own);
      if (hiding !== undefined) hidden.set(name, hiding);
    }
    const others = oracle.indexesOf(type).flatMap(({ value }) => around.alternatives(value));
    return { fields, hidden, others, ...(own === undefined && this.contentsAsCollection()) };
  }

  /** A value of a type such as `Iterable<T>` or `ArrayLike<T>` may be an array or a set, or with pairs for items a map. */
  private contentsAsCollection(): Held {
    const { ts, oracle } = this.around;
    const method = [...this.properties].find(([name]) => name.startsWith("__@iterator@"))?.[1];
    const iterator = method && oracle.signatureOf(oracle.typeOf(method))?.returnType;
    const indexes = oracle.indexesOf(this.type).filter(({ key }) => key.flags & ts.TypeFlags.Number);
    const held = [
      ...(iterator ? oracle.typeArgumentsOf(iterator).slice(0, 1) : []),
      ...indexes.map(({ value }) => value),
    ];
    if (held.length === 0) return {};
    const items =
      held.length === 1 ? this.around.alternatives(held[0]!) : held.flatMap((each) => this.around.alternatives(each));
    const pairs = iterator ? items.filter(({ kind }) => kind === "list").map((pair) => pair.contents()) : [];
    const at = (index: number): StaticType[] => pairs.flatMap((pair) => pair.tuple?.[index] ?? pair.items ?? []);
    return { items, keys: at(0), values: at(1) };
  }

  /** Angular's: a function with a property under its symbol `SIGNAL`. Only an intersection or an interface can say so. */
  private isSignal(): boolean {
    const { ts, oracle } = this.around;
    const isInterface = (oracle.symbolOf(this.type)?.flags ?? 0) & ts.SymbolFlags.Interface;
    if (!isInterface && !(this.type.flags & ts.TypeFlags.Intersection)) return false;
    const hasKey = [...this.properties.keys()].some((name) => name.startsWith("__@SIGNAL@"));
    return hasKey && oracle.signatureOf(this.type) !== undefined;
  }

  private hidingOf(name: string, own: ts.ClassLikeDeclaration | undefined): Hiding | undefined {
    const { classes } = this.around;
    if (name.startsWith("#")) return undefined;
    const facts = [...(own ? [own] : []), ...classes.ownersOf(this.allDeclarationsOf(name))].map((node) =>
      classes.factsOf(node),
    );
    const hiding = facts.map(({ hidden }) => hidden.get(name)).find((found) => found !== undefined);
    return hiding ?? (facts.some(({ hidesUnknown }) => hidesUnknown) ? "copies" : undefined);
  }

  /** From a rest element on, no position is fixed. */
  private tupleContents(): Held {
    const { around, type } = this;
    const { elementFlags, fixedLength } = around.oracle.tupleOf(type)!;
    const elements = around.oracle.typeArgumentsOf(type).slice(0, elementFlags.length);
    const places = elements.map((element, index) => {
      const alternatives = around.alternatives(element);
      const isSpread = elementFlags[index]! & around.ts.ElementFlags.Variadic;
      return isSpread ? alternatives.flatMap((list) => list.contents().items ?? list) : alternatives;
    });
    return { tuple: places.slice(0, fixedLength), items: places.slice(fixedLength).flat() };
  }
}

function isSymbolKeyed(name: string): boolean {
  return name.startsWith("__@");
}
