import type { Lint } from "../check/lint.js";
import type { Settings } from "../compilation.js";
import { missingDebug } from "./missing-debug.js";
import { untagged } from "./untagged.js";

/** Those that the project's options turn on. */
export function lintsFor(settings: Settings): Lint[] {
  return [...(settings.missingDebug ? [missingDebug] : []), ...(settings.untagged ? [untagged] : [])];
}
