import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { mayHaveUses } from "../project/file-compiler.js";
import type { Options } from "../project/host-options.js";
import { readText } from "../system/text-file.js";
import { createPlugin, type Build } from "./build.js";
import { failInTsupPlugins, failOnMissedFiles } from "./esbuild-guards.js";

function define(build: Build): UnpluginOptions {
  const isMissed = (path: string): boolean =>
    !build.dependencies.has(path) &&
    mayHaveUses(readText(path) ?? "") &&
    build.compiler.open(path, undefined, (unit) => unit.hasWork) === true;
  return {
    ...build.hooks,
    transformInclude: build.takes,
    transform(text, id) {
      return build.compile(this, id, text, "strips types");
    },
    esbuild: { setup: (esbuild) => failOnMissedFiles(esbuild, isMissed) },
  };
}

/** The esbuild plugin. */
function deriveFmt(options?: Options): { name: string; setup(build: unknown): void } {
  return failInTsupPlugins(createPlugin("esbuild", options, define) as ReturnType<typeof deriveFmt>);
}

export = deriveFmt;
