// What marks say of a type, wherever that type is met.

import type * as ts from "typescript";
import { parseBareSpec } from "../../../runtime/format/parse/parse-spec.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { EnumMember, StaticType } from "../../semantics/static-type.js";
import type { Types } from "../../semantics/types.js";
import type { TypeScript } from "../../typescript.js";
import { charactersIn, marksOn, textsIn, type Mark } from "../comments.js";
import type { MarkedUnion } from "./marked-union.js";
import { MarkingIndex, type Match } from "./marking-index.js";
import { Markings } from "./markings.js";

export interface TypeMark {
  /** Undefined for a union's member that has no name of its own. */
  readonly name: string | undefined;
  /** The marked union that it is a member of. */
  readonly union: MarkedUnion | undefined;
}

export interface PropertyMark {
  readonly isSkipped: boolean;
  readonly spec: Spec | undefined;
  readonly label: string | undefined;
}

export function createMarks(types: Types): Marks {
  const markings = new Markings(types.ts, (node) => types.of(node));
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

  /** For an object type or a brand. */
  of(type: StaticType): TypeMark | undefined {
    const matches = this.matchesOf(type);
    const named = matches.find(({ marking }) => marking.named)?.marking;
    const variant = matches.find(({ member }) => member);
    const union = variant?.marking.union;
    return (named ?? union) && { name: named?.name ?? union!.memberNames.get(variant!.member!), union };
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
    return this.matchesOf(type).flatMap(({ needs }) => needs ?? []);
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
    if (marks.length === 0 && !isSkippedByType) return undefined;
    const named = (name: string): Mark | undefined => marks.find((mark) => mark.name === name);
    const [format, rename] = [named("debug.format"), named("debug.rename")];
    const characters = format && charactersIn(format);
    const parsed = characters && parseBareSpec(characters);
    return {
      // `redact` is an error here. Where that is not reported, the property is at least not shown.
      isSkipped: isSkippedByType || (named("debug.skip") ?? named("debug.redact")) !== undefined,
      spec: parsed && "spec" in parsed ? parsed.spec : undefined,
      label: rename && textsIn(rename)?.[0],
    };
  }

  private matchesOf(type: StaticType): readonly Match[] {
    const mayBeMarked = type.kind === "object" || type.kind === "error" || type.isBrand || type.isInLiteralUnion;
    const matches = mayBeMarked ? this.index.matchesOf(type) : [];
    return this.ignored.size === 0 ? matches : matches.filter(({ needs }) => !needs || !this.ignored.has(needs));
  }
}
