import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { PluginBuild } from "esbuild";
import type { UnpluginBuildContext, UnpluginInstance, UnpluginOptions } from "unplugin" with {
  "resolution-mode": "import",
};
import { isInstalledFile } from "../../transformer/syntax.js";
import { INTERNAL, PACKAGE } from "../../transformer/typescript.js";
import type { Output } from "../engines/engine.js";
import { withInlineMap } from "../engines/source-maps.js";
import { FRAMEWORKS, isComponentPath } from "../project/components.js";
import { FileCompiler, mayHaveUses } from "../project/file-compiler.js";
import type { Options } from "../project/host-options.js";
import { readText } from "../system/files.js";
import { normalize, systemPath } from "../system/path-forms.js";
import { isSource } from "../system/paths.js";
import { loadPeer } from "../system/setup-error.js";
import { failOnMissedFiles } from "./esbuild-guards.js";
import { commentsPlugin, reportingOnce } from "./rolldown-hooks.js";

type Bundler = "vite" | "esbuild" | "rollup" | "rolldown" | "webpack" | "rspack";

/** Rollup plugins and webpack loaders that take TypeScript without checking its types. */
const STRIPS_TYPES = /^(esbuild|swc|sucrase)$|\b(esbuild|swc)-loader\b/;

/** The path, if the id is that of one of the user's TypeScript modules, or under Vite of a whole component. */
function sourcePath(id: string, bundler: string): string | undefined {
  const [path, query = ""] = id.split("?") as [string, string?];
  const parameters = new URLSearchParams(query);
  const hasAny = (...names: string[]): boolean => names.some((name) => parameters.has(name));
  const isOurs = isComponentPath(path)
    ? bundler === "vite" && !hasAny(...FRAMEWORKS, "type") && !isInstalledFile(path)
    : isSource(path);
  const isAsset = hasAny("raw", "url", "worker", "sharedworker");
  return isOurs && !isAsset && isAbsolute(path) && existsSync(path) ? normalize(path) : undefined;
}

interface Loader {
  readonly path: string;
  readonly options?: { readonly compiler?: string; readonly transpileOnly?: boolean };
}

/** What becomes of a file after us. */
type Later = "compiles our uses" | "strips types" | "needs JavaScript";

interface LoaderContext {
  readonly loaders: readonly Loader[];
  addDependency(path: string): void;
}

function loaderContextOf(context: UnpluginBuildContext): LoaderContext | undefined {
  return (context.getNativeBuildContext?.() as { loaderContext?: LoaderContext } | undefined)?.loaderContext;
}

/** Under Rspack, unplugin 2 gives a watched file to the whole build, and the module is then not compiled again. */
function dependOn(context: UnpluginBuildContext, sources: readonly string[]): void {
  const loader = loaderContextOf(context);
  for (const path of sources.map((source) => systemPath(source))) {
    if (loader) loader.addDependency(path);
    else context.addWatchFile(path);
  }
}

function laterByLoaders(context: UnpluginBuildContext): Later {
  const loaders = loaderContextOf(context)?.loaders ?? [];
  // ts-loader then needs us only to name a file's inputs: it follows no import past the file's own.
  if (loaders.some(({ options }) => options?.compiler === "ts-patch/compiler" && !options.transpileOnly))
    return "compiles our uses";
  return loaders.some(({ path }) => STRIPS_TYPES.test(path)) ? "strips types" : "needs JavaScript";
}

