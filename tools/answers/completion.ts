import type { Range } from "../../runtime/format/format-error.js";

/** `text` takes the place of the range, which ends at the cursor or at the brace after it. */
export interface Completion extends Range {
  readonly label: string;
  readonly text: string;
  /** What it is, in a word or a few. */
  readonly word: string;
  readonly sample: string | undefined;
}
