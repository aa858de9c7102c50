import { realm } from "../shared/realm.js";
import { Budget, type Limits } from "./budget.js";
import { Colour, type Cues } from "./cues.js";
import type { Brackets } from "./punctuation.js";
import { Writer } from "./writer.js";

/** Gives what stands for the rest of a group, if that is to end after so many entries. */
export type Ending = (count: number, brackets: Brackets) => string | undefined;

/** Where one call's text goes: a writer, its limits, and for `inspect` its cues. */
export class Output {
  readonly writer = new Writer();
  readonly budget: Budget;
  /** Whether a group was begun. A width in the spec is then for the numbers inside it, and not for the whole. */
  isCompound = false;
  /** Whether `columns` has padded the text, which must not be padded again by code points. */
  isPadded = false;

  constructor(
    limits?: Partial<Limits>,
    readonly cues?: Cues,
    private readonly ending?: Ending,
  ) {
    this.budget = Object.assign(new Budget(this.writer), limits);
  }

  endingAfter(count: number, brackets: Brackets): string | undefined {
    if (this.ending) return this.ending(count, brackets);
    return count >= this.budget.maxItems && brackets.isCollection ? ".." : undefined;
  }

  /** `join` asks this, and may be from another version of the package. */
  isFull(): boolean {
    return this.budget.isSpent();
  }

  /** Adds text that has no line break. */
  paint(text: string, colour: Colour): void {
    const { writer, cues } = this;
    cues?.colour(writer.length, colour);
    writer.append(text);
    cues?.colour(writer.length, Colour.None);
  }

  /** Gives a function that takes back what is written from now on. That text still counts against the limit. */
  checkpoint(): () => void {
    const { writer } = this;
    const { length, level } = writer;
    const takeBackCues = this.cues?.checkpoint();
    return () => {
      this.budget.overhead += writer.length - length;
      writer.cutTo(length);
      writer.level = level;
      takeBackCues?.();
    };
  }

  finish(): string {
    if (realm.ancestors.length > 0) this.budget.share();
    return this.writer.text();
  }
}
