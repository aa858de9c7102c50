// Finds the markings that apply to a type.
//
// A type seldom leads to the alias that marks it: a union loses its name once it is narrowed, and a schema's type never
// had one. So all the marked aliases of the program are listed once, by the types that they name.

import type * as ts from "typescript";
import { addTo, cached } from "../../collections.js";
import { tagValuesOf } from "../../semantics/discriminant.js";
import type { StaticType, TagValue } from "../../semantics/static-type.js";
import { isAlike, outlineOf } from "./likeness.js";
import type { Marking, Markings } from "./markings.js";

export interface Match {
  readonly marking: Marking;
  /** For a union: the member that the type is, or is a copy of. */
  readonly member?: StaticType;
  /** The mark's file, unless that declares the type. Only what imports this file sees the mark. */
  readonly needs: ts.SourceFile | undefined;
  /** Whether the type only has the same properties, or the same values, as a type with `@debug.structural`. */
  readonly isAlike?: true;
}

interface Lists {
  readonly byIdentity: Map<unknown, Match[]>;
  /** The members of unions, by the key of their tag, a declaration of it, and each of its values. */
  readonly byTag: Map<string, Map<ts.Node, Map<TagValue, Match[]>>>;
  /** The structural markings, by their keys or their values. */
  readonly byOutline: Map<string, Match[]>;
  /** The markings that skip a property, by its key. */
  readonly bySkipped: Map<string, Match[]>;
}

export class MarkingIndex {
  private knownLists: Lists | undefined;
  private readonly matches = new Map<StaticType, readonly Match[]>();

  constructor(
    private readonly markings: Markings,
    /** In an order that is the same for every compiler. */
    private readonly filesWithAliases: () => readonly ts.SourceFile[],
  ) {}

  /** Those that name the type on its own declarations. They cost no search of the program. */
  ownMarkingsOf(type: StaticType): Marking[] {
    return type
      .ownDeclarations()
      .flatMap((node) => this.markings.of(node) ?? [])
      .filter(({ named }) => named);
  }

  /** The nearest first. */
  matchesOf(type: StaticType): readonly Match[] {
    return cached(this.matches, type, () => {
      const { byIdentity } = this.lists;
      const own = type.isInLiteralUnion ? [] : this.ownMarkingsOf(type);
      const same = (byIdentity.size > 0 && byIdentity.get(type.identity)) || [];
      const others = same.filter(({ marking }) => !own.includes(marking));
      const copies = same.some(({ member }) => member) ? [] : this.membersLike(type);
      const all = [...own.map((marking) => ({ marking, needs: undefined })), ...others, ...copies];
      const alike = this.alike(type).filter(({ marking }) => !all.some((match) => match.marking === marking));
      return [...all.sort((a, b) => Number(a.needs !== undefined) - Number(b.needs !== undefined)), ...alike];
    });
  }

  get hasSkips(): boolean {
    return this.lists.bySkipped.size > 0;
  }

  /** Those that skip this key of some type. */
  skipping(key: string): readonly Match[] {
    return this.lists.bySkipped.get(key) ?? [];
  }

  all(): Marking[] {
    return this.filesWithAliases().flatMap((file) => this.markings.inFile(file));
  }

  /** The other structural markings that fit what this one does. */
  rivalsOf(marking: Marking): Marking[] {
    const [type] = marking.types as [StaticType];
    const others = (this.lists.byOutline.get(outlineOf(type)) ?? []).map((match) => match.marking);
    return others.filter((other) => other !== marking && (type.isInLiteralUnion || isAlike(type, other.types[0]!)));
  }

  private alike(type: StaticType): Match[] {
    const { byOutline } = this.lists;
    const candidates = byOutline.size > 0 ? byOutline.get(outlineOf(type)) : undefined;
    return candidates?.filter(({ marking }) => isAlike(type, marking.types[0]!)) ?? [];
  }

