// Reads the marked declarations of a file. Each gives a marking: the types that it names, and what it says of them.

import type * as ts from "typescript";
import type { Shape } from "../../../runtime/shared/shape.js";
import { addTo, cached } from "../../collections.js";
import { discriminantOf, groupedBy, isDataObject } from "../../semantics/discriminant.js";
import type { EnumMember, StaticType } from "../../semantics/static-type.js";
import { descendantsOfKind } from "../../syntax.js";
import type { TypeScript } from "../../typescript.js";
import {
  derivesDebug,
  isWords,
  marksBefore,
  marksOn,
  mayHaveMarks,
  memberNodesOf,
  textsIn,
  VARIANT_OF,
} from "../comments.js";
import { MarkedUnion } from "./marked-union.js";

export type Markable = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export type Style = NonNullable<Shape["style"]>;

/** At most one of `named`, `union` and `enumMembers` is set. With none, the mark takes no effect. */
export interface Marking {
  readonly declaration: ts.Node;
  readonly name: string;
  readonly isGeneric: boolean;
  readonly types: readonly StaticType[];
  /** By `@debug.skip("a", "b")` on the type. */
  readonly skipped: readonly string[];
  readonly style?: Style | undefined;
  /** Whether it extends to every type with the same properties, or with the same values. */
  readonly isStructural?: boolean;
  /** For each of its types, the member of the alias that it is written as. */
  readonly nodes?: ReadonlyMap<StaticType, ts.Node>;
  /** The object type or the brand that prints under this name. */
  readonly named?: StaticType | undefined;
  readonly union?: MarkedUnion | undefined;
  /** For the values of an `as const` object. */
  readonly enumMembers?: readonly EnumMember[] | undefined;
}

export function isMarkable(ts: TypeScript, node: ts.Node | undefined): node is Markable {
  return node !== undefined && (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node));
}

function hasFlags(node: ts.Node): boolean {
  return marksOn(node).some(({ name }) => name === "debug.flags");
}

function skippedBy(node: ts.Node): string[] {
  return marksOn(node).flatMap((mark) => (mark.name === "debug.skip" ? (textsIn(mark) ?? []) : []));
}

/** The string of the mark with that name. */
function textBefore(ts: TypeScript, node: ts.Node | undefined, name: string): string | undefined {
  const mark = node && marksBefore(ts, node).find((each) => each.name === name);
  return mark && textsIn(mark)?.[0];
}

export function styleBefore(ts: TypeScript, node: ts.Node | undefined): Style | undefined {
  const style = textBefore(ts, node, "debug.style");
  return style === "tuple" || style === "transparent" ? style : undefined;
}

export class Markings {
  private readonly byDeclaration = new Map<ts.Node, Marking | undefined>();
  private readonly byFile = new Map<ts.SourceFile, readonly Marking[]>();
  private readonly properties = new Map<ts.SourceFile, ReadonlySet<ts.Node>>();

  constructor(
    readonly ts: TypeScript,
    readonly typesAt: (node: ts.Node) => readonly StaticType[],
    /** `@derive(Debug)` marks a type for the one, and `@display` for the other. */
    private readonly trait: "Debug" | "Display",
  ) {}

  /** Undefined for any node but an interface or an alias that has the mark. */
  of(node: ts.Node): Marking | undefined {
    if (!isMarkable(this.ts, node)) return undefined;
    return cached(this.byDeclaration, node, () => (this.isMarked(node) ? this.read(node) : undefined));
  }

  private isMarked(node: Markable): boolean {
    const { ts } = this;
    const isAlias = ts.isTypeAliasDeclaration(node);
    if (this.trait === "Debug") return marksOn(node).some(derivesDebug) || (isAlias && hasFlags(node));
    return [node, ...(isAlias ? memberNodesOf(ts, node) : [])].some((each) => marksBefore(ts, each).some(isWords));
  }

  /** Those in namespaces and functions too. */
  inFile(file: ts.SourceFile): readonly Marking[] {
    return cached(this.byFile, file, () => {
      const found: Marking[] = [];
      const visit = (node: ts.Node): void => {
        const marking = this.of(node);
        if (marking !== undefined) found.push(marking);
        else if (!isMarkable(this.ts, node)) node.forEachChild(visit);
      };
      if (mayHaveMarks(file.text) && file.text.includes("/**")) visit(file);
      return this.trait === "Debug" && file.isDeclarationFile && file.text.includes(VARIANT_OF)
        ? [...found, ...this.lostUnionsIn(file)]
        : found;
    });
  }

  /** Whether it is a property of a type that its own file marks, or of an object type that is written inside one. */
  coversProperty(property: ts.Node): boolean {
    const file = property.getSourceFile();
    return cached(this.properties, file, () => this.markedPropertiesIn(file)).has(property);
  }

