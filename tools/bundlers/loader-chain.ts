// The plugin for webpack and Rspack, where we are one of a file's loaders.

import type { UnpluginBuildContext, UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { PACKAGE } from "../../transformer/typescript.js";
import type { Emitted } from "../engines/engine.js";
import type { Build, Later } from "./build.js";

/** Loaders that take TypeScript without checking its types. */
const STRIPS_TYPES = /\b(esbuild|swc)-loader\b/;

interface Loader {
  readonly path: string;
  readonly options?: { readonly compiler?: string; readonly transpileOnly?: boolean };
}

interface LoaderContext {
  readonly loaders: readonly Loader[];
}

function loaderContextOf(context: UnpluginBuildContext): LoaderContext | undefined {
  return (context.getNativeBuildContext?.() as { loaderContext?: LoaderContext } | undefined)?.loaderContext;
}

function laterByLoaders(context: UnpluginBuildContext): Later {
  const loaders = loaderContextOf(context)?.loaders ?? [];
  // ts-loader then needs us only to name a file's inputs: it follows no import past the file's own.
  if (loaders.some(({ options }) => options?.compiler === "ts-patch/compiler" && !options.transpileOnly))
    return "compiles our uses";
  return loaders.some(({ path }) => STRIPS_TYPES.test(path)) ? "strips types" : "needs JavaScript";
}

/** `finish` has the last word on what the next loader gets. */
export function amongLoaders(build: Build, finish = (output: Emitted): Emitted => output): UnpluginOptions[] {
  function transform(this: UnpluginBuildContext, text: string, id: string): Emitted | undefined {
    const output = build.compile(this, id, text, laterByLoaders(this));
    return output && finish(output);
  }
  // ts-loader clears the dependencies that the loaders before it have named, so they are named again after it.
  function watchAgain(this: UnpluginBuildContext, _text: string, id: string): undefined {
    build.watchInputs(this, build.sourcePath(id)!);
  }
  return [
    { ...build.hooks, transformInclude: build.takes, transform },
    { name: `${PACKAGE}:inputs`, enforce: "post", transformInclude: build.takes, transform: watchAgain },
  ];
}
