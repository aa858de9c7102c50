// Diffs of texts, by line, and of bytes, by row.

import { quote } from "../../../format/escape.js";
import { codePointLength, headOf } from "../../../format/pad.js";
import { align } from "./align.js";
import { lookAlikeNote } from "./reasons.js";
import type { DiffSheet, Sign } from "./report.js";

/** A longer line is shown around its first difference. */
const MAX_WHOLE_LINE = 80;
const BEFORE_DIFFERENCE = 24;
const SHOWN_OF_LINE = 64;
const BYTES_PER_ROW = 16;
/** Up to so many bytes inserted or removed count as one change. */
const MAX_SHIFTED_BYTES = 256;

/** Where two texts first differ. It is never inside a surrogate pair. */
export function firstDifference(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return headOf(left, index).length;
}

/** The text quoted; of a long one, only the part around that index. */
function excerpt(text: string, index = 0): string {
  if (text.length <= MAX_WHOLE_LINE) return quote(text);
  const start = headOf(text, index - BEFORE_DIFFERENCE).length;
  const shown = headOf(text.slice(start), SHOWN_OF_LINE);
  return (start > 0 ? "…" : "") + quote(shown) + (start + shown.length < text.length ? "…" : "");
}

function noteLookAlikes(report: DiffSheet, left: string, right: string): void {
  const note = lookAlikeNote(left, right, firstDifference(left, right));
  if (note !== undefined) report.note(note);
}

/** Each line keeps its line break, so that a missing one at the end is a difference. */
function linesWithEnds(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
  }
  return lines;
}

/** Writes the difference of two strings. */
export function diffStrings(report: DiffSheet, label: string, left: string, right: string): void {
  const isLong = left.length > MAX_WHOLE_LINE || right.length > MAX_WHOLE_LINE;
  const [leftLines, rightLines] = [linesWithEnds(left), linesWithEnds(right)];
  if (Math.max(leftLines.length, rightLines.length) > (isLong ? 1 : 2)) {
    report.add(" ", `${label}(`);
    report.depth++;
    diffLines(report, leftLines, rightLines, excerpt);
    report.depth--;
    return report.addValue(" ", "", [")"]);
  }
  const index = firstDifference(left, right);
  report.differ(isLong ? `character ${codePointLength(left.slice(0, index)) + 1}` : undefined);
  report.addValue("-", label, [excerpt(left, index)]);
  report.addValue("+", label, [excerpt(right, index)]);
  noteLookAlikes(report, left, right);
}

/** A line that is escaped already; of a long one, only the part around that index. */
export function bareExcerpt(text: string, index = 0): string {
  const start = text.length <= MAX_WHOLE_LINE ? 0 : headOf(text, index - BEFORE_DIFFERENCE).length;
  const shown = headOf(text.slice(start), MAX_WHOLE_LINE);
  return (start > 0 ? "…" : "") + shown + (start + shown.length < text.length ? "…" : "");
}

/** Each change keeps one equal line on either side, since lines have no labels to tell where they are. */
export function diffLines(
  report: DiffSheet,
  left: readonly string[],
  right: readonly string[],
  show: (line: string, index?: number) => string,
): void {
  const runs = align(left.length, right.length, (first, second) => left[first] === right[second]);
  for (const [place, run] of runs.entries()) {
    if (run.isEqual) {
      if (report.isFull) continue;
      const [before, after] = [place > 0 ? 1 : 0, place < runs.length - 1 ? 1 : 0];
      const folded = run.leftCount - before - after;
      const shown =
        folded > 2
          ? [...(before ? [0] : []), -1, ...(after ? [run.leftCount - 1] : [])]
          : [...Array(run.leftCount).keys()];
      for (const index of shown) report.add(" ", index < 0 ? `<${folded} equal>` : show(left[run.left + index]!));
      continue;
    }
    const count = Math.max(run.leftCount, run.rightCount);
    for (let index = 0; index < count; index++) {
      if (report.isFull) {
        report.leftOut += count - index;
        break;
      }
      const removed = index < run.leftCount ? left[run.left + index] : undefined;
      const added = index < run.rightCount ? right[run.right + index] : undefined;
      const at = removed !== undefined && added !== undefined ? firstDifference(removed, added) : 0;
      report.differ(
        left.length + right.length > 2 ? `line ${run.left + Math.min(index, run.leftCount) + 1}` : undefined,
      );
      if (removed !== undefined) report.add("-", show(removed, at));
      if (added !== undefined) report.add("+", show(added, at));
      if (removed !== undefined && added !== undefined) noteLookAlikes(report, removed, added);
    }
  }
}

function addRows(report: DiffSheet, sign: Sign, bytes: Uint8Array, start: number, end: number): void {
  for (let offset = start; offset < Math.min(end, bytes.length); offset += BYTES_PER_ROW) {
    const digits = Array.from(bytes.subarray(offset, Math.min(offset + BYTES_PER_ROW, end)), (byte) =>
      byte.toString(16).padStart(2, "0"),
    );
    report.add(sign, `${offset.toString(16).padStart(8, "0")}  ${digits.join(" ")}`);
  }
}

/** Writes the rows in which two lists of bytes differ. */
export function diffBytes(report: DiffSheet, left: Uint8Array, right: Uint8Array): void {
  const shorter = Math.min(left.length, right.length);
  const longer = Math.max(left.length, right.length);
  const nextDifference = (from: number): number => {
    while (from < shorter && left[from] === right[from]) from++;
    return from;
  };
  const fold = (count: number): unknown => count > 0 && !report.isFull && report.add(" ", `<${count} equal>`);
  const mark = (index: number): void => {
    report.path.push(`[${index}]`);
    report.differ();
    report.path.pop();
  };

  const first = nextDifference(0);
  let tail = 0;
  while (shorter < longer && tail < shorter - first && left[left.length - 1 - tail] === right[right.length - 1 - tail])
    tail++;
  if (tail > 0 && longer - first - tail <= MAX_SHIFTED_BYTES) {
    // The rows run on to the end of the shorter side's row, so that the bytes after the change can be seen to match.
    const start = first - (first % BYTES_PER_ROW);
    const hidden = Math.max(0, shorter - (Math.floor((shorter - tail) / BYTES_PER_ROW) + 1) * BYTES_PER_ROW);
    fold(start);
    mark(first);
    addRows(report, "-", left, start, left.length - hidden);
    addRows(report, "+", right, start, right.length - hidden);
    return void fold(hidden);
  }

  let done = 0;
  for (let index = first; index < longer; index = nextDifference(done)) {
    const start = index - (index % BYTES_PER_ROW);
    fold(start - done);
    done = start + BYTES_PER_ROW;
    if (report.isFull) report.leftOut++;
    else {
      mark(index);
      addRows(report, "-", left, start, done);
      addRows(report, "+", right, start, done);
    }
  }
  fold(longer - done);
}
