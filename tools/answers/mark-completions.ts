// The marks that may follow an `@` in a doc comment, by what the comment stands before; and what each one does.

import type * as ts from "typescript";
import type { Range } from "../../runtime/format/format-error.js";
import type { Context } from "../../transformer/check/context.js";
import { aliasAround } from "../../transformer/marks/check/member-marks.js";
import { commentsIn, derivesDebug, marksBefore, startBefore, type Mark } from "../../transformer/marks/comments.js";
import type { TypeScript } from "../../transformer/typescript.js";
import type { Completion } from "./completion.js";

type Offer = readonly [text: string, word: string];

const DISPLAY: Offer = ['@display("")', "print these words, in which `{name}` stands for a property"];
const STYLE: Offer = ['@debug.style("tuple")', "print the properties without their names"];
const FOR_TYPES: readonly Offer[] = [
  ["@derive(Debug)", "print values of this type by its name"],
  STYLE,
  ["@debug.structural", "print each type that has the same properties by this name"],
  DISPLAY,
];
const FOR_MEMBERS: readonly Offer[] = [
  DISPLAY,
  ['@debug.rename("Name")', "print the member under another name"],
  STYLE,
];
const FOR_ENUMS: readonly Offer[] = [["@debug.flags", "print a value as the members whose bits it has"]];
const FOR_PROPERTIES: readonly Offer[] = [
  ["@debug.skip", "leave the property out"],
  ['@debug.format(".2")', "print the property under a spec"],
  ['@debug.rename("name")', "print the property under another name"],
];

/** The outermost node in whose leading comments and spaces the position is. Before a union, that is its first member. */
function nodeAfter(ts: TypeScript, parent: ts.Node, position: number): ts.Node | undefined {
  const child = parent.forEachChild((each) => (position < each.end ? each : undefined));
  if (child === undefined || position < startBefore(ts, child)) return undefined;
  return position < child.getStart() && !ts.isUnionTypeNode(child) ? child : nodeAfter(ts, child, position);
}

function offersFor({ ts }: Context, node: ts.Node): readonly Offer[] {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return FOR_TYPES;
  if (ts.isEnumDeclaration(node)) return FOR_ENUMS;
  if (ts.isEnumMember(node)) return [DISPLAY];
  if (aliasAround(ts, node)) return FOR_MEMBERS;
  return node.kind === ts.SyntaxKind.PropertySignature ? FOR_PROPERTIES : [];
}

/** The last comments of a file stand before its end. */
export function commentedNode({ ts, file }: Context, position: number): ts.Node | undefined {
  return position >= file.endOfFileToken.pos ? file.endOfFileToken : nodeAfter(ts, file, position);
}

export function completeMark(context: Context, position: number): Completion[] {
  const node = commentedNode(context, position);
  // The comment may not be closed yet.
  const comment =
    node && commentsIn(`${context.file.text.slice(0, position)}*/`, startBefore(context.ts, node), position + 2).at(-1);
  const isInside = comment?.text.startsWith("/**") === true && comment.end > position;
  const typed = isInside ? /(?<=[\s*])@[\w.]*$/.exec(comment.text.slice(0, -2))?.[0] : undefined;
  if (typed === undefined) return [];
  const suited = offersFor(context, node!);
  // People write the comment first, and its type after it.
  const awaitsType = suited.length === 0 && (node === context.file.endOfFileToken || typed.startsWith("@der"));
  const range = { start: position - typed.length, end: position };
  return (awaitsType ? FOR_TYPES.slice(0, 1) : suited).map(([text, word]) => ({
    ...range,
    label: text,
    text,
    word,
    sample: undefined,
  }));
}

export function explainMarkAt(context: Context, position: number): (Range & { readonly sentence: string }) | undefined {
  const node = commentedNode(context, position);
  const isThere = ({ start, end }: Mark): boolean => start <= position && position < end;
  const mark = node && marksBefore(context.ts, node).find(isThere);
  const offers = node ? [...offersFor(context, node), ...FOR_TYPES, ...FOR_ENUMS, ...FOR_PROPERTIES] : [];
  const offer = mark && offers.find(([text]) => text.split("(")[0] === `@${mark.name}`);
  if (offer === undefined || (mark!.name === "derive" && !derivesDebug(mark!))) return undefined;
  return {
    start: mark!.start,
    end: mark!.end,
    sentence: `Makes ${offer === DISPLAY ? "Display" : "Debug"} ${offer[1]}.`,
  };
}
