// The marks that may follow an `@` in a doc comment, by what the comment stands before.

import type * as ts from "typescript";
import type { Context } from "../check/context.js";
import { docCommentAt } from "../semantics/mark-comments.js";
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

export function completeMark(context: Context, position: number): Completion[] {
  const node = nodeAfter(context.file, position);
  const comment = node && docCommentAt(node, position);
  const typed = comment && /(?<=[\s*])@[\w.]*$/.exec(context.file.text.slice(comment.start, position))?.[0];
  if (typed === undefined) return [];
  const range = { start: position - typed.length, end: position };
  return offersFor(context, node!).map(([text, word]) => ({ ...range, label: text, text, word, sample: undefined }));
}
