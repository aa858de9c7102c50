import type { Options } from "../project/host-options.js";
import { createPlugin } from "./build.js";
import { commentsPlugin, transformHook } from "./rolldown-hooks.js";

/** The plugin for Rolldown and tsdown. */
function deriveFmt(options?: Options): { name: string }[] {
  return createPlugin("rolldown", options, (build) => [
    { ...build.hooks, transform: transformHook(build) },
    commentsPlugin(build.compiler),
  ]) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
