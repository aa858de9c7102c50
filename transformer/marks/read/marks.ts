// What marks say of a type, wherever that type is met.

import type * as ts from "typescript";
import { parseBareSpec } from "../../../runtime/format/parse/parse-spec.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { EnumMember, StaticType } from "../../semantics/static-type.js";
import type { Types } from "../../semantics/types.js";
import type { TypeScript } from "../../typescript.js";
import { charactersIn, marksOn, memberNodesOf, textsIn, type Mark } from "../comments.js";
import { hasCopied } from "./likeness.js";
import type { MarkedUnion } from "./marked-union.js";
import { MarkingIndex, type Match } from "./marking-index.js";
import { Markings, styleBefore, type Style } from "./markings.js";

export interface TypeMark {
  /** Undefined for a union's member that has no name of its own. */
  readonly name: string | undefined;
  /** The marked union that it is a member of. */
  readonly union: MarkedUnion | undefined;
  readonly style: Style | undefined;
}

export interface PropertyMark {
  readonly isSkipped: boolean;
  readonly spec: Spec | undefined;
  readonly label: string | undefined;
}

export function createMarks(types: Types): Marks {
  const markings = new Markings(types.ts, (node) => types.of(node), "Debug");
  return new Marks(types.ts, markings, new MarkingIndex(markings, () => types.filesWithMarkedAliases()));
}

export class Marks {
  constructor(
    private readonly ts: TypeScript,
    readonly markings: Markings,
    readonly index: MarkingIndex,
    /** The files whose marks on other files' types do not hold. */
    readonly ignored: ReadonlySet<ts.SourceFile> = new Set(),
  ) {}

  without(files: Iterable<ts.SourceFile>): Marks {
    return new Marks(this.ts, this.markings, this.index, new Set([...this.ignored, ...files]));
  }

  /** For an object type or a brand. `within` is the union that it is printed as a member of, or null for none. */
  of(type: StaticType, within?: MarkedUnion | null): TypeMark | undefined {
    const matches = this.matchesOf(type);
    const named = matches.find(({ marking }) => marking.named)?.marking;
    const variant = matches.find(({ member, marking }) => member && (within === undefined || marking.union === within));
    if (variant === undefined) return named && { name: named.name, union: undefined, style: named.style };
    const { marking, member } = variant;
    const [union, inUnion] = [marking.union!, marking.union!.memberNames.get(member!)];
    return {
      name: union.renameOf(member!) === undefined ? (named?.name ?? inUnion) : inUnion,
      union,
      style: styleBefore(this.ts, marking.nodes?.get(member!)) ?? named?.style ?? marking.style,
    };
  }

  /** The marked union that the type is a member of among these others. Null where they only share it with one. */
  unionAmong(type: StaticType, all: (union: MarkedUnion) => boolean): MarkedUnion | null {
    const { ts } = this;
    const variants = this.matchesOf(type).filter(({ member }) => member);
    // A union that is written out lends a member its own name anywhere. One that is only named, as `Result<A, B>`, does not.
    const isItsOwn = ({ marking: { declaration, union }, member }: Match): boolean =>
      !ts.isTypeAliasDeclaration(declaration) ||
      (memberNodesOf(ts, declaration).length > 1 &&
        (union!.memberNames.has(member!) ||
          member!
            .property(union!.key)!
            .declarations()
            .some((node) => ts.findAncestor(node, (each) => each === declaration))));
    return (variants.find(({ marking }) => all(marking.union!)) ?? variants.find(isItsOwn))?.marking.union ?? null;
  }

  brandOf(type: StaticType): string | undefined {
    return type.isBrand ? this.of(type)?.name : undefined;
  }

  /** Every member of the type's enum, or of its `as const` object. The array's identity stands for the enum. */
  enumOf(type: StaticType): readonly EnumMember[] | undefined {
    return type.enumMembers ?? this.matchesOf(type).find(({ marking }) => marking.enumMembers)?.marking.enumMembers;
  }

  unionsOf(type: StaticType): MarkedUnion[] {
    return this.matchesOf(type).flatMap(({ marking }) => marking.union ?? []);
  }

  /** The files that a file has to import, for these answers about the type to hold there. */
  filesBehind(type: StaticType): ts.SourceFile[] {
    const skips =
      type.kind === "object" && this.index.hasSkips
        ? type.propertyNames().flatMap((key) => this.skipsOfCopy(type, key))
        : [];
    return [...this.seenMatchesOf(type), ...skips].flatMap(({ needs }) => needs ?? []);
  }

  /** A property's marks hold in a marked type, and in a copy of one, such as a spread or a `Partial`. */
  ofProperty(type: StaticType, key: string): PropertyMark | undefined {
    const { ts, markings } = this;
    const matches = this.matchesOf(type);
    const declarations = type.property(key)?.allDeclarations() ?? [];
    const nodes = declarations.filter(({ kind }) => kind === ts.SyntaxKind.PropertySignature);
    const marks = nodes.filter((node) => matches.length > 0 || markings.coversProperty(node)).flatMap(marksOn);
    const owners = nodes.flatMap(
      ({ parent }) => markings.of(ts.isTypeLiteralNode(parent) ? parent.parent : parent) ?? [],
    );
    const isSkippedByType = [...matches.map(({ marking }) => marking), ...owners].some(({ skipped }) =>
      skipped.includes(key),
    );
    const isSkipped = isSkippedByType || this.skipsOfCopy(type, key).length > 0;
    if (marks.length === 0 && !isSkipped) return undefined;
    const named = (name: string): Mark | undefined => marks.find((mark) => mark.name === name);
    const [format, rename] = [named("debug.format"), named("debug.rename")];
    const characters = format && charactersIn(format);
    const parsed = characters && parseBareSpec(characters);
    return {
      // `redact` is an error here. Where that is not reported, the property is at least not shown.
      isSkipped: isSkipped || (named("debug.skip") ?? named("debug.redact")) !== undefined,
      spec: parsed && "spec" in parsed ? parsed.spec : undefined,
      label: rename && textsIn(rename)?.[0],
    };
  }

  /** A property without a declaration of its own, as a schema's or an ORM's, is followed to where it was copied from. */
  private skipsOfCopy(type: StaticType, key: string): Match[] {
    const isOwn = ({ marking }: Match): boolean => this.seenMatchesOf(type).some((match) => match.marking === marking);
    return this.index
      .skipping(key)
      .filter((match) => this.isSeen(match) && !isOwn(match) && hasCopied(this.markings, type, key, match.marking));
  }

  /** A structural mark only holds for a type that has no other. */
  private matchesOf(type: StaticType): readonly Match[] {
    const seen = this.seenMatchesOf(type);
    return seen.length > 1 && seen.at(-1)!.isAlike ? seen.filter(({ isAlike }) => !isAlike) : seen;
  }

  private seenMatchesOf(type: StaticType): readonly Match[] {
    const mayBeMarked = type.kind === "object" || type.kind === "error" || type.isBrand || type.isInLiteralUnion;
    const matches = mayBeMarked ? this.index.matchesOf(type) : [];
    return this.ignored.size === 0 ? matches : matches.filter((match) => this.isSeen(match));
  }

  private isSeen({ needs }: Match): boolean {
    return needs === undefined || !this.ignored.has(needs);
  }
}
