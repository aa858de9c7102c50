import { TRUNCATED } from "../format/limits.js";
import { Colour } from "./cues.js";
import type { Output } from "./output.js";
import { jointsOf, type Brackets } from "./punctuation.js";

/** Entries between brackets, compact or pretty. The caller writes each entry, and this writes all that is between. */
export class Group {
  protected count = 0;
  /** Set once a limit is reached: the text that ends the group in place of its other entries. */
  #cutShort: string | undefined;

  constructor(
    protected readonly out: Output,
    private readonly pretty: boolean,
    protected brackets: Brackets,
  ) {
    out.isCompound = true;
  }

  /** Begins an entry. False means that a limit is reached, and the entry must not be written. */
  next(label = ""): boolean {
    const { out } = this;
    this.#cutShort ??= out.budget.isSpent() ? TRUNCATED : out.endingAfter(this.count, this.brackets);
    if (this.#cutShort === undefined) this.#separate(label);
    return this.#cutShort === undefined;
  }

  finish(): void {
    if (this.#cutShort !== undefined) this.finishNonExhaustive();
    else if (this.count === 0) this.out.writer.append(this.brackets.empty);
    else this.#close(true);
  }

  finishNonExhaustive(): void {
    const { open, gap, close } = this.brackets;
    const ending = this.#cutShort ?? "..";
    if (this.count === 0) return this.out.writer.append(open + gap + ending + gap + close);
    this.#separate("");
    this.out.paint(ending, Colour.Special);
    this.#close(false);
  }

  #separate(label: string): void {
    const { brackets, pretty } = this;
    const { writer, cues } = this.out;
    const isFirst = this.count++ === 0;
    if (pretty) writer.level += isFirst ? 1 : 0;
    else if (isFirst) cues?.open(writer.length, brackets);
    else cues?.next(writer.length);
    const { first, next } = jointsOf(brackets, pretty ? writer.level : 0);
    writer.append((isFirst ? first : next) + label);
  }

  #close(takesComma: boolean): void {
    const { brackets, pretty } = this;
    const { writer, cues, budget } = this.out;
    if (cues && !pretty) budget.overhead += cues.close(writer.length, brackets, this.count, takesComma);
    const { last, end } = jointsOf(brackets, pretty ? writer.level-- : 0);
    writer.append(takesComma ? last : end);
  }
}
