import type { Options } from "../project/host-options.js";
import { createPlugin } from "./plugin.js";

/** The plugin for Rolldown and tsdown. */
function deriveFmt(options?: Options): { name: string }[] {
  return createPlugin("rolldown", options) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
