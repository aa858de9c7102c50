import type { Options } from "../project/host-options.js";
import { createPlugin } from "./plugin.js";

/** The webpack plugin. */
function deriveFmt(options?: Options): { apply(compiler: unknown): void } {
  return createPlugin("webpack", options) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
