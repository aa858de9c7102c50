import { existsSync } from "node:fs";
import type { Config, Engine } from "../engines/engine.js";

/** These tsconfigs and all that they refer to, each after those that it needs. A missing one is for `tsc` to report. */
export function referencedConfigs(engine: Engine, paths: readonly string[], seen = new Set<string>()): Config[] {
  return paths.flatMap((path) => {
    if (seen.has(path) || !existsSync(path)) return [];
    seen.add(path);
    const config = engine.readConfig(path);
    return [...referencedConfigs(engine, config.references, seen), config];
  });
}
