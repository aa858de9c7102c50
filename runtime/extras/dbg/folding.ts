// Decides where a group ends early in one try of `dbg`: folded whole, as `Name { .. }`, or cut, with `<N more>`.

import type { Cues } from "../../text/cues.js";
import type { Ending } from "../../text/output.js";
import { visitArray } from "../../value/indices.js";
import type { Contents } from "../../value/kinds.js";
import { quietly } from "../../value/reflect.js";

/** How much of a value is shown. */
export interface Extent {
  /** How many levels of groups are open. Those below are folded, as in `Name { .. }`. */
  readonly depth: number;
  /** At the first level below, a group with at most so many entries is open all the same. */
  readonly small: number;
  /** How many entries of a collection are shown. */
  readonly items: number;
  /** An object with more fields than this is cut as a collection is. */
  readonly fields: number;
  /** How many of an error's frames are shown. */
  readonly frames: number;
  /** How many lines a string, or the text of a hand-written Debug or of a hook, may fill. */
  readonly text: number;
}

/** Undefined where that cannot be told without reading them all. */
function countEntries(object: object, contents: Contents): number | undefined {
  if (contents.kind === "fields") {
    const { fields, marked } = contents;
    return marked === undefined ? fields.length : fields.filter(({ key }) => key !== marked.omits).length;
  }
  if (contents.kind === "array") {
    let count = 0;
    visitArray(object as unknown[], () => ++count > 0);
    return count;
  }
  const keys = contents.kind === "list" ? ["length", "byteLength"] : ["size"];
  return keys.map((key) => quietly((): unknown => Reflect.get(object, key))).find((size) => typeof size === "number");
}

/** Whose group is being written. A hand-written Debug's entries cannot be counted, and a brand's brackets are no level. */
export type Owner = { readonly object: object; readonly contents: Contents } | "hand-written" | "brand";

export class Folding {
  /** Whether the extent has left anything out. */
  isShortened = false;
  private owner: Owner = "hand-written";

  constructor(
    readonly extent: Extent,
    readonly cues: Cues,
    /** The caller's own limit, which is no shortening. */
    private readonly maxItems: number,
    /** What any try has counted, since there may be millions of entries. */
    private readonly counts: Map<Contents, number | undefined>,
  ) {}

  within(owner: Owner, write: () => void): void {
    const outer = this.owner;
    this.owner = owner;
    try {
      write();
    } finally {
      this.owner = outer;
    }
  }

  readonly endingAfter: Ending = (count, { isCollection }) => {
    const { owner } = this;
    if (owner === "brand") return undefined;
    const { items, fields } = this.extent;
    const isFields = owner !== "hand-written" && owner.contents.kind === "fields";
    const isFolded = count === 0 && this.isFolded();
    const isCut = count >= items && (isFields ? this.size()! > fields : isCollection || fields === 0);
    if (!isFolded && !isCut && !(isCollection && count >= this.maxItems)) return undefined;
    this.isShortened ||= isFolded || isCut;
    const size = isFolded && isFields ? undefined : this.size();
    return size === undefined ? ".." : `<${size - count} more>`;
  };

  /** Those of an error's frames that are shown here. */
  framesShown(frames: readonly string[]): readonly string[] {
    const shown = this.cues.depth < this.extent.depth ? frames.slice(0, this.extent.frames) : [];
    this.isShortened ||= shown.length < frames.length;
    return shown;
  }

  private size(): number | undefined {
    if (typeof this.owner === "string") return undefined;
    const { object, contents } = this.owner;
    if (!this.counts.has(contents)) this.counts.set(contents, countEntries(object, contents));
    return this.counts.get(contents);
  }

  private isFolded(): boolean {
    const below = this.cues.depth - this.extent.depth;
    return below > 0 || (below === 0 && (this.size() ?? Infinity) > this.extent.small);
  }
}
