// A declaration file has no decorators, so the ones that we emit say in a comment what each class hides:
//
//     export declare class Login { /* derive-fmt: {"name":"Login","redact":["password"]} */
//
// It ends the line of the opening brace, where it moves nothing that a declaration map points to. Published packages
// hold such notes, so the format may gain members, but never change.

import type * as ts from "typescript";
import { PACKAGE } from "../typescript.js";

export interface HidingNote {
  /** What the class prints as, if it derives Debug. */
  readonly name?: string;
  readonly redact?: readonly string[];
  readonly skip?: readonly string[];
  /** Whether it hides fields whose names are only known when it runs. */
  readonly unknown?: boolean;
}

/** A class, or the object type that a declaration file has in place of a class expression. */
export type Noted = ts.ClassLikeDeclaration | ts.TypeLiteralNode;

export const NOTE_START = `/* ${PACKAGE}: `;
const NOTE_END = " */";

export function spellNote(note: HidingNote): string {
  // A key must end neither the comment nor its line.
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return NOTE_START + JSON.stringify(note).replace(/[*\u2028\u2029]/g, escape) + NOTE_END;
}

/** Where the node's note ends, and its JSON. A tool that bundles declarations may have moved it to the next line. */
export function findNote(node: Noted): { readonly json: string; readonly end: number } | undefined {
  const { text } = node.getSourceFile();
  const { pos } = node.members;
  const beforeMembers = text.slice(pos, node.members[0]?.getStart() ?? node.end);
  const start = beforeMembers.indexOf(NOTE_START);
  if (start < 0) return undefined;
  const end = beforeMembers.indexOf("*/", start + NOTE_START.length);
  return { json: beforeMembers.slice(start + NOTE_START.length, end), end: pos + end + "*/".length };
}

/** A note that cannot be read may have hidden anything. */
export function readNote(node: Noted): HidingNote | undefined {
  const found = findNote(node);
  if (found === undefined) return undefined;
  try {
    const note = JSON.parse(found.json) as HidingNote;
    return [note.redact, note.skip].every((keys) => keys === undefined || Array.isArray(keys))
      ? note
      : { unknown: true };
  } catch {
    return { unknown: true };
  }
}
