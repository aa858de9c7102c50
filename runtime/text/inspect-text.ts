// Debug text that keeps a group on one line if it fits: for `inspect`, `dbg`, assertions and `console.log`.

import { escapeName } from "../format/escape.js";
import { MAX_DEPTH, MAX_LENGTH } from "../format/limits.js";
import { DEBUG } from "../format/spec.js";
import { realm } from "../shared/realm.js";
import type { Shape } from "../shared/shape.js";
import type { Account } from "../value/account.js";
import { infoOf } from "../value/class-info.js";
import { framesOf } from "../value/stack.js";
import type { Limits } from "./budget.js";
import type { Cues } from "./cues.js";
import { fitLines } from "./fit-lines.js";
import { Output, type Ending } from "./output.js";
import { Printer } from "./printer.js";
import { shortCutWithCues } from "./quick/quick-text.js";

/** Follows each error with its frames. */
export class StackPrinter extends Printer {
  protected override readAccount(object: object, account: Account, shape: Shape | undefined): void {
    super.readAccount(object, account, shape);
    const { builtIn, fields } = infoOf(object);
    if (builtIn === "Error" && !fields.field("stack").hide) this.writeFrames(framesOf(object));
  }

  protected writeFrames(frames: readonly string[]): void {
    for (const frame of frames) this.write(`\n${escapeName(frame)}`);
  }
}

/** Where text goes that is to be laid out. The limits' `maxDepth` counts from the value that is about to be read. */
export function outputFor(limits: Limits, cues: Cues, endingAfter?: Ending): Output {
  return new Output(
    { ...limits, maxDepth: Math.min(MAX_DEPTH, realm.ancestors.length + limits.maxDepth) },
    cues,
    endingAfter,
  );
}

/** The text may be a little longer than the limits' `maxLength`. */
export function inspectText(
  value: unknown,
  shape: Shape | undefined,
  limits: Limits,
  cues: Cues,
  Kind = Printer,
): string {
  const out = outputFor(limits, cues);
  // The quick path knows no colours, and no limits but the usual ones.
  const { maxDepth, maxItems, maxLength, maxString = MAX_LENGTH } = limits;
  const isUnlimited = maxDepth >= MAX_DEPTH && Math.min(maxItems, maxLength, maxString) >= MAX_LENGTH;
  const mayBeQuick = isUnlimited && !cues.options.colors && realm.ancestors.length === 0;
  new Kind(out, DEBUG, false, mayBeQuick ? shortCutWithCues(out, cues) : undefined).read(value, shape);
  return fitLines(out.finish(), cues.list, cues.options, maxLength);
}
