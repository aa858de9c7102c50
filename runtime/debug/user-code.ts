import type { TraitMethod } from "../shared/traits.js";
import { escapeName } from "../text/escape.js";
import { infoOf } from "../values/class-info.js";
import { errorMessage } from "../values/errors.js";
import { isStackOverflow } from "../values/leaves.js";
import { isObject } from "../values/reflect.js";
import type { Sink } from "../write/sink.js";
import { Colour } from "../write/writer.js";

/** Runs code that may throw halfway, or call back into the library. */
export function runUserCode(f: Sink, method: TraitMethod, self: unknown): void {
  const { out } = f;
  const { length, level, markCount, openGroups } = out;
  out.account(0);
  try {
    method.call(self, f);
    out.level = level;
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    out.rollBack(length, level, markCount, openGroups);
    writeThrown(thrown, f);
  }
  out.account(out.length === length ? 1 : 0);
}

function writeThrown(thrown: unknown, f: Sink): void {
  const info = isObject(thrown) ? infoOf(thrown) : undefined;
  const text =
    info?.builtIn === "Error" ? `${info.name}: ${escapeName(errorMessage(thrown as object, info))}` : f.textOf(thrown);
  f.out.paint(`<threw ${text}>`, Colour.Special);
}