  private markedPropertiesIn(file: ts.SourceFile): Set<ts.Node> {
    const found = new Set<ts.Node>();
    for (const { declaration, types } of this.inFile(file)) {
      const declared = types.flatMap((type) =>
        type.propertyNames().flatMap((key) => type.property(key)!.declarations()),
      );
      for (const node of [declaration, ...declared.filter((each) => each.getSourceFile() === file)]) {
        if (found.has(node)) continue;
        for (const each of descendantsOfKind(node, this.ts.SyntaxKind.PropertySignature)) found.add(each);
      }
    }
    return found;
  }

  private read(declaration: Markable): Marking {
    const { ts } = this;
    const name = declaration.name.text;
    const types = this.typesAt(declaration.name);
    const written = ts.isTypeAliasDeclaration(declaration) ? memberNodesOf(ts, declaration) : [];
    const marked = written.filter((node) => marksBefore(ts, node).length > 0);
    const nodes = new Map(marked.flatMap((node) => this.typesAt(node).map((type) => [type, node] as const)));
    const marking = {
      ...{ declaration, name, types, nodes },
      isGeneric: Boolean(declaration.typeParameters?.length),
      skipped: skippedBy(declaration),
      style: styleBefore(ts, declaration),
      isStructural: this.trait === "Debug" && marksOn(declaration).some((mark) => mark.name === "debug.structural"),
    };
    const members = types.filter(isDataObject);
    if (this.trait === "Display" && members.length === 1) return { ...marking, named: members[0] };
    if (this.trait === "Debug") {
      const enumMembers = this.constantsOf(declaration, types);
      if (enumMembers !== undefined || !marksOn(declaration).some(derivesDebug)) return { ...marking, enumMembers };
    }
    if (types.length === 1) {
      const [type] = types as [StaticType];
      const canBeNamed = type.isBrand || (isDataObject(type) && type.contents().fields !== undefined);
      return { ...marking, named: canBeNamed ? type : undefined };
    }
    const discriminant = discriminantOf(members);
    const renameOf = (member: StaticType): string | undefined =>
      textBefore(ts, nodes.get(member), "debug.rename") || undefined;
    return { ...marking, union: discriminant && new MarkedUnion(name, members, discriminant, renameOf) };
  }

  /** The members of the object whose values these types are, found by the `typeof` in their alias. */
  private constantsOf(marked: Markable, types: readonly StaticType[]): EnumMember[] | undefined {
    const { ts } = this;
    const [first] = types;
    const isOneUnion = types.every(({ literal, identity }) => literal !== undefined && identity === first!.identity);
    // A union without an alias is the same type as any other with these values.
    const aliases = isOneUnion && types.length > 1 ? first!.ownDeclarations() : [];
    if (aliases.length === 0) return undefined;
    const values = new Set(types.map(({ literal }) => literal));
    const queries = [marked, ...aliases].flatMap((node) =>
      descendantsOfKind<ts.TypeQueryNode>(node, ts.SyntaxKind.TypeQuery),
    );
    const isFlag = hasFlags(marked) && types.every(({ kind }) => kind === "number");
    for (const query of queries) {
      const [object] = this.typesAt(query);
      const enumName = (ts.isIdentifier(query.exprName) ? query.exprName : query.exprName.right).text;
      const members = (object?.kind === "object" ? object.propertyNames() : []).flatMap((name) => {
        const property = object!.property(name)!;
        const [type, another] = property.types;
        const isValue = another === undefined && values.has(type?.literal);
        const [declaration] = isValue ? property.declarations() : [];
        return isValue ? { enumName, name, value: type!.literal as string | number, isFlag, declaration } : [];
      });
      if (new Set(members.map(({ value }) => value)).size === values.size) return members;
    }
    return undefined;
  }

  /** A declaration file leaves out a union that is not exported. The members that it has then say whose they are. */
  private lostUnionsIn(file: ts.SourceFile): Marking[] {
    const { ts } = this;
    const byUnion = new Map<string, ts.Node[]>();
    function visit(node: ts.Node): void {
      for (const mark of isMarkable(ts, node) || ts.isTypeLiteralNode(node) ? marksOn(node) : []) {
        if (mark.name === VARIANT_OF) addTo(byUnion, JSON.stringify(textsIn(mark) ?? []), node);
      }
      node.forEachChild(visit);
    }
    visit(file);
    return [...byUnion].map(([written, nodes]) => {
      const [name = "", key = "", ...skipped] = JSON.parse(written) as string[];
      const types = [...new Set(nodes.flatMap((node) => this.typesAt(isMarkable(ts, node) ? node.name : node)))];
      const discriminant = groupedBy(key, types);
      const union = discriminant && new MarkedUnion(name, types, discriminant);
      // Any instance of a generic member may be the union's.
      return { declaration: nodes[0]!, name, isGeneric: true, types, skipped, union };
    });
  }
}
