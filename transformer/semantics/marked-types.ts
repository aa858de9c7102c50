// What `/** @derive(Debug) */` says of a type, wherever that type is met.
//
// A union loses its name once it is narrowed, or joined with `undefined`. So a member does not learn of its union's mark
// from the union, but from the file that declares its tag: the marked unions of each such file are listed once.

import type * as ts from "typescript";
import { readSource, type Character } from "../../runtime/format/cursor.js";
import type { Problem } from "../../runtime/format/format-error.js";
import { parseBareSpec } from "../../runtime/format/parse-spec.js";
import type { TypeScript } from "../typescript.js";
import { discriminantOf, tagValuesOf } from "./discriminant.js";
import { derivesDebug, marksOn, mayHaveMarks, stringIn, type Mark } from "./mark-comments.js";
import type { Oracle, Sym, Type } from "./oracle.js";
import type { PropertyMark, StaticType, TypeMark } from "./static-type.js";

export type Markable = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** A member of a marked union. */
interface Variant {
  readonly type: StaticType;
  readonly mark: Required<TypeMark>;
}

/** What the marks of one file come to. */
interface FileMarks {
  /** By a declaration of their tag. */
  readonly variants: Map<ts.Node, Variant[]>;
  /** The declarations of the properties of its marked types, and of the object types that are written inside those. */
  readonly properties: Set<ts.Node>;
}

/** The characters of a mark's one string. Undefined if it has none, or an escape in it is invalid. */
export function charactersIn(mark: Mark): Character[] | undefined {
  const written = stringIn(mark);
  const problems: Problem[] = [];
  const characters = written && readSource(written.text, written.start, problems);
  return problems.length === 0 ? characters : undefined;
}

/** The interfaces and aliases of a file that have the mark, those in namespaces and functions too. */
export function markedDeclarationsIn(ts: TypeScript, file: ts.SourceFile): Markable[] {
  const found: Markable[] = [];
  function visit(node: ts.Node): void {
    if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) node.forEachChild(visit);
    else if (marksOn(node).some(derivesDebug)) found.push(node);
  }
  if (hasMarkedComment(file.text)) visit(file);
  return found;
}

/** A decorator starts its line or follows code, where a mark follows the start of its comment or a star. */
function hasMarkedComment(text: string): boolean {
  return mayHaveMarks(text) && text.includes("/**");
}

export function propertySignaturesIn(ts: TypeScript, node: ts.Node): ts.PropertySignature[] {
  const found: ts.PropertySignature[] = [];
  function visit(inner: ts.Node): void {
    if (inner.kind === ts.SyntaxKind.PropertySignature) found.push(inner as ts.PropertySignature);
    inner.forEachChild(visit);
  }
  visit(node);
  return found;
}

export function isDataObject(type: StaticType): boolean {
  return type.kind === "object" || type.kind === "error";
}

