import type { Printer } from "../formatter.js";
import { TRUNCATED } from "../limits.js";
import { Colour, lineBreak, Mark } from "../writer.js";

export interface Brackets {
  readonly open: string;
  readonly close: string;
  /** Stands inside each bracket in the compact form. */
  readonly gap: string;
  /** The whole text when there are no entries. A named group has none, and shows all its fields. */
  readonly empty: string;
}

export const STRUCT: Brackets = { open: " {", close: "}", gap: " ", empty: "" };
export const TUPLE: Brackets = { open: "(", close: ")", gap: "", empty: "" };
export const OBJECT: Brackets = { open: "{", close: "}", gap: " ", empty: "{}" };
export const LIST: Brackets = { open: "[", close: "]", gap: "", empty: "[]" };
export const SET: Brackets = { open: "{", close: "}", gap: "", empty: "{}" };

/** The punctuation around entries, compact or pretty. Builders and the walker both write through it. */
export class Group {
  count = 0;
  /** Set once a limit is reached: the text that ends the group in place of its other entries. */
  private cutShort: string | undefined = undefined;

  constructor(
    protected readonly f: Printer,
    private readonly brackets: Brackets,
  ) {
    f.out.isCompound = true;
  }

  /** Begins an entry. False means that a limit is reached and the entry must not be written. */
  next(): boolean {
    const { out } = this.f;
    if (out.isFull()) this.cutShort = TRUNCATED;
    else if (this.count >= out.maxItems && this.brackets.empty !== "") this.cutShort = "..";
    else this.separate();
    return this.cutShort === undefined;
  }

  finish(): void {
    if (this.cutShort !== undefined) this.finishNonExhaustive();
    else if (this.count === 0) this.f.out.tail += this.brackets.empty;
    else this.close(Mark.Close, this.closingGap());
  }

  finishNonExhaustive(): void {
    const { out } = this.f;
    const { open, gap, close } = this.brackets;
    const ending = this.cutShort ?? "..";
    if (this.count === 0) out.tail += open + gap + ending + gap + close;
    else {
      this.separate();
      out.paint(ending, Colour.Special);
      this.close(Mark.CloseWithoutComma, gap);
    }
  }

  protected closingGap(): string {
    return this.brackets.gap;
  }

  private separate(): void {
    const { out, pretty } = this.f;
    if (this.count++ === 0) {
      const { open, gap } = this.brackets;
      out.tail += open;
      if (!pretty) out.mark(Mark.Open, gap.length);
      out.tail += pretty ? lineBreak(++out.level) : gap;
    } else if (pretty) out.tail += "," + lineBreak(out.level);
    else {
      out.mark(Mark.Next, 2);
      out.tail += ", ";
    }
  }

  private close(kind: Mark, gap: string): void {
    const { out, pretty } = this.f;
    if (pretty) gap = (kind === Mark.Close ? "," : "") + lineBreak(--out.level);
    else out.mark(kind, gap.length);
    out.tail += gap + this.brackets.close;
  }
}