  private get lists(): Lists {
    if (this.knownLists === undefined) {
      const lists: Lists = (this.knownLists = {
        byIdentity: new Map(),
        byTag: new Map(),
        byOutline: new Map(),
        bySkipped: new Map(),
      });
      for (const file of this.filesWithAliases()) {
        for (const marking of this.markings.inFile(file)) this.add(lists, marking, file);
      }
    }
    return this.knownLists;
  }

  private add({ byIdentity, byTag, byOutline, bySkipped }: Lists, marking: Marking, file: ts.SourceFile): void {
    const { declaration, union, types, isGeneric } = marking;
    if (marking.named ?? marking.enumMembers) {
      const type = marking.named ?? types[0]!;
      const needs = type.ownDeclarations().includes(declaration) ? undefined : file;
      addTo(byIdentity, type.identity, { marking, needs });
      if (marking.isStructural && !type.isBrand && !isGeneric)
        addTo(byOutline, outlineOf(type), { marking, needs: file, isAlike: true });
    }
    for (const key of marking.skipped) addTo(bySkipped, key, { marking, needs: file });
    for (const member of union?.members ?? []) {
      const tags = member.property(union!.key)!.declarations();
      const isHere = tags.some((node) => node.getSourceFile() === file);
      const match = { marking, member, needs: isHere ? undefined : file };
      addTo(byIdentity, member.identity, match);
      // A mark on `Result<A, B>` is not for every other `Result` of that library.
      if (!isHere && !isGeneric && member.typeArguments().length > 0) continue;
      const byNode = cached(byTag, union!.key, () => new Map());
      for (const node of tags) {
        const byValue = cached(byNode, node, () => new Map());
        for (const value of tagValuesOf(member, union!.key)!) addTo(byValue, value, match);
      }
    }
  }

  /** A spread, a `Readonly`, a subtype and an instance of a generic member each have the member's declaration of its tag. */
  private membersLike(type: StaticType): Match[] {
    const found = [...this.lists.byTag].flatMap(([key, byNode]) => {
      const [node] = type.property(key)?.declarations() ?? [];
      const values = node && byNode.has(node) ? definedTagsOf(type, key) : undefined;
      const candidates = values ? (byNode.get(node!)!.get(values[0]) ?? []) : [];
      return candidates.filter(({ marking, member }) => isCopyOf(type, member!, marking));
    });
    // One member may extend another, and so have its tag. Any other type with that tag goes by the base.
    const rankOf = ({ member, marking }: Match): number => {
      if (member!.declaration === type.declaration) return 0;
      const tags = member!.property(marking.union!.key)!.declarations();
      return tags.some(({ parent }) => member!.ownDeclarations().includes(parent)) ? 1 : 2;
    };
    const nameOf = ({ member }: Match): string => member!.ownName() ?? "";
    return found.sort((a, b) => rankOf(a) - rankOf(b) || nameOf(a).localeCompare(nameOf(b), "en"));
  }
}

/** `Partial` adds `undefined` to a tag's values. */
function definedTagsOf(type: StaticType, key: string): TagValue[] | undefined {
  const values = tagValuesOf(type, key);
  return values && values.length > 1 ? values.filter((value) => value !== undefined) : values;
}

function isCopyOf(type: StaticType, member: StaticType, marking: Marking): boolean {
  const { key } = marking.union!;
  // A union that has `Msg<"a", Login>` says nothing of `Msg<"a", Order>`.
  if (type.declaration === member.declaration && !marking.isGeneric && !member.accepts(type)) return false;
  const values = tagValuesOf(member, key)!;
  // Where several members have one tag, as with ESTree's literals, each declares it itself.
  const declarations = member.property(key)!.declarations();
  return (
    definedTagsOf(type, key)!.every((value) => values.includes(value)) &&
    type
      .property(key)!
      .declarations()
      .every((node) => declarations.includes(node))
  );
}
