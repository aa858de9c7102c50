// Follows a tsconfig's `extends` without a compiler: `init` may run before there is one, and TypeScript 7 drops
// all of a plugin's entry but its name.

import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ConfigFile } from "./config-file.js";
import { normalize } from "./path-forms.js";
import { installed, readManifest } from "./paths.js";

export function listOf(value: unknown): unknown[] {
  return value === undefined || value === null ? [] : [value].flat();
}

function resolveBase(name: string, from: string): string | undefined {
  const home = name.startsWith(".") ? undefined : installed(name, dirname(from))?.directory;
  const field = home && readManifest(join(home, "package.json")).tsconfig;
  const inField = typeof field === "string" ? [join(home!, field), join(home!, field, "tsconfig.json")] : [];
  for (const candidate of [...inField, name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const path = createRequire(from).resolve(candidate);
      if (!/\.[cm]?js$/.test(path)) return normalize(path);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The tsconfig and all that it extends, each before those that it overrides. */
export function withBases(config: ConfigFile, seen = new Set<string>()): ConfigFile[] {
  if (seen.has(config.path)) return [];
  seen.add(config.path);
  const bases = listOf(config.get("extends")).flatMap(
    (name) => resolveBase(String(name).replaceAll("\\", "/"), config.path) ?? [],
  );
  return [config, ...bases.reverse().flatMap((base) => withBases(new ConfigFile(base), seen))];
}

/** The value in force for a compiler option. */
export function optionOf(configs: readonly ConfigFile[], name: string): unknown {
  return configs.map((config) => config.get("compilerOptions", name)).find((value) => value !== undefined);
}
