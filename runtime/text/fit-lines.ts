// Lays out compact text for `inspect`: a group stays on its line if it fits, and else breaks as under `{:#?}`.

import { truncate } from "../format/limits.js";
import { codePointLength } from "../format/pad.js";
import { CueKind, detailOf, kindOf, positionOf, UNITS_PER_COLUMN, type Cue, type LayoutOptions } from "./cues.js";
import { Writer } from "./writer.js";

/** By `Colour`. */
const ANSI = ["\x1b[39m", "\x1b[33m", "\x1b[32m", "\x1b[36m"];

/** How many more groups are open after the cue than before it. */
function stepOf(kind: CueKind): number {
  return kind === CueKind.Open ? 1 : kind === CueKind.Close || kind === CueKind.CloseWithoutComma ? -1 : 0;
}

/** Every position here is one in the compact text. */
class LineFitter {
  readonly writer = new Writer();
  /** How much has been copied. */
  #position = 0;
  /** Where the line that is being written began. */
  #lineStart = 0;
  /** Where the text next has a line break of its own, or else ends. */
  #lineEnd: number;
  /** How many of the open groups are broken over lines. */
  #level = 0;
  /** By level. */
  readonly #lineBreaks: string[] = [];

  constructor(
    private readonly text: string,
    private readonly cues: readonly Cue[],
    private readonly options: LayoutOptions,
  ) {
    this.#lineEnd = this.#endOfLine(0);
  }

  write(maxLength: number): void {
    const { cues, writer } = this;
    /** The index of the first cue after the latest group that was kept on its line. */
    let afterFlat = 0;
    for (let index = 0; index < cues.length && writer.length <= maxLength; index++) {
      const cue = cues[index]!;
      const kind = kindOf(cue);
      if (index < afterFlat && kind !== CueKind.Colour) continue;
      this.#copyTo(positionOf(cue));
      if (kind === CueKind.Open) afterFlat = this.#afterFlatGroup(index) ?? 0;
      if (kind === CueKind.Colour) writer.append(ANSI[detailOf(cue)]!);
      else if (index >= afterFlat) this.#breakLine(kind, detailOf(cue));
    }
    this.#copyTo(this.text.length);
  }

  #endOfLine(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  #lineBreak(): string {
    return (this.#lineBreaks[this.#level] ??= `\n${" ".repeat(this.#level * this.options.indent)}`);
  }

  #copyTo(end: number): void {
    if (end <= this.#position) return;
    let piece = this.text.slice(this.#position, end);
    if (this.#lineEnd < end) {
      this.#lineStart = this.#position + piece.lastIndexOf("\n") + 1;
      this.#lineEnd = this.#endOfLine(end);
      piece = piece.replaceAll("\n", this.#lineBreak());
    }
    this.writer.append(piece);
    this.#position = end;
  }

  #breakLine(kind: CueKind, replaced: number): void {
    this.#level = Math.max(0, this.#level + stepOf(kind));
    this.writer.append(kind === CueKind.Next || kind === CueKind.Close ? `,${this.#lineBreak()}` : this.#lineBreak());
    this.#lineStart = this.#position += replaced;
  }

  /** The index of the first cue after the group, if it fits on the line with whatever must share that line after it. */
  #afterFlatGroup(index: number): number | undefined {
    const { cues, text } = this;
    const room = this.options.width - this.#level * this.options.indent;
    // Without a width nothing breaks, not even around a text's own line break.
    if (room === Infinity) return cues.length;
    const reach = Math.min(this.#lineEnd, this.#lineStart + room * UNITS_PER_COLUMN);
    let open = 0;
    do {
      if (index === cues.length || positionOf(cues[index]!) > reach) return undefined;
      open += stepOf(kindOf(cues[index++]!));
    } while (open > 0);

    let next = index;
    while (next < cues.length && kindOf(cues[next]!) === CueKind.Colour) next++;
    const nextBreak = next < cues.length ? positionOf(cues[next]!) : text.length;
    const end = Math.min(nextBreak, this.#lineEnd);
    const columns = room - (this.#level > 0 && nextBreak === end ? ",".length : 0);
    const units = end - this.#lineStart;
    const fits = units <= columns || (end <= reach && codePointLength(text.slice(this.#lineStart, end)) <= columns);
    return fits ? index : undefined;
  }
}

/** It stops soon after `maxLength`. */
export function fitLines(text: string, cues: readonly Cue[], options: LayoutOptions, maxLength: number): string {
  const fitter = new LineFitter(text, cues, options);
  fitter.write(maxLength);
  return fitter.writer.text();
}

/** Cuts text that has been laid out, and closes a colour that is open. */
export function cutToLength(text: string, colors: boolean, maxLength: number): string {
  if (!colors || text.length <= maxLength) return truncate(text, maxLength);
  // The cut may fall inside a colour, or inside its escape sequence.
  const cut = truncate(text, maxLength - ANSI[0]!.length);
  // eslint-disable-next-line no-control-regex
  return cut.replace(/(\x1b[[\d]*)?(<truncated>)$/, `${ANSI[0]!}$2`);
}
