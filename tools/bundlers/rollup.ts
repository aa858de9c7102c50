import type { Options } from "../project/host-options.js";
import { createPlugin } from "./plugin.js";

/** The Rollup plugin. */
function deriveFmt(options?: Options): { name: string } {
  return createPlugin("rollup", options) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
