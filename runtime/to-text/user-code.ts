import { thrownText } from "../account/errors.js";
import { isStackOverflow } from "../account/leaves.js";
import type { Sink } from "../layout/sink.js";
import { Colour } from "../layout/writer.js";
import type { TraitMethod } from "../shared/traits.js";

/** Runs code that may throw halfway, or call back into the library. */
export function runUserCode(f: Sink, method: TraitMethod, self?: unknown): void {
  const { out } = f;
  const { length, level, markCount, openGroups } = out;
  out.account(0);
  try {
    method.call(self, f);
    out.level = level;
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    out.rollBack(length, level, markCount, openGroups);
    out.paint(
      thrownText(thrown, (value) => f.textOf(value)),
      Colour.Special,
    );
  }
  out.account(out.length === length ? 1 : 0);
}
