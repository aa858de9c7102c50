import type { Options } from "../project/host-options.js";
import { createPlugin } from "./plugin.js";

/** The Vite plugin. */
function deriveFmt(options?: Options): { name: string } {
  return createPlugin("vite", options) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
