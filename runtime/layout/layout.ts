import { truncate } from "../strings/limits.js";
import { codePointLength } from "../strings/pad.js";
import { Mark, MARKS_PER_POSITION, type LayoutOptions } from "./writer.js";

/** By `Colour`. */
const ANSI = ["\x1b[39m", "\x1b[33m", "\x1b[32m", "\x1b[36m"];

const positionOf = (mark: number): number => Math.floor(mark / MARKS_PER_POSITION);
const kindOf = (mark: number): Mark => (mark >> 2) & 7;
const detailOf = (mark: number): number => mark & 3;

/**
 * For each mark that opens a group, the columns that the group needs on one line, with whatever must
 * share that line after it. Infinity if it holds a line break or is never closed.
 */
function measure(text: string, marks: readonly number[]): Float32Array {
  const needs = new Float32Array(marks.length).fill(Infinity);
  const columnsTo = columnCounter(text);
  const open: { index: number; column: number; lineEnd: number }[] = [];
  let closed: (typeof open)[number] | undefined;
  let lineEnd = -1;

  for (let index = 0; index <= marks.length; index++) {
    const mark = marks[index] ?? text.length * MARKS_PER_POSITION + Mark.Next * 4;
    const kind = kindOf(mark);
    if (kind === Mark.Colour) continue;
    const position = positionOf(mark);
    if (closed !== undefined) {
      const comma = position <= lineEnd && open.length > 0 ? 1 : 0;
      needs[closed.index] = columnsTo(Math.min(position, lineEnd)) - closed.column + comma;
      closed = undefined;
    }
    if (position > lineEnd) lineEnd = Math.min(text.indexOf("\n", position) >>> 0, text.length);
    if (kind === Mark.Open) open.push({ index, column: columnsTo(position), lineEnd });
    else if (kind !== Mark.Next) {
      const group = open.pop();
      if (group?.lineEnd === lineEnd) closed = group;
    }
  }
  return needs;
}

/** Gives the code points before a position. Positions must come in order. */
function columnCounter(text: string): (position: number) => number {
  if (codePointLength(text) === text.length) return (position) => position;
  let counted = 0;
  let columns = 0;
  return (position) => (columns += codePointLength(text.slice(counted, (counted = position))));
}

/** Lays out compact text: a group stays on its line if it fits, and else breaks as `{:#?}` does. */
export function layOut(text: string, marks: readonly number[], options: LayoutOptions): string {
  const needs = measure(text, marks);
  const lineBreaks: string[] = [];
  const chunks: string[] = [];
  let pieces: string[] = [];
  let length = 0;
  let column = 0;
  let position = 0;
  /** The open groups that are broken, and inside them those that are not. */
  let broken = 0;
  let flat = 0;

  const lineBreak = (): string => (lineBreaks[broken] ??= "\n" + " ".repeat(broken * options.indent));
  const emit = (piece: string): void => {
    length += piece.length;
    if (pieces.push(piece) < 1024) return;
    chunks.push(pieces.join(""));
    pieces = [];
  };
  const emitText = (piece: string): void => {
    const lineStart = piece.lastIndexOf("\n") + 1;
    column = (lineStart > 0 ? broken * options.indent : column) + codePointLength(piece.slice(lineStart));
    emit(lineStart > 0 ? piece.replaceAll("\n", lineBreak()) : piece);
  };
  const copyTo = (end: number): void => {
    if (end > position) emitText(text.slice(position, end));
    position = Math.max(position, end);
  };

  for (let index = 0; index < marks.length && length <= options.maxLength; index++) {
    const mark = marks[index]!;
    const kind = kindOf(mark);
    if (flat === 0 || kind === Mark.Colour) copyTo(positionOf(mark));
    if (kind === Mark.Colour) emit(ANSI[detailOf(mark)]!);
    else if (flat > 0 || (kind === Mark.Open && column + needs[index]! <= options.width)) {
      if (kind !== Mark.Next) flat += kind === Mark.Open ? 1 : -1;
    } else {
      if (kind !== Mark.Next) broken = Math.max(0, broken + (kind === Mark.Open ? 1 : -1));
      emitText(kind === Mark.Next || kind === Mark.Close ? ",\n" : "\n");
      position += detailOf(mark);
    }
  }
  copyTo(text.length);
  const result = chunks.join("") + pieces.join("");
  if (!options.colors || result.length <= options.maxLength) return truncate(result, options.maxLength);
  // The cut may fall inside a colour, or inside its escape sequence.
  const cut = truncate(result, options.maxLength - ANSI[0]!.length);
  // eslint-disable-next-line no-control-regex
  return cut.replace(/(\x1b[[\d]*)?(<truncated>)$/, `${ANSI[0]!}$2`);
}
