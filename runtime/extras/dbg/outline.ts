// Fits a value into so many lines, for `dbg`. It tries the whole value first, and then searches for the most that fits.
// No try writes much more than those lines, so the size of the value does not matter.

import { MAX_DEPTH, TRUNCATED } from "../../format/limits.js";
import type { Shape } from "../../shared/shape.js";
import type { Limits } from "../../text/budget.js";
import type { Cues } from "../../text/cues.js";
import { fitLines } from "../../text/fit-lines.js";
import type { Contents } from "../../value/kinds.js";
import { Folding, type Extent } from "./folding.js";
import { OutlinePrinter, type Setting } from "./outline-printer.js";
import { linesFilledBy, screenWidthFor } from "./text-room.js";

export interface OutlineOptions {
  readonly limits: Limits;
  readonly maxLines: number;
  /** Whether an error is followed by its frames. */
  readonly stack: boolean;
  createCues(): Cues;
}

export interface Outline {
  readonly text: string;
  readonly isShortened: boolean;
  readonly hasGetter: boolean;
}

/** A collection shows 1,000 entries under the usual 200 lines, and more with more lines. */
const MIN_ENTRIES = 1000;
const ENTRIES_PER_LINE = 5;
/** A few entries that can be read tell more than many that are folded. So depth is sought with only these. */
const FEW_ENTRIES = 10;
const FEW_FRAMES = 3;
/** Of each long text, in a value that has to be folded too. */
const FEW_LINES = 3;

/** The largest number up to `most` that passes, given that `least` does. It tries small ones first, which cost least. */
function largest(least: number, most: number, passes: (number: number) => boolean): number {
  let [low, high] = [least, most + 1];
  while (high - low > 1) {
    const next = high > most ? Math.min(most, Math.max(1, low * 2)) : Math.floor((low + high) / 2);
    if (passes(next)) low = next;
    else high = next;
  }
  return low;
}

export function outlineOf(value: unknown, shape: Shape | undefined, options: OutlineOptions): Outline {
  const { limits, maxLines } = options;
  const accounts: Setting["accounts"] = new Map();
  const computed: Setting["computed"] = new Map();
  const counts = new Map<Contents, number | undefined>();

  function attempt(extent: Extent, lines: number): Outline & { readonly fits: boolean } {
    const cues = options.createCues();
    const width = screenWidthFor(cues.options.width);
    const folding = new Folding(extent, cues, limits.maxItems, counts);
    const printer = new OutlinePrinter(limits, folding, { accounts, computed, lines, width, stack: options.stack });
    printer.read(value, shape);
    const { isTooLong, hasGetter } = printer;
    const { isShortened } = folding;
    const compact = printer.out.finish();
    const text = isTooLong ? TRUNCATED : fitLines(compact, cues.list, cues.options, limits.maxLength);
    return { text, isShortened, hasGetter, fits: !isTooLong && linesFilledBy(text, width) <= lines };
  }

  const maxEntries = Math.max(MIN_ENTRIES, maxLines * ENTRIES_PER_LINE);
  const all = { depth: Infinity, small: 0, items: maxEntries, fields: maxEntries, frames: Infinity };
  const whole = attempt({ ...all, text: maxLines }, maxLines);
  if (whole.fits) return whole;

  // One line is kept for the note.
  const lines = Math.max(1, maxLines - 1);
  let extent: Extent = { ...all, text: 1 };
  let best = attempt(extent, lines);
  const fits = (change: Partial<Extent>): boolean => {
    const outline = attempt({ ...extent, ...change }, lines);
    if (outline.fits) best = outline;
    return outline.fits;
  };
  const grow = (name: keyof Extent, most: number): void => {
    extent = { ...extent, [name]: largest(extent[name], most, (size) => best.isShortened && fits({ [name]: size })) };
  };

  if (best.fits) {
    grow("text", lines);
    return { ...best, isShortened: true };
  }
  // An object's fields share the lines with its two brackets.
  extent = {
    ...extent,
    depth: 0,
    items: FEW_ENTRIES,
    fields: lines - 2,
    frames: FEW_FRAMES,
    text: Math.min(FEW_LINES, lines),
  };
  best = attempt(extent, lines);
  if (fits({ depth: 1 })) extent = { ...extent, depth: 1 };
  else extent = { ...extent, depth: 1, items: 0, fields: 0, frames: 0 };
  if (extent.items > 0) grow("depth", MAX_DEPTH);
  grow("items", maxEntries);
  grow("small", lines);
  // Only an author's own text can still be too long.
  const text = best.fits ? best.text : [...best.text.split("\n", lines - 1), TRUNCATED].join("\n");
  return { ...best, text, isShortened: true };
}
