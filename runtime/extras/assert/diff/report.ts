// The lines of a diff, with the place of its first difference and its notes. It knows when it is full.

import { headOf } from "../../../format/pad.js";
import { INDENT } from "./value-text.js";

export type Sign = " " | "-" | "+";

// No new entry is begun past these. With that entry, the closing brackets, the notes and the user's own message, the
// whole stays under 200 lines and 16,000 characters.
const MAX_LINES = 100;
const MAX_LENGTH = 8000;
const MAX_NOTES = 4;
const MAX_PLACE_LENGTH = 120;
const MAX_LINE_LENGTH = 1300;
const MAX_NOTE_LENGTH = 320;

/** Keeps both ends of a long path. */
export function shortened(text: string, most = MAX_PLACE_LENGTH): string {
  if (text.length <= most) return text;
  // A cut must not begin in the middle of a surrogate pair either.
  const tail = text.slice(-most / 2).replace(/^[\udc00-\udfff]/, "");
  return `${headOf(text, most / 2)}…${tail}`;
}

export class DiffSheet {
  readonly lines: string[] = [];
  private length = 0;
  /** How many brackets are open. */
  depth = 0;
  /** The steps from the root to the current entry. */
  readonly path: string[] = [];
  firstPlace: string | undefined;
  /** How many differences have been marked or noted, and how many there was no room for. */
  found = 0;
  leftOut = 0;
  private readonly notes = new Set<string>();

  get isFull(): boolean {
    return this.lines.length >= MAX_LINES || this.length >= MAX_LENGTH;
  }

  get hasNotes(): boolean {
    return this.notes.size > 0;
  }

  /** Whether the lines from that index on that are marked as removed are just those that are marked as added. */
  marksAlike(start: number): boolean {
    const [removed, added] = ["-", "+"].map((sign) =>
      this.lines
        .slice(start)
        .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
        .sort()
        .join("\n"),
    );
    return removed !== "" && removed === added;
  }

  get indentation(): number {
    return this.depth * INDENT;
  }

  add(sign: Sign, text: string): void {
    const line = shortened(`${sign} ${" ".repeat(this.indentation)}${text}`, MAX_LINE_LENGTH);
    this.lines.push(line);
    this.length += line.length + 1;
  }

  /** Adds a value's lines, after its label. In brackets, it ends in a comma. */
  addValue(sign: Sign, label: string, lines: readonly string[]): void {
    const comma = this.depth > 0 ? "," : "";
    lines.forEach((line, index) =>
      this.add(sign, (index === 0 ? label : "") + line + (index === lines.length - 1 ? comma : "")),
    );
  }

  /** Counts a difference at the current entry. `within` says where in a text. */
  differ(within?: string): void {
    this.found++;
    this.firstPlace ??= [this.place(), within].filter(Boolean).join(", ");
  }

  /** Says what the lines cannot show of the current entry. */
  note(text: string): void {
    const place = this.place();
    this.notes.add(shortened(place === "" ? text : `at ${place}, ${text}`, MAX_NOTE_LENGTH));
  }

  noteLines(): string[] {
    const notes = [...this.notes];
    const more = notes.length > MAX_NOTES ? [`and ${notes.length - MAX_NOTES} more of this kind`] : [];
    return [...notes.slice(0, MAX_NOTES), ...more].map((note) => `  note: ${note}`);
  }

  private place(): string {
    return shortened(this.path.join(""));
  }
}
