// Reads the marks in comments, such as `@derive(Debug)` and `@debug.skip`. It goes by the text before a node, because
// TypeScript attaches no doc comment that stands on the line of the property before.

import type * as ts from "typescript";
import type { Problem, Range } from "../../runtime/format/format-error.js";
import { readSource, type Character } from "../../runtime/format/parse/cursor.js";
import type { TypeScript } from "../typescript.js";

export interface Mark extends Range {
  /** As written, without the `@`: `derive`, `debug.skip`. */
  readonly name: string;
  /** What stands between its brackets, if it has any. */
  readonly argument: (Range & { readonly text: string }) | undefined;
  readonly comment: Range;
  /** Only a mark in a doc comment takes effect. */
  readonly isInDocComment: boolean;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
/** Code in a comment only shows a mark: between back quotes, or after `@example`. */
const QUOTED_CODE = /```[^]*?```|`[^`\n]*`|@example\b[^]*/g;
const TAG = /(?<=[\s*/])@([\w$]+(?:\.[\w$]+)?)(?:\(((?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[^()\n])*)\))?/g;

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const STRING_LIST = new RegExp(String.raw`^\s*(?:${STRING})\s*(?:,\s*(?:${STRING})\s*)*$`);

/**
 * Only in the declaration files that we emit: `@debug.variantOf("Expr", "kind", "span")` stands before a member of a
 * marked union that is not in the file. It has the union's name, the key of its tag, and the keys that it skips.
 */
export const VARIANT_OF = "debug.variantOf";

/** False for most texts, at little cost. It is also true of a decorator. */
export function mayHaveMarks(text: string): boolean {
  return text.includes("@derive") || text.includes("@debug.") || mayHaveWords(text);
}

export function mayHaveWords(text: string): boolean {
  return text.includes("@display(");
}

/** Whether its marks may concern a type that does not lead to them. False for most texts with marks too. */
export function mayHaveMarkedAlias(text: string): boolean {
  if (!mayHaveMarks(text) || !text.includes("/**")) return false;
  return (
    mayHaveWords(text) ||
    text.includes(VARIANT_OF) ||
    text.includes("@debug.structural") ||
    /\btype\s+[^\s<=]+\s*[<=]/.test(text)
  );
}

/** Every tag in the comments of a stretch of text that holds nothing else. */
export function tagsIn(text: string, start: number, end: number): Mark[] {
  if (!text.slice(start, end).includes("@")) return [];
  return commentsIn(text, start, end).flatMap(({ text: written, ...comment }) => {
    const quoted = [...written.matchAll(QUOTED_CODE)];
    const isQuoted = (place: number): boolean =>
      quoted.some((code) => place > code.index && place < code.index + code[0].length);
    return [...written.matchAll(TAG)].flatMap(({ 0: whole, 1: name, 2: inner, index: place }): Mark | [] => {
      const [tagStart, tagEnd] = [comment.start + place, comment.start + place + whole.length];
      const argument =
        inner === undefined ? undefined : { text: inner, start: tagEnd - 1 - inner.length, end: tagEnd - 1 };
      return isQuoted(place)
        ? []
        : { name: name!, argument, start: tagStart, end: tagEnd, comment, isInDocComment: written.startsWith("/**") };
    });
  });
}

/** The marks that stand before a declaration or a property. */
export function marksOn(node: ts.Node): Mark[] {
  return marksFrom(node.pos, node);
}

function marksFrom(start: number, node: ts.Node): Mark[] {
  const tags = tagsIn(node.getSourceFile().text, start, node.getStart());
  return tags.filter(
    (tag) => tag.isInDocComment && (tag.name === "derive" || tag.name.startsWith("debug.") || isWords(tag)),
  );
}

/** Other tools have a `@display` too, without brackets. */
export function isWords({ name, argument }: Mark): boolean {
  return name === "display" && argument !== undefined;
}

/** The members of an alias's union as they are written, or else its one type. */
export function memberNodesOf(ts: TypeScript, { type }: ts.TypeAliasDeclaration): readonly ts.TypeNode[] {
  while (ts.isParenthesizedTypeNode(type)) type = type.type;
  return ts.isUnionTypeNode(type) ? type.types : [type];
}

/** As `marksOn`, but a union's member also has those before its `|`. */
export function marksBefore(ts: TypeScript, node: ts.Node): Mark[] {
  return marksFrom(startBefore(ts, node), node);
}

export function startBefore(ts: TypeScript, node: ts.Node): number {
  const { parent } = node;
  if (!ts.isUnionTypeNode(parent)) return node.pos;
  return parent.types[parent.types.indexOf(node as ts.TypeNode) - 1]?.end ?? parent.pos;
}

/** The comments in a stretch of text that holds nothing else. */
export function commentsIn(text: string, start: number, end: number): (Range & { readonly text: string })[] {
  return [...text.slice(start, end).matchAll(COMMENT)].map(({ 0: written, index }) => ({
    text: written,
    start: start + index,
    end: start + index + written.length,
  }));
}

/** Other names in the brackets belong to other tools. */
export function traitsIn({ argument }: Mark): string[] {
  return argument?.text.split(",").map((name) => name.trim()) ?? [];
}

export function derivesDebug(mark: Mark): boolean {
  return mark.name === "derive" && traitsIn(mark).includes("Debug");
}

/** The characters of each string between a mark's brackets. Undefined if there is anything else, or an invalid escape. */
export function stringsIn({ argument }: Mark): Character[][] | undefined {
  if (argument === undefined || !STRING_LIST.test(argument.text)) return undefined;
  const problems: Problem[] = [];
  const strings = [...argument.text.matchAll(new RegExp(STRING, "g"))].map(({ 0: written, index }) =>
    readSource(written.slice(1, -1), argument.start + index + 1, problems),
  );
  return problems.length === 0 ? strings : undefined;
}

export function textsIn(mark: Mark): string[] | undefined {
  return stringsIn(mark)?.map((characters) => characters.map(({ text }) => text).join(""));
}

/** The characters of a mark's one string. */
export function charactersIn(mark: Mark): Character[] | undefined {
  const strings = stringsIn(mark);
  return strings?.length === 1 ? strings[0] : undefined;
}