function definePlugin(
  options: Options = {},
  { framework }: { framework: string },
): UnpluginOptions | UnpluginOptions[] {
  const { tsconfig } = options;
  const compiler = new FileCompiler({ module: "preserve", keepsTarget: framework === "rollup", tsconfig });
  const { workspace } = compiler;
  const refresh = (): void => workspace.use(() => workspace.refresh());
  /** For each compiled file, the files whose types went into it. */
  const dependencies = new Map<string, readonly string[]>();
  const hasLoaders = framework === "webpack" || framework === "rspack";

  function compile(context: UnpluginBuildContext, path: string, text: string, later: Later): Output | undefined {
    if (!mayHaveUses(text)) return undefined;
    return compiler.open(path, text, (unit) => {
      if (!unit.hasUses) return undefined;
      dependencies.set(path, hasLoaders ? unit.inputsWithPackages() : unit.inputs());
      dependOn(context, dependencies.get(path)!);
      if (!unit.hasWork || later === "compiles our uses") return undefined;
      const { code, map } = later === "strips types" ? unit.checked().typeScript() : unit.checked().javaScript();
      return map === "" ? undefined : { code, map };
    });
  }

  const common: UnpluginOptions = { name: PACKAGE, enforce: "pre", buildStart: refresh };
  if (framework === "rollup") {
    let later: Later = "needs JavaScript";
    const rollup = {
      buildStart({ plugins }: { plugins: readonly { name: string }[] }) {
        refresh();
        later = plugins.some(({ name }) => STRIPS_TYPES.test(name)) ? "strips types" : "needs JavaScript";
      },
      // Rollup's TypeScript plugin compiles as it loads, so a transform would come too late.
      load: {
        order: "pre" as const,
        handler(this: UnpluginBuildContext, id: string) {
          const path = sourcePath(id, framework);
          if (path === undefined) return undefined;
          this.addWatchFile(systemPath(path));
          return compile(this, path, readText(path)!, later);
        },
      },
    };
    return { ...common, rollup };
  }

  function transform(this: UnpluginBuildContext, text: string, id: string): Output | undefined {
    const path = sourcePath(id, framework);
    const output =
      path === undefined ? undefined : compile(this, path, text, hasLoaders ? laterByLoaders(this) : "strips types");
    // esbuild-loader ignores the map that webpack hands it, but reads one in the code.
    return output && framework === "webpack" ? { ...output, code: withInlineMap(output) } : output;
  }

  if (framework === "rolldown") return [{ ...common, transform: reportingOnce(transform) }, commentsPlugin(compiler)];

  function hasUses(id: string, text: string): boolean {
    const path = mayHaveUses(text) ? sourcePath(id, framework) : undefined;
    return path !== undefined && compiler.open(path, undefined, (unit) => unit.hasUses) === true;
  }

  /** It has a compiler of its own, since the user may have listed us for workers too. It would then see compiled text. */
  let forWorkers: unknown;
  const vite = {
    // Before the plugins of Vue and Svelte, wherever they are listed.
    transform: { order: "pre", handler: reportingOnce(transform) },
    config: () => ({
      // The scan for dependencies runs no plugin, and so would not see this import until the page reloads.
      optimizeDeps: { include: [PACKAGE, INTERNAL] },
      // A build bundles each Web Worker apart, with only these plugins.
      worker: { plugins: () => [(forWorkers ??= createPlugin("vite", options))] },
    }),
    // Vitest keeps modules on disk by their own text, but what a use prints and hides depends on other files' types.
    configureVitest(context: VitestContext) {
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id, sourceCode }) => (hasUses(id, sourceCode) ? false : undefined));
    },
    perEnvironmentWatchChangeDuringDev: true,
    // The dev server starts no new build, and keeps the code of a module whose imports alone have changed.
    watchChange(this: ViteContext, changed: string) {
      refresh();
      const graph = this.environment?.moduleGraph;
      for (const [path, sources] of dependencies) {
        if (sources.includes(normalize(changed)))
          graph?.getModulesByFile(path)?.forEach((module) => graph.invalidateModule(module));
      }
    },
  };
  const isMissed = (path: string): boolean =>
    !dependencies.has(path) &&
    mayHaveUses(readText(path) ?? "") &&
    compiler.open(path, undefined, (unit) => unit.hasWork) === true;
  const esbuild = { setup: (build: PluginBuild) => failOnMissedFiles(build, isMissed) };
  const transformInclude = (id: string): boolean => sourcePath(id, framework) !== undefined;
  const plugin = { ...common, transformInclude, transform, vite, esbuild };
  if (!hasLoaders) return plugin;

  // ts-loader clears the dependencies that the loaders before it have named, so they are named again after it.
  function watchAgain(this: UnpluginBuildContext, _text: string, id: string): undefined {
    dependOn(this, dependencies.get(sourcePath(id, framework)!) ?? []);
  }
  return [plugin, { name: `${PACKAGE}:inputs`, enforce: "post", transformInclude, transform: watchAgain }];
}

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

export function createPlugin(bundler: Bundler, options: Options | undefined): unknown {
  const { createUnplugin } = loadPeer("unplugin") as {
    createUnplugin(define: typeof definePlugin): UnpluginInstance<Options | undefined>;
  };
  return createUnplugin(definePlugin)[bundler](options);
}
