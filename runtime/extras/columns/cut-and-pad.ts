// Cutting and padding by terminal columns, around ANSI sequences.

import { cutAndPad, filler } from "../../format/pad.js";
import type { Spec } from "../../format/spec.js";
import { graphemesOf, graphemeWidth } from "./graphemes.js";

/* eslint-disable no-control-regex */
const PLAIN = /^[ -~]*$/;
/** A control sequence, an operating system command such as a link, or a short escape. Captured, for `split`. */
const SEQUENCE = /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-Z\\^-~])/;
const STYLE = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^\x1b\]8;[^;]*;([^\x07\x1b\x9c]?)/;
/* eslint-enable no-control-regex */

/** The code that undoes a style's code; undefined for one that is itself an undoing. */
function closerOf(code: number): number | undefined {
  if (code >= 1 && code <= 9) return [22, 22, 23, 24, 25, 25, 27, 28, 29][code - 1];
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return 39;
  if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) return 49;
  return { 21: 24, 51: 54, 52: 54, 53: 55, 58: 59 }[code];
}

/** The styles and the link that the text so far has left open. */
class OpenStyles {
  private readonly closers = new Set<number>();
  private isInLink = false;

  /** Gives as much of the sequence as closes something. Past a cut, nothing new opens. */
  follow(sequence: string, isCut: boolean): string {
    const link = LINK.exec(sequence);
    if (link !== null) {
      const closes = this.isInLink && link[1] === "";
      if (!isCut || closes) this.isInLink = link[1] !== "";
      return closes ? sequence : "";
    }
    // The numbers of a palette or RGB colour are no codes.
    const codes = STYLE.exec(sequence)?.[1]?.match(/[345]8;(?:5;\d*|2(?:;\d*){3})|[\d:]+|^$/g) ?? [];
    const closing = codes.filter((written) => {
      const code = parseInt(written) || 0;
      const closer = closerOf(code);
      if (closer !== undefined) return void (isCut || this.closers.add(closer));
      const closes = code === 0 ? this.closers.size > 0 : this.closers.delete(code);
      if (code === 0) this.closers.clear();
      return closes;
    });
    return closing.length === 0 ? "" : `\x1b[${closing.join(";")}m`;
  }
}

/** As much of the text as fits, and the columns that it takes. */
function cut(text: string, most: number): [text: string, columns: number] {
  const parts = text.split(SEQUENCE);
  let columns = 0;
  /** The units of visible text that fit. A grapheme may lie on both sides of a sequence. */
  let kept = 0;
  let fits = true;
  for (const grapheme of graphemesOf(parts.filter((_, index) => index % 2 === 0).join(""))) {
    const width = graphemeWidth(grapheme);
    if (!(fits = columns + width <= most)) break;
    columns += width;
    kept += grapheme.length;
  }
  if (fits) return [text, columns];

  const styles = new OpenStyles();
  const pieces = parts.map((part, index) => {
    if (index % 2 === 0) return part.slice(0, Math.max(0, (kept -= part.length) + part.length));
    const closing = styles.follow(part, kept <= 0);
    return kept <= 0 ? closing : part;
  });
  return [pieces.join(""), columns];
}

/** As `cut`, but a text that is cut ends in the mark. A mark that is wider than the room is cut itself. */
function cutWithMark(whole: string, most: number, mark: string): [text: string, columns: number] {
  const fitted = cut(whole, most);
  if (mark === "" || fitted[0] === whole) return fitted;
  const [ending, endingColumns] = cut(mark, most);
  const [text, columns] = cut(whole, most - endingColumns);
  return [text + ending, columns + endingColumns];
}

/** `cutAndPad`, with the spec's width and precision in columns. A text that is cut ends in the mark. */
export function cutAndPadColumns(whole: string, spec: Spec, mark: string): string {
  if (mark === "" && PLAIN.test(whole) && PLAIN.test(spec.fill)) return cutAndPad(whole, spec);
  const [text, columns] = cutWithMark(whole, spec.precision ?? Infinity, mark);
  const missing = Math.max(0, spec.width - columns);
  const before = spec.align === ">" ? missing : spec.align === "^" ? missing >> 1 : 0;
  const fillWidth = graphemeWidth(spec.fill);
  // Spaces make up for what a wide or invisible fill cannot cover.
  const pad = (count: number): string =>
    fillWidth === 0
      ? filler(" ", count)
      : filler(spec.fill, Math.floor(count / fillWidth)) + filler(" ", count % fillWidth);
  return pad(before) + text + pad(missing - before);
}
