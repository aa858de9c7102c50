// A long text counts as the lines that it fills on a screen, be they broken or not.

import { TRUNCATED } from "../../format/limits.js";
import { headOf } from "../../format/pad.js";

const USUAL_WIDTH = 80;

/** How many characters count as one line. A layout that is narrower, or has no width, leaves the screen as it is. */
export function screenWidthFor(width: number): number {
  return width === Infinity ? USUAL_WIDTH : Math.max(USUAL_WIDTH, width);
}

export function linesFilledBy(text: string, width: number): number {
  // eslint-disable-next-line no-control-regex
  const lines = text.replace(/\x1b\[\d+m/g, "").split("\n");
  return lines.reduce((count, line) => count + Math.max(1, Math.ceil(line.length / width)), 0);
}

/** The room for one text, which a hand-written Debug may write in many pieces. */
export class TextRoom {
  isCut = false;
  /** In characters. A line break uses up the rest of its line. */
  private used = 0;

  constructor(
    private readonly lines: number,
    private readonly width: number,
  ) {}

  /** As much of the next piece as fits. The piece that does not ends in a marker, and those after it are empty. */
  take(piece: string): string {
    if (this.isCut) return "";
    for (let index = 0; index < piece.length; index++) {
      this.used += piece[index] === "\n" ? this.width - (this.used % this.width) : 1;
      this.isCut = this.used > this.lines * this.width;
      if (this.isCut) return headOf(piece, index) + TRUNCATED;
    }
    return piece;
  }
}
