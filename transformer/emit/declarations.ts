// Adds to an emitted declaration file the notes of what its classes hide.

import type * as ts from "typescript";
import type { ClassNote } from "../check/hiding-notes.js";
import { findNote, spellNote, type HidingNote, type Noted } from "../semantics/hiding-note.js";
import { declaredName, literalKey } from "../syntax.js";
import type { TypeScript } from "../typescript.js";

/** Where one declaration may stand for several classes, it hides what any of them does. */
function merged(notes: readonly HidingNote[]): HidingNote | undefined {
  if (notes.length <= 1) return notes[0];
  return {
    redact: [...new Set(notes.flatMap(({ redact = [] }) => redact))],
    skip: [...new Set(notes.flatMap(({ skip = [] }) => skip))],
    unknown: notes.some(({ unknown }) => unknown),
  };
}

function notesFor(ts: TypeScript, node: Noted, classes: readonly ClassNote[]): HidingNote[] {
  if (!ts.isTypeLiteralNode(node)) {
    const name = declaredName(ts, node);
    return classes.flatMap((each) => (each.declaredName === name ? each.note : []));
  }
  // A class that has no declaration of its own is written out as an object type, which only its fields identify.
  const keys = node.members.map(({ name }) => name && literalKey(ts, name));
  return classes.flatMap((each) =>
    each.declaredName === undefined && each.keys.some((key) => keys.includes(key)) ? each.note : [],
  );
}

/** The file's text with these notes, and without any that it had. */
export function withNotes(ts: TypeScript, declarations: ts.SourceFile, classes: readonly ClassNote[]): string {
  const { text } = declarations;
  let result = "";
  let copiedTo = 0;
  const edits: { start: number; end: number; text: string }[] = [];

  function visit(node: ts.Node): void {
    if (ts.isClassDeclaration(node) || ts.isTypeLiteralNode(node)) {
      const note = merged(notesFor(ts, node, classes));
      const start = node.members.pos;
      edits.push({ start, end: findNote(node)?.end ?? start, text: note ? ` ${spellNote(note)}` : "" });
    }
    node.forEachChild(visit);
  }

  visit(declarations);
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    result += text.slice(copiedTo, edit.start) + edit.text;
    copiedTo = edit.end;
  }
  return result + text.slice(copiedTo);
}
