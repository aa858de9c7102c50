// What the plugins for all bundlers share.

import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { isInstalledFile } from "../../transformer/syntax.js";
import { PACKAGE } from "../../transformer/typescript.js";
import { createUnplugin } from "../bundled/unplugin.js";
import type { Emitted } from "../engines/engine.js";
import { FRAMEWORKS, isComponentPath } from "../project/components.js";
import { FileCompiler, mayHaveUses } from "../project/file-compiler.js";
import type { Options } from "../project/host-options.js";
import { normalize, systemPath } from "../system/path-forms.js";
import { isSource } from "../system/paths.js";

type Bundler = "vite" | "esbuild" | "rollup" | "rolldown" | "webpack" | "rspack";

/** What becomes of a file after us. */
export type Later = "compiles our uses" | "strips types" | "needs JavaScript";

export interface Watcher {
  addWatchFile(path: string): void;
}

/** One plugin's compiler, for as long as its bundler runs. */
export class Build {
  readonly compiler: FileCompiler;
  /** For each compiled file, the files whose types went into it. */
  readonly dependencies = new Map<string, readonly string[]>();

  constructor(
    private readonly bundler: Bundler,
    { tsconfig }: Options = {},
  ) {
    this.compiler = new FileCompiler({ module: "preserve", keepsTarget: bundler === "rollup", tsconfig });
  }

  /** The hooks that each plugin has. */
  get hooks(): UnpluginOptions {
    return { name: PACKAGE, enforce: "pre", buildStart: () => this.refresh() };
  }

  refresh(): void {
    const { workspace } = this.compiler;
    workspace.use(() => workspace.refresh());
  }

  /** The path, if the id is that of one of the user's TypeScript modules, or under Vite of a whole component. */
  sourcePath(id: string): string | undefined {
    const [path, query = ""] = id.split("?") as [string, string?];
    const parameters = new URLSearchParams(query);
    const hasAny = (...names: string[]): boolean => names.some((name) => parameters.has(name));
    const isOurs = isComponentPath(path)
      ? this.bundler === "vite" && !hasAny(...FRAMEWORKS, "type") && !isInstalledFile(path)
      : isSource(path);
    const isAsset = hasAny("raw", "url", "worker", "sharedworker");
    return isOurs && !isAsset && isAbsolute(path) && existsSync(path) ? normalize(path) : undefined;
  }

  readonly takes = (id: string): boolean => this.sourcePath(id) !== undefined;

  /** Undefined where the file stays as it is. */
  compile(watcher: Watcher, id: string, text: string, later: Later): Emitted | undefined {
    const path = mayHaveUses(text) ? this.sourcePath(id) : undefined;
    if (path === undefined) return undefined;
    const hasCacheOnDisk = this.bundler === "webpack" || this.bundler === "rspack";
    return this.compiler.open(path, text, (unit) => {
      if (!unit.hasUses) return undefined;
      this.dependencies.set(path, hasCacheOnDisk ? unit.inputsWithPackages() : unit.inputs());
      this.watchInputs(watcher, path);
      if (!unit.hasWork || later === "compiles our uses") return undefined;
      const { code, map } = later === "strips types" ? unit.checked().typeScript() : unit.checked().javaScript();
      return map === "" ? undefined : { code, map };
    });
  }

  watchInputs(watcher: Watcher, path: string): void {
    for (const input of this.dependencies.get(path) ?? []) watcher.addWatchFile(systemPath(input));
  }
}

type Define = (build: Build) => UnpluginOptions | UnpluginOptions[];

export function createPlugin(bundler: Bundler, options: Options | undefined, define: Define): unknown {
  return createUnplugin(() => define(new Build(bundler, options)))[bundler](undefined);
}
