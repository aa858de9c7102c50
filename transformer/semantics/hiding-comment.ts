// A declaration file has no decorators, so the ones that we emit say in a comment what each class hides:
//
//     export declare class Login { /* derive-fmt: {"name":"Login","redact":["password"]} */
//
// It ends the line of the opening brace, where it moves nothing that a declaration map points to. Published packages
// hold such comments, so the format may gain members, but never change.

import type * as ts from "typescript";
import { PACKAGE } from "../typescript.js";

export interface HidingComment {
  /** What the class prints as, if it derives Debug. */
  readonly name?: string;
  readonly redact?: readonly string[];
  readonly skip?: readonly string[];
  /** Whether it hides fields whose names are only known when it runs. */
  readonly unknown?: boolean;
}

/** A class, or the object type that a declaration file has in place of a class expression. */
export type Commented = ts.ClassLikeDeclaration | ts.TypeLiteralNode;

export const COMMENT_START = `/* ${PACKAGE}: `;
const COMMENT_END = " */";

export function spellComment(comment: HidingComment): string {
  // A key must end neither the comment nor its line.
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return COMMENT_START + JSON.stringify(comment).replace(/[*\u2028\u2029]/g, escape) + COMMENT_END;
}

/** Where the node's comment ends, and its JSON. A tool that bundles declarations may have moved it to the next line. */
export function findComment(node: Commented): { readonly json: string; readonly end: number } | undefined {
  const { text } = node.getSourceFile();
  const { pos } = node.members;
  const beforeMembers = text.slice(pos, node.members[0]?.getStart() ?? node.end);
  const start = beforeMembers.indexOf(COMMENT_START);
  if (start < 0) return undefined;
  const end = beforeMembers.indexOf("*/", start + COMMENT_START.length);
  return { json: beforeMembers.slice(start + COMMENT_START.length, end), end: pos + end + "*/".length };
}

/** A comment that cannot be read may have hidden anything. */
export function readComment(node: Commented): HidingComment | undefined {
  const found = findComment(node);
  if (found === undefined) return undefined;
  try {
    const comment = JSON.parse(found.json) as HidingComment;
    return [comment.redact, comment.skip].every((keys) => keys === undefined || Array.isArray(keys))
      ? comment
      : { unknown: true };
  } catch {
    return { unknown: true };
  }
}
