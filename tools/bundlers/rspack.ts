import type { Options } from "../project/host-options.js";
import { createPlugin } from "./build.js";
import { amongLoaders } from "./loader-chain.js";

/** The Rspack plugin. */
function deriveFmt(options?: Options): { apply(compiler: unknown): void } {
  return createPlugin("rspack", options, amongLoaders) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
