import { shared } from "../shared/state.js";
import { MAX_DEPTH, MAX_LENGTH } from "../strings/limits.js";

/**
 * What `inspect` needs to know about a place in compact text. For a break, `detail` is the number
 * of characters that a line break replaces; for a colour, it is the colour.
 */
export const enum Mark {
  Open,
  Next,
  Close,
  CloseWithoutComma,
  Colour,
}

export const enum Colour {
  None,
  Literal,
  Text,
  Special,
}

export interface LayoutOptions {
  readonly width: number;
  readonly indent: number;
  readonly colors: boolean;
  readonly maxLength: number;
}

/** A mark is packed into one small integer: `position * 32 + kind * 4 + detail`. */
export const MARKS_PER_POSITION = 32;

const INDENT = "    ";
const CHUNK_LENGTH = 4096;
const UNITS_PER_COLUMN = 2;
const lineBreaks = ["\n"];

export function lineBreak(level: number): string {
  return (lineBreaks[level] ??= "\n" + INDENT.repeat(level));
}

/** The text of one call. It owns the indentation and the limits, so a value never knows its depth. */
export class Writer {
  /** The newest text. The library appends to it directly what is known to hold no line break. */
  tail = "";
  level = 0;
  /** Whether a group was begun: then a width was for the numbers inside it. */
  isCompound = false;
  /** Whether the text has its width already, by another measure than code points. */
  isPadded = false;
  maxDepth = MAX_DEPTH;
  maxItems = MAX_LENGTH;
  maxLength = MAX_LENGTH;
  maxString = Infinity;
  /** Only `inspect` collects these. */
  marks: number[] | undefined = undefined;
  /** How `inspect` will lay the text out. */
  layout: LayoutOptions | undefined = undefined;
  /** The groups around the current entry. */
  openGroups = 0;

  private chunks: string[] | undefined = undefined;
  private chunked = 0;
  /** What counts against the limit without being in the text: enclosing calls, discarded work, and layout. */
  private overhead = shared.ancestors.length > 0 ? shared.spent : 0;
  /** The length at which the current line holds nothing but indentation. */
  private lineStart = 0;

  get length(): number {
    return this.chunked + this.tail.length;
  }

  get markCount(): number {
    return this.marks?.length ?? 0;
  }

  /** Writes any text, indenting its lines. */
  write(text: string): void {
    if (this.tail.length > CHUNK_LENGTH) this.settle();
    this.tail += this.level > 0 ? text.replaceAll("\n", lineBreak(this.level)) : text;
    if (text.endsWith("\n")) this.lineStart = this.length;
  }

  paint(text: string, colour: Colour): void {
    if (this.layout?.colors) this.mark(Mark.Colour, colour);
    this.tail += text;
    if (this.layout?.colors) this.mark(Mark.Colour, Colour.None);
  }

  /** Marks the place `ahead` characters past the end. */
  mark(kind: Mark, detail: number, ahead = 0): void {
    this.marks?.push((this.length + ahead) * MARKS_PER_POSITION + kind * 4 + detail);
  }

  /** A group that cannot fit a line will be indented. Counting that at once spares writing what the layout would cut. */
  accountForLayout(groupLength: number, entries: number): void {
    const { layout } = this;
    const isSureToBreak = layout !== undefined && groupLength > UNITS_PER_COLUMN * layout.width;
    if (isSureToBreak) this.overhead += (entries + 1) * this.openGroups * layout.indent;
  }

  /** Moves one level in or out, taking the current line along if it is still empty. */
  shift(step: 1 | -1): void {
    this.level += step;
    if (this.length !== this.lineStart) return;
    if (step > 0) this.tail += INDENT;
    else this.cutTo(this.length - INDENT.length);
    this.lineStart = this.length;
  }

  isFull(): boolean {
    if (this.tail.length > CHUNK_LENGTH) this.settle();
    return this.length > this.maxLength || this.overhead + this.length > MAX_LENGTH;
  }

  /** Exchanges costs with the calls that users' code makes. `work` is effort that left no text. */
  account(work: number): void {
    this.overhead = Math.max(this.overhead, shared.spent - this.length) + work;
    shared.spent = this.overhead + this.length;
  }

  /** Drops what a failed value wrote. It still counts against the limit. */
  rollBack(length: number, level: number, markCount: number, openGroups: number): void {
    this.overhead += this.length - length;
    this.cutTo(length);
    this.level = level;
    this.openGroups = openGroups;
    this.marks?.splice(markCount);
  }

  finish(): string {
    if (shared.ancestors.length > 0) shared.spent = Math.max(shared.spent, this.overhead + this.length);
    return this.chunks === undefined ? this.tail : [...this.chunks, this.tail].join("");
  }

  /** Slicing makes the engine join the tail's many small pieces, which cost far more than their text. */
  private settle(): void {
    (this.chunks ??= []).push(this.tail.slice(0, -1));
    this.chunked += this.tail.length - 1;
    this.tail = this.tail.slice(-1);
  }

  private cutTo(length: number): void {
    while (this.chunked > length) {
      this.tail = this.chunks!.pop()!;
      this.chunked -= this.tail.length;
    }
    this.tail = this.tail.slice(0, length - this.chunked);
    this.lineStart = -1;
  }
}
