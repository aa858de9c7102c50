import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import type { Options } from "../project/host-options.js";
import { systemPath } from "../system/path-forms.js";
import { readText } from "../system/text-file.js";
import { createPlugin, type Build, type Later, type Watcher } from "./build.js";

/** Plugins that take TypeScript without checking its types. */
const STRIPS_TYPES = ["esbuild", "swc", "sucrase"];

function define(build: Build): UnpluginOptions {
  let later: Later = "needs JavaScript";
  function buildStart({ plugins }: { plugins: readonly { name: string }[] }): void {
    build.refresh();
    later = plugins.some(({ name }) => STRIPS_TYPES.includes(name)) ? "strips types" : "needs JavaScript";
  }
  function handler(this: Watcher, id: string): ReturnType<Build["compile"]> {
    const path = build.sourcePath(id);
    if (path === undefined) return undefined;
    this.addWatchFile(systemPath(path));
    return build.compile(this, id, readText(path)!, later);
  }
  // Rollup's TypeScript plugin compiles as it loads, so a transform would come too late.
  return { ...build.hooks, rollup: { buildStart, load: { order: "pre", handler } } };
}

/** The Rollup plugin. */
function deriveFmt(options?: Options): { name: string } {
  return createPlugin("rollup", options, define) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
