import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { withInlineMap } from "../engines/source-maps.js";
import type { Options } from "../project/host-options.js";
import { createPlugin, type Build } from "./build.js";
import { amongLoaders } from "./loader-chain.js";

/** esbuild-loader ignores the map that webpack hands it, but reads one in the code. */
function define(build: Build): UnpluginOptions[] {
  return amongLoaders(build, (output) => ({ ...output, code: withInlineMap(output) }));
}

/** The webpack plugin. */
function deriveFmt(options?: Options): { apply(compiler: unknown): void } {
  return createPlugin("webpack", options, define) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
