import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { CORE, INTERNAL, PACKAGE } from "../../transformer/typescript.js";
import { mayHaveUses } from "../project/file-compiler.js";
import type { Options } from "../project/host-options.js";
import { normalize } from "../system/path-forms.js";
import { createPlugin, type Build } from "./build.js";
import { transformHook } from "./rolldown-hooks.js";

type DefineCacheKey = (keyOf: (module: { id: string; sourceCode: string }) => false | undefined) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name in Vitest 4. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

interface ViteContext {
  readonly environment?: {
    readonly moduleGraph?: {
      getModulesByFile(path: string): Set<object> | undefined;
      invalidateModule(module: object): void;
    };
  };
}

/** Vitest keeps modules on disk by their own text, but what a use prints and hides depends on other files' types. */
function keepUsesOutOfCache(build: Build, context: VitestContext): void {
  const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  define?.(({ id, sourceCode }) => {
    const path = mayHaveUses(sourceCode) ? build.sourcePath(id) : undefined;
    return path !== undefined && build.compiler.open(path, undefined, (unit) => unit.hasUses) ? false : undefined;
  });
}

/** The dev server starts no new build, and keeps the code of a module whose imports alone have changed. */
function invalidateUsers(build: Build, { environment }: ViteContext, changed: string): void {
  build.refresh();
  const graph = environment?.moduleGraph;
  for (const [path, sources] of build.dependencies) {
    if (sources.includes(normalize(changed)))
      graph?.getModulesByFile(path)?.forEach((module) => graph.invalidateModule(module));
  }
}

function define(build: Build, options: Options | undefined): UnpluginOptions {
  /** It has a compiler of its own, since the user may have listed us for workers too. It would then see compiled text. */
  let forWorkers: unknown;
  const vite = {
    // Before the plugins of Vue and Svelte, wherever they are listed.
    transform: { order: "pre", handler: transformHook(build) },
    config: () => ({
      // The scan for dependencies runs no plugin, and so would not see this import until the page reloads.
      optimizeDeps: { include: [PACKAGE, INTERNAL, CORE] },
      // A build bundles each Web Worker apart, with only these plugins.
      worker: { plugins: () => [(forWorkers ??= deriveFmt(options))] },
    }),
    configureVitest: (context: VitestContext) => keepUsesOutOfCache(build, context),
    perEnvironmentWatchChangeDuringDev: true,
    watchChange(this: ViteContext, changed: string) {
      invalidateUsers(build, this, changed);
    },
  };
  return { ...build.hooks, vite };
}

/** The Vite plugin. */
function deriveFmt(options?: Options): { name: string } {
  return createPlugin("vite", options, (build) => define(build, options)) as ReturnType<typeof deriveFmt>;
}

export = deriveFmt;
