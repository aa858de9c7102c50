// Lays out compact text for `inspect`: a group stays on its line if it fits, and else breaks as under `{:#?}`.

import { truncate } from "../format/limits.js";
import { codePointLength } from "../format/pad.js";
import { detailOf, kindOf, cueAt, CueKind, positionOf, type LayoutOptions, type Cue } from "./cues.js";

/** By `Colour`. */
const ANSI = ["\x1b[39m", "\x1b[33m", "\x1b[32m", "\x1b[36m"];
/** Joining pieces this many at a time keeps a large text from holding on to millions of small strings. */
const PIECES_PER_CHUNK = 1024;

interface OpenGroup {
  /** Of its cue. */
  readonly index: number;
  readonly column: number;
  /** The position at which the line that it opens on ends. */
  readonly lineEnd: number;
}

/**
 * For each cue that opens a group, the columns that the group needs on one line, with whatever must
 * share that line after it. Infinity if it holds a line break or is never closed.
 */
function measure(text: string, cues: readonly Cue[], isSimple: boolean): Float32Array {
  const needs = new Float32Array(cues.length).fill(Infinity);
  const columnsTo = isSimple ? (position: number) => position : columnCounter(text);
  const open: OpenGroup[] = [];
  /** A group's need is known at the cue after its end. */
  let justClosed: OpenGroup | undefined;
  let lineEnd = -1;

  for (let index = 0; index <= cues.length; index++) {
    const cue = cues[index] ?? cueAt(text.length, CueKind.Next, 0);
    const kind = kindOf(cue);
    if (kind === CueKind.Colour) continue;
    const position = positionOf(cue);
    if (justClosed !== undefined) {
      const comma = position <= lineEnd && open.length > 0 ? 1 : 0;
      needs[justClosed.index] = columnsTo(Math.min(position, lineEnd)) - justClosed.column + comma;
      justClosed = undefined;
    }
    if (position > lineEnd) lineEnd = text.indexOf("\n", position);
    if (lineEnd < 0) lineEnd = text.length;
    if (kind === CueKind.Open) open.push({ index, column: columnsTo(position), lineEnd });
    else if (kind !== CueKind.Next) {
      const group = open.pop();
      if (group?.lineEnd === lineEnd) justClosed = group;
    }
  }
  return needs;
}

/** Gives the code points before a position. Positions must come in order. */
function columnCounter(text: string): (position: number) => number {
  let counted = 0;
  let columns = 0;
  return (position) => (columns += codePointLength(text.slice(counted, (counted = position))));
}

/** It stops soon after `maxLength`. */
export function fitLines(text: string, cues: readonly Cue[], options: LayoutOptions, maxLength: number): string {
  // Most texts have no line break of their own and no surrogate, and are spared the search for them in each piece.
  const isSimple = !text.includes("\n") && codePointLength(text) === text.length;
  const needs = measure(text, cues, isSimple);
  const chunks: string[] = [];
  let pieces: string[] = [];
  let length = 0;
  let column = 0;
  /** How much of the compact text has been copied. */
  let position = 0;
  /** Of the groups that are open, the outer ones are broken over lines, and the inner ones are flat on one. */
  let brokenGroups = 0;
  let flatGroups = 0;

  const emit = (piece: string): void => {
    length += piece.length;
    if (pieces.push(piece) < PIECES_PER_CHUNK) return;
    chunks.push(pieces.join(""));
    pieces = [];
  };
  const emitText = (piece: string): void => {
    const lineStart = isSimple ? 0 : piece.lastIndexOf("\n") + 1;
    if (lineStart > 0) column = brokenGroups * options.indent;
    emit(lineStart > 0 ? piece.replaceAll("\n", "\n" + " ".repeat(column)) : piece);
    column += isSimple ? piece.length : codePointLength(piece.slice(lineStart));
  };
  const lineBreaks: string[] = [];
  const breakLine = (takesComma: boolean): void => {
    column = brokenGroups * options.indent;
    emit((lineBreaks[2 * brokenGroups + Number(takesComma)] ??= `${takesComma ? "," : ""}\n${" ".repeat(column)}`));
  };
  const copyTo = (end: number): void => {
    if (end > position) emitText(text.slice(position, (position = end)));
  };

  for (let index = 0; index < cues.length && length <= maxLength; index++) {
    const cue = cues[index]!;
    const kind = kindOf(cue);
    const step = kind === CueKind.Open ? 1 : kind === CueKind.Next ? 0 : -1;
    if (flatGroups === 0 || kind === CueKind.Colour) copyTo(positionOf(cue));
    if (kind === CueKind.Colour) emit(ANSI[detailOf(cue)]!);
    else if (flatGroups > 0 || (kind === CueKind.Open && column + needs[index]! <= options.width)) flatGroups += step;
    else {
      brokenGroups = Math.max(0, brokenGroups + step);
      breakLine(kind === CueKind.Next || kind === CueKind.Close);
      position += detailOf(cue);
    }
  }
  copyTo(text.length);
  return chunks.join("") + pieces.join("");
}

/** Cuts text that has been laid out, and closes a colour that is open. */
export function cutToLength(text: string, colors: boolean, maxLength: number): string {
  if (!colors || text.length <= maxLength) return truncate(text, maxLength);
  // The cut may fall inside a colour, or inside its escape sequence.
  const cut = truncate(text, maxLength - ANSI[0]!.length);
  // eslint-disable-next-line no-control-regex
  return cut.replace(/(\x1b[[\d]*)?(<truncated>)$/, `${ANSI[0]!}$2`);
}
