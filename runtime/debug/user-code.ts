import type { TraitMethod } from "../shared/traits.js";
import { thrownText } from "../values/errors.js";
import { isStackOverflow } from "../values/leaves.js";
import type { Sink } from "../write/sink.js";
import { Colour } from "../write/writer.js";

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
