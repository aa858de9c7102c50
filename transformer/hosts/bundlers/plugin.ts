import { isAbsolute } from "node:path";
import type { UnpluginInstance, UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { analyze } from "../../analyze.js";
import { diagnose } from "../../diagnostics.js";
import { PACKAGE } from "../../typescript.js";
import { loadCompiler } from "../project/compiler.js";
import { locateConfig, normalize } from "../project/config.js";
import { CompileError } from "../project/report.js";
import { emitSingleFile, singleFileOptions, withInlineMap, type Output } from "../project/single-file.js";
import { Workspace } from "../project/workspace.js";
import { loadPeer, requirePeers } from "../setup-error.js";
import type { Options } from "./options.js";

/** The path, if the id is that of one of the user's TypeScript modules. */
function sourcePath(id: string): string | undefined {
  const [path, query = ""] = id.split("?") as [string, string?];
  const isAsset = /(^|&)(raw|url|worker|sharedworker)(&|$)/.test(query);
  const isSource = /(?<!\.d)\.([cm]?ts|tsx)$/.test(path) && isAbsolute(path) && !/[\\/]node_modules[\\/]/.test(path);
  return isSource && !isAsset ? normalize(path) : undefined;
}

function definePlugin({ tsconfig }: Options = {}, { framework }: { framework: string }): UnpluginOptions {
  const { ts } = loadCompiler();
  const configPath = tsconfig === undefined ? undefined : locateConfig(tsconfig);
  const workspace = new Workspace((options) => ({
    ...singleFileOptions(options, "Preserve"),
    jsx: ts.JsxEmit.Preserve,
  }));
  /** For each compiled file, the files whose types went into it. */
  const dependencies = new Map<string, ReadonlySet<string>>();

  function compile(id: string, code: string | undefined, watch: (path: string) => void): Output | undefined {
    const path = sourcePath(id);
    if (path === undefined || workspace.files.textOf(path) === undefined) return undefined;
    // Without an import there is no use, and without an exported class nothing for the lint.
    if (!/\b(import|require|class)\b/.test(code ?? workspace.files.textOf(path)!)) return undefined;
    if (code !== undefined) workspace.files.setText(path, code);
    const project = workspace.projectOf(path, configPath);
    const file = project.sourceFile(path);
    const program = project.program();
    const { plans, findings } = analyze(ts, program, file);
    if (plans.size === 0 && findings.length === 0) return undefined;

    const sources = project.dependenciesOf(path).map(({ fileName }) => fileName);
    dependencies.set(path, new Set(sources.filter((source) => source !== path && !source.includes("/node_modules/"))));
    dependencies.get(path)!.forEach((source) => watch(source));
    // The compiler would emit its guess at what broken syntax means.
    const syntaxErrors = program.getSyntacticDiagnostics(file);
    const errors = syntaxErrors.length > 0 ? syntaxErrors : diagnose(ts, program, file);
    if (errors.length > 0) throw new CompileError(errors);
    return emitSingleFile(program, file);
  }

  const common: UnpluginOptions = { name: PACKAGE, enforce: "pre", buildStart: () => workspace.refresh() };
  if (framework === "rollup") {
    // Rollup's TypeScript plugin compiles as it loads, so a transform would come too late.
    const rollup = {
      load: {
        order: "pre" as const,
        handler(this: { addWatchFile(path: string): void }, id: string) {
          if (sourcePath(id) !== undefined) this.addWatchFile(id);
          return compile(id, undefined, (path) => this.addWatchFile(path));
        },
      },
    };
    return { ...common, rollup };
  }
  return {
    ...common,
    transformInclude: (id) => sourcePath(id) !== undefined,
    transform(code, id) {
      const output = compile(id, code, (path) => this.addWatchFile(path));
      // esbuild-loader ignores the map that webpack hands it, but reads one in the code.
      return output && framework === "webpack" ? { ...output, code: withInlineMap(output) } : output;
    },
    vite: {
      // The dev server starts no new build, and keeps the code of a module whose imports alone have changed.
      watchChange(this: ViteContext, changed: string) {
        workspace.refresh();
        const graph = this.environment?.moduleGraph;
        for (const [path, sources] of dependencies) {
          if (sources.has(normalize(changed)))
            graph?.getModulesByFile(path)?.forEach((module) => graph.invalidateModule(module));
        }
      },
    },
  };
}

interface ViteContext {
  readonly environment?: {
    readonly moduleGraph?: {
      getModulesByFile(path: string): Set<object> | undefined;
      invalidateModule(module: object): void;
    };
  };
}

export function createPlugin(
  bundler: "vite" | "esbuild" | "rollup" | "webpack",
  options: Options | undefined,
): unknown {
  requirePeers("ts-morph", "unplugin");
  const { createUnplugin } = loadPeer("unplugin") as {
    createUnplugin(define: typeof definePlugin): UnpluginInstance<Options | undefined>;
  };
  return createUnplugin(definePlugin)[bundler](options);
}
