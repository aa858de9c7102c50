// The edits that compiling makes to a file's text, and the way back from the edited text to the source.

import type { Edit } from "../../runtime/format/format-error.js";
import { applyEdits } from "../../transformer/edits.js";
import { decodeMappings, encodeMappings, MagicString, type Segment } from "../bundled/source-maps.js";

interface TextEdit extends Edit {
  /** Whether its text comes from no source. Else coverage would count our functions as the user's. */
  readonly isAdded: boolean;
}

function lineStartsOf(text: string): number[] {
  return [
    0,
    ...[...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map(({ 0: lineBreak, index }) => index + lineBreak.length),
  ];
}

/** The index of the last number that is at most the limit, or -1. */
function lastUpTo(ascending: readonly number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export class TextEdits {
  private readonly edits: TextEdit[] = [];

  constructor(private readonly source: string) {}

  /** It takes the place of any earlier edit within it, and stands before any other that starts there. */
  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text, isAdded: false });
  }

  /** After what has been added there before. */
  add(position: number, text: string): void {
    if (text !== "") this.edits.push({ start: position, end: position, text, isAdded: true });
  }

  /** A part of the source, with the edits inside it. */
  slice(start: number, end: number): string {
    const isInside = (edit: TextEdit): boolean =>
      edit.start >= start && edit.end <= end && !(edit.isAdded && edit.start === start);
    const moved = this.inOrder(this.edits.filter(isInside)).map((edit) => ({
      ...edit,
      start: edit.start - start,
      end: edit.end - start,
    }));
    return applyEdits(this.source.slice(start, end), moved);
  }

  toString(): string {
    return applyEdits(this.source, this.inOrder());
  }

  /** From the edited text to the source, word by word. */
  map(path: string): string {
    const text = new MagicString(this.source);
    const edits = this.inOrder();
    for (const { start, end, text: replacement } of edits) if (start < end) text.update(start, end, replacement);
    for (const { start, end, text: addition } of edits) if (start === end) text.appendRight(start, addition);
    const map = text.generateDecodedMap({ source: path, hires: "boundary", includeContent: true });
    // magic-string leaves an addition inside the segment before it.
    const starts = lineStartsOf(text.toString());
    this.startsInEdited(edits).forEach((offset, index) => {
      const line = lastUpTo(starts, offset);
      const segments = map.mappings[line] ?? [];
      const before = segments.findLastIndex(([column]) => column < offset - starts[line]!);
      if (edits[index]!.isAdded && before >= 0) segments.splice(before + 1, 0, [offset - starts[line]!]);
    });
    return JSON.stringify({ ...map, version: 3, mappings: encodeMappings(map.mappings) });
  }

  /** A compiler's map, which leads to the edited text, made to lead to the source. */
  mapToSource(compilersMap: string, edited: string): string {
    const map = JSON.parse(compilersMap) as { mappings: string; sourcesContent?: string[] };
    const edits = this.inOrder();
    const starts = this.startsInEdited(edits);
    const [editedLines, sourceLines] = [lineStartsOf(edited), lineStartsOf(this.source)];

    function offsetInSource(offset: number): number | undefined {
      const index = lastUpTo(starts, offset);
      if (index < 0) return offset;
      const { start, end, text, isAdded } = edits[index]!;
      const beyond = offset - starts[index]! - text.length;
      // A space that begins an addition is where the user's last token ends.
      return beyond >= 0 ? end + beyond : !isAdded || (offset === starts[index] && text[0] === " ") ? start : undefined;
    }

    const lines = decodeMappings(map.mappings).map((segments) => {
      const shifted: Segment[] = [];
      for (const segment of segments) {
        const offset = segment.length === 1 ? undefined : offsetInSource(editedLines[segment[2]]! + segment[3]);
        const line = offset === undefined ? -1 : lastUpTo(sourceLines, offset);
        const last = shifted.at(-1);
        if (offset === undefined) {
          if (last !== undefined && last.length > 1) shifted.push([segment[0]]);
        } else if (last?.[2] !== line || last[3] !== offset - sourceLines[line]!)
          shifted.push([segment[0], 0, line, offset - sourceLines[line]!]);
      }
      return shifted;
    });
    return JSON.stringify({
      ...map,
      mappings: encodeMappings(lines),
      sourcesContent: map.sourcesContent && [this.source],
    });
  }

  /** Without those that another has taken the place of. */
  private inOrder(edits: readonly TextEdit[] = this.edits): TextEdit[] {
    const rankOf = ({ start, end, isAdded }: TextEdit): number => (isAdded ? 0 : start === end ? 1 : 2);
    const numbered = edits.map((edit, index) => ({ edit, order: edit.isAdded ? index : -index }));
    numbered.sort((a, b) => a.edit.start - b.edit.start || rankOf(a.edit) - rankOf(b.edit) || a.order - b.order);
    const kept: TextEdit[] = [];
    for (const { edit } of numbered) if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
    return kept;
  }

  private startsInEdited(edits: readonly TextEdit[]): number[] {
    let growth = 0;
    return edits.map(({ start, end, text }) => {
      const offset = start + growth;
      growth += text.length - (end - start);
      return offset;
    });
  }
}
