import type { Options } from "../project/host-options.js";
import { failInTsupPlugins } from "./esbuild-guards.js";
import { createPlugin } from "./plugin.js";

/** The esbuild plugin. */
function deriveFmt(options?: Options): { name: string; setup(build: unknown): void } {
  return failInTsupPlugins(createPlugin("esbuild", options) as ReturnType<typeof deriveFmt>);
}

export = deriveFmt;
