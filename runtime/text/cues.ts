// `inspect` first writes compact text, with a cue wherever a line may break or a colour changes. Then fit-lines.ts
// reads the cues.

import type { Brackets } from "./punctuation.js";

export const enum CueKind {
  /** After a group's opening bracket. */
  Open,
  /** Before the comma between two entries. */
  Next,
  /** After a group's last entry. */
  Close,
  /** The same after `..`, which takes no comma. */
  CloseWithoutComma,
  Colour,
}

export const enum Colour {
  None,
  Literal,
  Text,
  Special,
}

/**
 * A large value has millions of cues, so each is one small integer: a position, a kind and a detail. The detail of
 * a colour's cue is the colour; of any other, how many characters a line break replaces there.
 */
export type Cue = number;

const KINDS = 8;
const DETAILS = 4;

const cueAt = (position: number, kind: CueKind, detail: number): Cue => (position * KINDS + kind) * DETAILS + detail;
export const positionOf = (cue: Cue): number => Math.floor(cue / (KINDS * DETAILS));
export const kindOf = (cue: Cue): CueKind => Math.floor(cue / DETAILS) % KINDS;
export const detailOf = (cue: Cue): number => cue % DETAILS;

export interface LayoutOptions {
  readonly width: number;
  readonly indent: number;
  readonly colors: boolean;
}

/** A column holds one code point, which is at most this many UTF-16 units. */
export const UNITS_PER_COLUMN = 2;

export class Cues {
  readonly list: Cue[] = [];
  /** The position at which each open group began. */
  private readonly starts: number[] = [];

  constructor(readonly options: LayoutOptions) {}

  /** How many groups are open. */
  get depth(): number {
    return this.starts.length;
  }

  colour(position: number, colour: Colour): void {
    if (this.options.colors) this.list.push(cueAt(position, CueKind.Colour, colour));
  }

  /** `position` is before the bracket. */
  open(position: number, { open, gap }: Brackets): void {
    this.starts.push(position);
    this.list.push(cueAt(position + open.length, CueKind.Open, gap.length));
  }

  next(position: number): void {
    this.list.push(cueAt(position, CueKind.Next, ", ".length));
  }

  /** Gives the indentation that the group is sure to need. Counting it now spares writing text that would be cut later. */
  close(position: number, { gap }: Brackets, entries: number, takesComma: boolean): number {
    const { width, indent } = this.options;
    this.list.push(cueAt(position, takesComma ? CueKind.Close : CueKind.CloseWithoutComma, gap.length));
    const isSureToBreak = position - this.starts.pop()! > UNITS_PER_COLUMN * width;
    return isSureToBreak ? (entries + 1) * this.starts.length * indent : 0;
  }

  /** Gives a function that takes back the cues made from now on. */
  checkpoint(): () => void {
    const cues = this.list.length;
    const groups = this.starts.length;
    return () => {
      this.list.splice(cues);
      this.starts.splice(groups);
    };
  }
}
