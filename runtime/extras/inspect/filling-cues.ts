import { kindOf, CueKind, Cues, positionOf, type Cue } from "../../text/cues.js";
import { LIST, type Brackets } from "../../text/punctuation.js";

/** A shorter list reads better with one entry a line. */
const MIN_ENTRIES = 7;
/** The longest entry that counts as short: any number fits. */
const MAX_ENTRY_LENGTH = 24;
const SEPARATOR_LENGTH = ", ".length;

/** For `fill`: in a long list of short values, a line only breaks where it is full. */
export class FillingCues extends Cues {
  override close(position: number, brackets: Brackets, entries: number, takesComma: boolean): number {
    const cues = brackets === LIST && entries >= MIN_ENTRIES ? this.cuesOfFlatGroup() : undefined;
    const kept = cues && this.fill(cues, position);
    if (kept === undefined) return super.close(position, brackets, entries, takesComma);
    this.list.length -= cues!.length;
    for (const cue of kept) this.list.push(cue);
    return super.close(position, brackets, kept.filter((cue) => kindOf(cue) !== CueKind.Colour).length, takesComma);
  }

  /** The cues of the innermost open group, from its opening on. Undefined if it holds another group. */
  private cuesOfFlatGroup(): Cue[] | undefined {
    let start = this.list.length - 1;
    while ([CueKind.Next, CueKind.Colour].includes(kindOf(this.list[start]!))) start--;
    return kindOf(this.list[start]!) === CueKind.Open ? this.list.slice(start) : undefined;
  }

  /** The cues without the breaks that are not needed. Undefined if an entry is not short. */
  private fill(cues: readonly Cue[], end: number): Cue[] | undefined {
    const breaks = cues.filter((cue) => kindOf(cue) !== CueKind.Colour);
    // If this group breaks, so does each one around it. A line also holds its last comma.
    const room = this.options.width - this.depth * this.options.indent - ",".length;
    const needed = new Set<Cue>();
    let lineStart = -Infinity;
    for (const [index, cue] of breaks.entries()) {
      const entryStart = positionOf(cue) + (index === 0 ? 0 : SEPARATOR_LENGTH);
      const entryEnd = index + 1 < breaks.length ? positionOf(breaks[index + 1]!) : end;
      if (entryEnd - entryStart > MAX_ENTRY_LENGTH) return undefined;
      if (entryEnd - lineStart <= room && index > 0) continue;
      needed.add(cue);
      lineStart = entryStart;
    }
    return cues.filter((cue) => kindOf(cue) === CueKind.Colour || needed.has(cue));
  }
}
