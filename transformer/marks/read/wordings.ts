// Finds the words that `@display` gives to a type, wherever that type is met.

import type * as ts from "typescript";
import { parseFormatString, type FormatString } from "../../../runtime/format/parse/parse-format-string.js";
import { cached } from "../../collections.js";
import { isDataObject } from "../../semantics/discriminant.js";
import type { Imports } from "../../semantics/imports.js";
import type { StaticType } from "../../semantics/static-type.js";
import type { Types } from "../../semantics/types.js";
import { charactersIn, isWords, marksBefore, mayHaveWords, memberNodesOf, type Mark } from "../comments.js";
import { MarkingIndex, type Match } from "./marking-index.js";
import { Markings, type Marking } from "./markings.js";

export interface Words {
  readonly mark: Mark;
  readonly file: ts.SourceFile;
  /** Undefined unless the mark holds one string. */
  readonly template: FormatString | undefined;
}

export interface WordsOfObject {
  readonly words: Words;
  /** Of the tag of the union that gives them. */
  readonly key: string | undefined;
}

export class Wordings {
  readonly markings: Markings;
  private readonly index: MarkingIndex;
  private readonly byNode = new Map<ts.Node, Words | undefined>();
  private knownFiles: readonly ts.SourceFile[] | undefined;

  constructor(
    private readonly types: Types,
    private readonly imports: Imports,
  ) {
    this.markings = new Markings(types.ts, (node) => types.of(node), "Display");
    this.index = new MarkingIndex(this.markings, () => this.files);
  }

  get areInProgram(): boolean {
    return this.files.length > 0;
  }

  /** False at little cost for primitives, and in a program that has no `@display`. */
  mayConcern(types: readonly StaticType[]): boolean {
    return (
      types.some((type) => isDataObject(type) || type.literal !== undefined || type.enumMembers) && this.areInProgram
    );
  }

  before(node: ts.Node | undefined): Words | undefined {
    if (node === undefined) return undefined;
    return cached(this.byNode, node, () => {
      const mark = marksBefore(this.types.ts, node).find(isWords);
      const characters = mark && charactersIn(mark);
      return mark && { mark, file: node.getSourceFile(), template: characters && parseFormatString(characters) };
    });
  }

  /**
   * Those of the object types that have words, as the file sees them. A type may have some in several unions, and on its
   * own declaration. The smallest that has all these types then counts, since it is what they were declared as.
   */
  ofObjects(file: ts.SourceFile, types: readonly StaticType[]): Map<StaticType, WordsOfObject> {
    const objects = this.mayConcern(types) ? types.filter(isDataObject) : [];
    const seen = objects.map((type) =>
      this.index.matchesOf(type).filter(({ needs }) => !needs || this.imports.reach(file, needs)),
    );
    const ranks = new Map<Marking, number>();
    const rankOf = ({ marking }: Match): number =>
      cached(ranks, marking, () => {
        const hasAll = seen.every((matches) => matches.some((match) => match.marking === marking));
        return marking.types.length + (hasAll ? 0 : Number.MAX_SAFE_INTEGER / 2);
      });
    const found = objects.flatMap((type, index) => {
      const given = seen[index]!.toSorted((a, b) => rankOf(a) - rankOf(b)).flatMap(({ marking, member }) => {
        const words =
          this.before(marking.nodes?.get(member ?? marking.named!)) ??
          (member ? undefined : this.before(marking.declaration));
        return words ? { words, key: marking.union?.key } : [];
      });
      return given.slice(0, 1).map((first) => [type, first] as const);
    });
    return new Map(found);
  }

  /** For a string or a number that a union lists. */
  ofLiteral(type: StaticType): Words | undefined {
    const { ts } = this.types;
    const aliases = type.isInLiteralUnion ? type.ownDeclarations().filter(ts.isTypeAliasDeclaration) : [];
    const worded = aliases.flatMap((alias) => memberNodesOf(ts, alias)).filter((node) => this.before(node));
    return this.before(worded.find((node) => this.types.of(node).some(({ literal }) => literal === type.literal)));
  }

  private get files(): readonly ts.SourceFile[] {
    return (this.knownFiles ??= this.types.filesWithMarkedAliases().filter(({ text }) => mayHaveWords(text)));
  }
}
