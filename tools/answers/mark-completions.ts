// The marks that may follow an `@` in a doc comment, by what the comment stands before; and what each one does.

import type * as ts from "typescript";
import type { Range } from "../../runtime/format/format-error.js";
import type { Context } from "../../transformer/check/context.js";
import { commentsIn, derivesDebug, marksOn, type Mark } from "../../transformer/marks/comments.js";
import type { Completion } from "./completion.js";

type Offer = readonly [text: string, word: string];

const FOR_TYPES: readonly Offer[] = [["@derive(Debug)", "print values of this type by its name"]];
const FOR_ENUMS: readonly Offer[] = [["@debug.flags", "print a value as the members whose bits it has"]];
const FOR_PROPERTIES: readonly Offer[] = [
  ["@debug.skip", "leave the property out"],
  ['@debug.format(".2")', "print the property under a spec"],
  ['@debug.rename("name")', "print the property under another name"],
];

/** The outermost node in whose leading comments and spaces the position is. */
function nodeAfter(parent: ts.Node, position: number): ts.Node | undefined {
  const child = parent.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined));
  return child === undefined || position < child.getStart() ? child : nodeAfter(child, position);
}

function offersFor({ ts }: Context, node: ts.Node): readonly Offer[] {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return FOR_TYPES;
  if (ts.isEnumDeclaration(node)) return FOR_ENUMS;
  return node.kind === ts.SyntaxKind.PropertySignature ? FOR_PROPERTIES : [];
}

/** The last comments of a file stand before its end. */
function commentedNode({ file }: Context, position: number): ts.Node | undefined {
  return position >= file.endOfFileToken.pos ? file.endOfFileToken : nodeAfter(file, position);
}

export function completeMark(context: Context, position: number): Completion[] {
  const node = commentedNode(context, position);
  // The comment may not be closed yet.
  const comment = node && commentsIn(`${context.file.text.slice(0, position)}*/`, node.pos, position + 2).at(-1);
  const isInside = comment?.text.startsWith("/**") === true && comment.end > position;
  const typed = isInside ? /(?<=[\s*])@[\w.]*$/.exec(comment.text.slice(0, -2))?.[0] : undefined;
  if (typed === undefined) return [];
  const suited = offersFor(context, node!);
  // People write the comment first, and its type after it.
  const awaitsType = suited.length === 0 && (node === context.file.endOfFileToken || typed.startsWith("@der"));
  const range = { start: position - typed.length, end: position };
  return (awaitsType ? FOR_TYPES : suited).map(([text, word]) => ({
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
  const mark = node && marksOn(node).find(isThere);
  const offer =
    mark && [...FOR_TYPES, ...FOR_ENUMS, ...FOR_PROPERTIES].find(([text]) => text.split("(")[0] === `@${mark.name}`);
  if (offer === undefined || (mark!.name === "derive" && !derivesDebug(mark!))) return undefined;
  return { start: mark!.start, end: mark!.end, sentence: `Makes Debug ${offer[1]}.` };
}
