import { MAX_DEPTH, MAX_LENGTH } from "../format/limits.js";
import { realm } from "../shared/realm.js";
import type { Shortening } from "../value/hooks.js";
import type { Limit } from "../value/reader.js";
import type { Writer } from "./writer.js";

export interface Limits extends Shortening {
  /** How many objects may be open at once, counting those of the calls around this one. */
  readonly maxDepth: number;
  readonly maxLength: number;
}

/**
 * The limits of one call. A user's Debug may call `fmt` again, so all the calls that are open share one allowance of
 * MAX_LENGTH characters, through `realm.spent`.
 */
export class Budget implements Limit, Limits {
  maxDepth = MAX_DEPTH;
  maxItems = MAX_LENGTH;
  maxLength = MAX_LENGTH;
  declare maxString?: number | undefined;
  declare getters?: boolean | undefined;
  /** What has been spent besides this call's text: by other calls, on text that was taken back, and on layout. */
  overhead = realm.ancestors.length > 0 ? realm.spent : 0;

  constructor(private readonly writer: Writer) {}

  isSpent(): boolean {
    const { length } = this.writer;
    return length > this.maxLength || this.overhead + length > MAX_LENGTH;
  }

  /** Learns what other calls have spent, and tells them what this one has. */
  share(): void {
    const { length } = this.writer;
    realm.spent = Math.max(realm.spent, this.overhead + length);
    this.overhead = realm.spent - length;
  }
}
