import type { Options } from "../project/host-options.js";
import { createPlugin } from "./plugin.js";

/** The Rspack plugin. */
function deriveFmt(options?: Options): { apply(compiler: unknown): void } {
  return createPlugin("rspack", options) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
