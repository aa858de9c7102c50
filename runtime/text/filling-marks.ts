import { kindOf, MarkKind, Marks, positionOf, type Mark } from "./marks.js";
import { LIST, type Brackets } from "./punctuation.js";

/** A shorter list reads better with one entry a line. */
const MIN_ENTRIES = 7;
/** The longest entry that counts as short: any number fits. */
const MAX_ENTRY_LENGTH = 24;
const SEPARATOR_LENGTH = ", ".length;

/** For `fill`: in a long list of short values, a line only breaks where it is full. */
export class FillingMarks extends Marks {
  override close(position: number, brackets: Brackets, entries: number, takesComma: boolean): number {
    const marks = brackets === LIST && entries >= MIN_ENTRIES ? this.marksOfFlatGroup() : undefined;
    const kept = marks && this.fill(marks, position);
    if (kept === undefined) return super.close(position, brackets, entries, takesComma);
    this.list.length -= marks!.length;
    for (const mark of kept) this.list.push(mark);
    return super.close(position, brackets, kept.filter((mark) => kindOf(mark) !== MarkKind.Colour).length, takesComma);
  }

  /** The marks of the innermost open group, from its opening on. Undefined if it holds another group. */
  private marksOfFlatGroup(): Mark[] | undefined {
    const start = this.list.findLastIndex((mark) => kindOf(mark) !== MarkKind.Next && kindOf(mark) !== MarkKind.Colour);
    return kindOf(this.list[start]!) === MarkKind.Open ? this.list.slice(start) : undefined;
  }

  /** The marks without the breaks that are not needed. Undefined if an entry is not short. */
  private fill(marks: readonly Mark[], end: number): Mark[] | undefined {
    const breaks = marks.filter((mark) => kindOf(mark) !== MarkKind.Colour);
    // If this group breaks, so does each one around it. A line also holds its last comma.
    const room = this.options.width - this.starts.length * this.options.indent - ",".length;
    const needed = new Set<Mark>();
    let lineStart = -Infinity;
    for (const [index, mark] of breaks.entries()) {
      const entryStart = positionOf(mark) + (index === 0 ? 0 : SEPARATOR_LENGTH);
      const entryEnd = index + 1 < breaks.length ? positionOf(breaks[index + 1]!) : end;
      if (entryEnd - entryStart > MAX_ENTRY_LENGTH) return undefined;
      if (entryEnd - lineStart <= room && index > 0) continue;
      needed.add(mark);
      lineStart = entryStart;
    }
    return marks.filter((mark) => kindOf(mark) === MarkKind.Colour || needed.has(mark));
  }
}
