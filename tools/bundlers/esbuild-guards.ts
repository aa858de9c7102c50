// Two ways in which a build with the esbuild plugin would be uncompiled, and say nothing. Each fails it.

import { resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import { normalize } from "../system/path-forms.js";
import { isSource } from "../system/paths.js";
import { SetupError } from "../system/setup-error.js";

const LOADED_BY_ANOTHER =
  "uses derive-fmt, but another plugin loaded it first, so it is uncompiled; list deriveFmt() before that plugin. " +
  'Under "emitDecoratorMetadata", tsup puts SWC first: build with tsdown or `derive-fmt tsc` in its place';

/** esbuild gives each file to the first plugin that takes it. `isMissed` says that one has uses, and never came to us. */
export function failOnMissedFiles(build: PluginBuild, isMissed: (path: string) => boolean): void {
  const { initialOptions } = build;
  initialOptions.metafile = true;
  build.onEnd(({ metafile }) => {
    const pathOf = (name: string): string => normalize(resolve(initialOptions.absWorkingDir ?? "", name));
    const missed = Object.keys(metafile?.inputs ?? {}).filter(
      (name) => isSource(pathOf(name)) && isMissed(pathOf(name)),
    );
    return { errors: missed.map((name) => ({ text: `${name} ${LOADED_BY_ANOTHER}` })) };
  });
}

/** tsup's own `plugins` would ignore an esbuild plugin, but calls this hook. esbuild refuses a key that it can list. */
export function failInTsupPlugins<Plugin extends object>(plugin: Plugin): Plugin {
  return Object.defineProperty(plugin, "buildStart", {
    value() {
      throw new SetupError("tsup ignores this plugin in `plugins`; move deriveFmt() to `esbuildPlugins`");
    },
  });
}
