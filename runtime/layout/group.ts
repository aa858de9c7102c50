import { TRUNCATED } from "../strings/limits.js";
import { closing, jointsOf, type Brackets } from "./punctuation.js";
import type { Sink } from "./sink.js";
import { Colour, Mark } from "./writer.js";

/** Entries between brackets, compact or pretty. Builders and the walker both write through it. */
export class Group {
  protected count = 0;
  /** Set once a limit is reached: the text that ends the group in place of its other entries. */
  private cutShort: string | undefined = undefined;
  private readonly start: number;

  constructor(
    protected readonly f: Sink,
    protected brackets: Brackets,
  ) {
    f.out.isCompound = true;
    this.start = f.out.length;
  }

  /** Begins an entry. False means that a limit is reached and the entry must not be written. */
  next(label = ""): boolean {
    const { out } = this.f;
    if (out.isFull()) this.cutShort = TRUNCATED;
    else if (this.count >= out.maxItems && this.brackets.isCollection) this.cutShort = "..";
    else this.separate(label);
    return this.cutShort === undefined;
  }

  finish(): void {
    if (this.cutShort !== undefined) this.finishNonExhaustive();
    else if (this.count === 0) this.f.out.tail += this.brackets.empty;
    else this.close(Mark.Close);
  }

  finishNonExhaustive(): void {
    const { out } = this.f;
    const { open, gap, close } = this.brackets;
    const ending = this.cutShort ?? "..";
    if (this.count === 0) out.tail += open + gap + ending + gap + close;
    else {
      this.separate("");
      out.paint(ending, Colour.Special);
      this.close(Mark.CloseWithoutComma);
    }
  }

  private separate(label: string): void {
    const { brackets } = this;
    const { out, pretty } = this.f;
    const isFirst = this.count++ === 0;
    if (isFirst) out.openGroups++;
    if (pretty) out.level += isFirst ? 1 : 0;
    else if (isFirst) out.mark(Mark.Open, brackets.gap.length, brackets.open.length);
    else out.mark(Mark.Next, ", ".length);
    const { first, next } = jointsOf(brackets, pretty ? out.level : 0);
    out.tail += (isFirst ? first : next) + label;
  }

  private close(mark: Mark): void {
    const { out, pretty } = this.f;
    out.openGroups--;
    if (!pretty) {
      out.mark(mark, this.brackets.gap.length);
      out.accountForLayout(out.length - this.start, this.count);
    }
    const level = pretty ? out.level-- : 0;
    out.tail += mark === Mark.Close ? jointsOf(this.brackets, level).last : closing(this.brackets, level);
  }
}
