import { TRUNCATED } from "../text/limits.js";
import { After, closing, joint, Opens, type Brackets, type Label } from "./punctuation.js";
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
  next(label = this.brackets.blank): boolean {
    const { out } = this.f;
    if (out.isFull()) this.cutShort = TRUNCATED;
    else if (this.count >= out.maxItems && this.brackets.isCollection) this.cutShort = "..";
    else this.separate(label);
    return this.cutShort === undefined;
  }

  finish(): void {
    if (this.cutShort !== undefined) this.finishNonExhaustive();
    else if (this.count === 0) this.f.out.tail += this.brackets.empty;
    else this.close(After.Value);
  }

  finishNonExhaustive(): void {
    const { out } = this.f;
    const { open, gap, close, blank } = this.brackets;
    const ending = this.cutShort ?? "..";
    if (this.count === 0) out.tail += open + gap + ending + gap + close;
    else {
      this.separate(blank);
      out.paint(ending, Colour.Special);
      this.close(After.Ellipsis);
    }
  }

  private separate(label: Label): void {
    const { brackets } = this;
    const { out, pretty } = this.f;
    const isFirst = this.count++ === 0;
    if (isFirst) out.openGroups++;
    if (pretty) out.level += isFirst ? 1 : 0;
    else if (isFirst) out.mark(Mark.Open, brackets.gap.length, brackets.open.length);
    else out.mark(Mark.Next, ", ".length);
    out.tail += joint(brackets, label, pretty ? out.level : 0, isFirst ? After.Nothing : After.Value, Opens.Value);
  }

  private close(after: After): void {
    const { out, pretty } = this.f;
    out.openGroups--;
    if (!pretty) {
      out.mark(after === After.Ellipsis ? Mark.CloseWithoutComma : Mark.Close, this.brackets.gap.length);
      out.accountForLayout(out.length - this.start, this.count);
    }
    out.tail += closing(this.brackets, pretty ? out.level-- : 0, after);
  }
}
