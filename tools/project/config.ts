// Questions about a tsconfig that need no program.

import { dirname } from "node:path";
import { PACKAGE } from "../../transformer/typescript.js";
import type { Config } from "../engines/engine.js";
import { ConfigFile } from "../system/config-file.js";
import { listOf, withBases } from "../system/extends.js";

/** The tsconfig and those that it extends. */
export function configPathsOf({ path, errors }: Config): string[] {
  if (path === undefined) return [];
  return errors.length > 0 ? [path] : withBases(new ConfigFile(path)).map((config) => config.path);
}

/** The directories in which a new file might join the project. */
export function directoriesOf(config: Config): string[] {
  const home = config.path && dirname(config.path);
  const directories = new Set<string>();
  for (let path of config.fileNames) {
    do directories.add((path = dirname(path)));
    while (home && path.startsWith(`${home}/`) && !directories.has(dirname(path)));
  }
  return [...directories];
}

/** What to tell the user where the tsconfig lists transformers that only ts-patch would run. */
export function skippedTransformers({ options }: Config, host: string): string | undefined {
  const entries = listOf(options.plugins) as ({ transform?: string } | null)[];
  const names = entries.flatMap((entry) =>
    entry?.transform && !entry.transform.includes(PACKAGE) ? entry.transform : [],
  );
  if (names.length === 0) return undefined;
  return `${PACKAGE}: ${host} does not run ${names.join(", ")}, which the tsconfig lists; use ts-patch to run every transformer`;
}
