// Joins the quick path to the Printer: the Printer takes what the quick path gives up on, and offers it each object inside.

import { MAX_LENGTH, truncate } from "../../format/limits.js";
import type { Spec } from "../../format/spec.js";
import { realm } from "../../shared/realm.js";
import type { Shape } from "../../shared/shape.js";
import { primitiveText } from "../../value/markers.js";
import { isObject } from "../../value/reflect.js";
import type { Cues } from "../cues.js";
import { changesNumbers, type ShortCut } from "../debug-writer.js";
import type { Output } from "../output.js";
import { debugText } from "../printer.js";
import { tryQuickly } from "./quick-writer.js";

/** Gives what `debugText` does. */
export function quickDebugText(value: unknown, spec: Spec, shape?: Shape): string {
  // A call from inside a user's method must count against the outer call's limits, and only the Printer counts.
  if (changesNumbers(spec) || shape?.hide || shape?.brands || realm.ancestors.length > 0)
    return debugText(value, spec, shape);
  if (!isObject(value)) return shape?.names?.get(value) ?? truncate(primitiveText(value), MAX_LENGTH);
  const result = tryQuickly(value, shape, spec.alternate ? 1 : 0);
  return typeof result === "string" ? result : debugText(value, spec, shape, spec.alternate, shortCutPast(result));
}

/** `failures` are the objects that are known not to be quick. None is tried twice, so giving up costs little. */
function shortCutPast(failures: object[], attempt = tryQuickly): ShortCut {
  return (object, level, shape) => {
    if (failures.at(-1) === object) return void failures.pop();
    const result = attempt(object, shape, level);
    // The outermost is this object, which the Printer now enters.
    return typeof result === "string" ? result : void failures.push(...result.slice(0, -1));
  };
}

/** The same for text that is to be laid out. */
export function shortCutWithCues({ writer, budget }: Output, cues: Cues): ShortCut {
  return shortCutPast([], (object, shape, level) => {
    const takeBack = cues.checkpoint();
    const layout = { cues, start: writer.length, overhead: budget.overhead };
    const result = tryQuickly(object, shape, level, layout);
    if (typeof result === "string") budget.overhead = layout.overhead;
    else takeBack();
    return result;
  });
}
