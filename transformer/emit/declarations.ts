// Adds to an emitted declaration file the comments that say what its classes hide, and its types' marks.

import type * as ts from "typescript";
import type { ClassComment } from "../check/classes/hiding-comments.js";
import { applyEdits } from "../edits.js";
import { findComment, spellComment, type HidingComment, type Commented } from "../semantics/hiding-comment.js";
import { declaredName, literalKey } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import { markEdits, type DeclaredMarks } from "./declared-marks.js";

export type DeclarationComment = ClassComment | DeclaredMarks;

/** Where one declaration may stand for several classes, it hides what any of them does. */
function merged(comments: readonly HidingComment[]): HidingComment | undefined {
  if (comments.length <= 1) return comments[0];
  return {
    redact: [...new Set(comments.flatMap(({ redact = [] }) => redact))],
    skip: [...new Set(comments.flatMap(({ skip = [] }) => skip))],
    unknown: comments.some(({ unknown }) => unknown),
  };
}

function commentsFor(ts: TypeScript, node: Commented, classes: readonly ClassComment[]): HidingComment[] {
  if (!ts.isTypeLiteralNode(node)) {
    const name = declaredName(ts, node);
    return classes.flatMap((each) => (each.declaredName === name ? each.comment : []));
  }
  // A class that has no declaration of its own is written out as an object type, which only its fields identify.
  const keys = node.members.map(({ name }) => name && literalKey(ts, name));
  return classes.flatMap((each) =>
    each.declaredName === undefined && each.keys.some((key) => keys.includes(key)) ? each.comment : [],
  );
}

/** The file's text with these comments, and without any that it had. */
export function withComments(
  ts: TypeScript,
  declarations: ts.SourceFile,
  comments: readonly DeclarationComment[],
): string {
  const classes = comments.filter((each) => "comment" in each);
  const edits = markEdits(
    ts,
    declarations,
    comments.filter((each) => "marks" in each),
  );

  function visit(node: ts.Node): void {
    if (ts.isClassDeclaration(node) || ts.isTypeLiteralNode(node)) {
      const comment = merged(commentsFor(ts, node, classes));
      const start = node.members.pos;
      edits.push({ start, end: findComment(node)?.end ?? start, text: comment ? ` ${spellComment(comment)}` : "" });
    }
    node.forEachChild(visit);
  }

  visit(declarations);
  return applyEdits(
    declarations.text,
    edits.filter(({ start, end, text }) => end > start || text !== ""),
  );
}
