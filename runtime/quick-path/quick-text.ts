// The walker prints what an attempt gives up on, and offers each object inside to another attempt.

import { primitiveText, REDACTED } from "../account/leaves.js";
import { isObject } from "../account/reflect.js";
import type { ShortCut } from "../layout/sink.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import type { Spec } from "../spec/spec.js";
import { MAX_DEPTH, MAX_LENGTH, truncate } from "../strings/limits.js";
import { debugText } from "../to-text/printer.js";
import { changesNumbers } from "../to-text/walk.js";
import { attempt, ATTEMPT_DEPTH } from "./write-value.js";

/** `debugText`, by attempts wherever they succeed. */
export function quickDebugText(value: unknown, spec: Spec, shape?: Shape): string {
  // A call from inside a user's method must count against the outer call's limits, as the walker sees to.
  if (changesNumbers(spec) || shared.ancestors.length > 0) return debugText(value, spec, shape);
  if (shape?.hide === "redact") return REDACTED;
  if (!isObject(value)) return shape?.names?.get(value) ?? truncate(primitiveText(value), MAX_LENGTH);
  const result = attempt(value, shape, spec.alternate ? 1 : 0);
  return typeof result === "string" ? result : debugText(value, spec, shape, spec.alternate, shortCutPast(result));
}

/** It tries no object twice, so a failure costs no more than its own text. */
function shortCutPast(failures: object[]): ShortCut {
  return (object, level, shape) => {
    if (failures.at(-1) === object) return void failures.pop();
    if (shared.ancestors.length + ATTEMPT_DEPTH > MAX_DEPTH) return undefined;
    const result = attempt(object, shape, level);
    // The outermost is this object, which the walker now enters.
    return typeof result === "string" ? result : void failures.push(...result.slice(0, -1));
  };
}