export class MarkedTypes {
  private readonly files = new Map<ts.SourceFile, FileMarks>();
  private readonly symbols = new Map<Sym, boolean>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
    private readonly typesAt: (node: ts.Node) => readonly StaticType[],
  ) {}

  /** The name of the type's own alias or interface, if that has the mark. */
  ownMarkedName(type: Type): string | undefined {
    return [this.oracle.aliasOf(type), this.oracle.symbolOf(type)].find((symbol) => symbol && this.isMarked(symbol))
      ?.name;
  }

  markOf(type: StaticType, ownName: string | undefined, properties: readonly Sym[]): TypeMark | undefined {
    for (const node of properties.flatMap((property) => this.declarationsOf(property))) {
      const fitting =
        this.marksIn(node.getSourceFile())
          .variants.get(node)
          ?.filter((each) => isVariant(type, each)) ?? [];
      // One member may extend another, and so have its tag. Any other type with that tag goes by the base.
      const variant = fitting.find((each) => each.type.declaration === type.declaration) ?? fitting.sort(baseFirst)[0];
      if (variant !== undefined) return { ...variant.mark, name: ownName ?? variant.mark.name };
    }
    return ownName === undefined ? undefined : { name: ownName };
  }

  /** A property's marks hold in a marked type, and in a copy of one, such as a spread or a `Partial`. */
  propertyMarkOf(property: Sym, isInMarkedType: boolean): PropertyMark | undefined {
    const nodes = this.declarationsOf(property).filter((node) => node.kind === this.ts.SyntaxKind.PropertySignature);
    const marks = nodes.filter((node) => isInMarkedType || this.isInMarkedType(node)).flatMap(marksOn);
    if (marks.length === 0) return undefined;
    const charactersOf = (name: string): Character[] | undefined =>
      marks.filter((mark) => mark.name === name).map(charactersIn)[0];
    const [format, rename] = [charactersOf("debug.format"), charactersOf("debug.rename")];
    const parsed = format && parseBareSpec(format);
    return {
      // `redact` is an error here. Where that is not reported, the property is at least not shown.
      isSkipped: marks.some(({ name }) => name === "debug.skip" || name === "debug.redact"),
      spec: parsed && "spec" in parsed ? parsed.spec : undefined,
      label: rename?.map(({ text }) => text).join(""),
    };
  }

  isInMarkedType(property: ts.Node): boolean {
    return this.marksIn(property.getSourceFile()).properties.has(property);
  }

  private declarationsOf(symbol: Sym): readonly ts.Node[] {
    return this.oracle.isStandard(symbol) ? [] : this.oracle.declarationsOf(symbol);
  }

  private isMarked(symbol: Sym): boolean {
    const { SymbolFlags } = this.ts;
    if (!(symbol.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias))) return false;
    if (!this.symbols.has(symbol))
      this.symbols.set(symbol, this.declarationsOf(symbol).flatMap(marksOn).some(derivesDebug));
    return this.symbols.get(symbol)!;
  }

  private marksIn(file: ts.SourceFile): FileMarks {
    let marks = this.files.get(file);
    if (marks !== undefined) return marks;
    this.files.set(file, (marks = { variants: new Map(), properties: new Set() }));
    for (const declaration of markedDeclarationsIn(this.ts, file)) {
      const members = this.typesAt(declaration.name).filter(isDataObject);
      const declared = members.flatMap((member) =>
        member.propertyNames().flatMap((name) => member.property(name)!.declarations()),
      );
      for (const node of [declaration, ...declared.filter((each) => each.getSourceFile() === file)]) {
        if (!marks.properties.has(node))
          for (const each of propertySignaturesIn(this.ts, node)) marks.properties.add(each);
      }
      this.addVariants(marks, declaration, members);
    }
    return marks;
  }

  private addVariants({ variants }: FileMarks, declaration: Markable, members: readonly StaticType[]): void {
    const key = discriminantOf(members)?.key;
    if (key === undefined) return;
    const names = members.map((member) => member.ownName());
    members.forEach((type, index) => {
      // In `Tagged<"a"> | Tagged<"b">`, the name is no member's own.
      const isOwn = names.indexOf(names[index]) === names.lastIndexOf(names[index]);
      const variant = {
        type,
        mark: { name: isOwn ? names[index] : undefined, union: { name: declaration.name.text, key } },
      };
      for (const node of type.property(key)!.declarations()) {
        if (!variants.get(node)?.push(variant)) variants.set(node, [variant]);
      }
    });
  }
}

function baseFirst(a: Variant, b: Variant): number {
  const isBase = ({ type, mark }: Variant): boolean =>
    type
      .property(mark.union.key)!
      .declarations()
      .some(({ parent }) => (parent as ts.InterfaceDeclaration).name?.text === mark.name);
  return Number(isBase(b)) - Number(isBase(a)) || ((a.mark.name ?? "") < (b.mark.name ?? "") ? -1 : 1);
}

/** The two share a declaration of their tag. A generic one may still give each another value. */
function isVariant(type: StaticType, { type: member, mark }: Variant): boolean {
  const { key } = mark.union;
  const values = tagValuesOf(member, key)!;
  if (!tagValuesOf(type, key)?.every((value) => values.includes(value))) return false;
  // Where several members have one tag, as with ESTree's literals, each declares it itself.
  const declarations = member.property(key)!.declarations();
  return type
    .property(key)!
    .declarations()
    .every((node) => declarations.includes(node));
}
