// `node --import derive-fmt/register`, and Bun's `preload`.

import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE } from "../../../transformer/typescript.js";
import * as hooks from "./esm-hooks.js";
import { resolveRequire } from "./find-source.js";
import { load, loadImportsOf } from "./load.js";
import { IS_WATCHED, portForHooks } from "./node-watch.js";

interface Bun {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(options: { filter: RegExp }, load: (file: { path: string }) => object): void }): void;
  }): void;
}

/** The parts of Node's CommonJS loader that every such tool relies on, and the hooks that 22.15 added. */
interface Loader {
  _extensions: Record<
    string,
    (module: { _compile(code: string, path: string, format?: string): void }, path: string) => void
  >;
  _resolveFilename(
    specifier: string,
    parent?: { filename?: string | null },
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
  registerHooks?(hooks: object): void;
}

function registerInBun(bun: Bun): void {
  bun.plugin({
    name: PACKAGE,
    setup: (build) =>
      build.onLoad({ filter: /^(?!.*[\\/]node_modules[\\/]).*(?<!\.d)\.([cm]?ts|tsx)$/ }, ({ path }) => ({
        contents: load(path).code,
        loader: path.endsWith("x") ? "tsx" : "ts",
      })),
  });
}

function registerInNode(loader: Loader): void {
  process.setSourceMapsEnabled(true);
  const { _resolveFilename: resolveFilename } = loader;
  loader._resolveFilename = (specifier, parent, isMain, options) =>
    resolveRequire(specifier, parent?.filename ?? undefined, options?.paths, (chosen) =>
      resolveFilename.call(loader, chosen, parent, isMain, options),
    );
  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
    loader._extensions[extension] = (module, path) => {
      const { code, format } = load(path);
      // Without `registerHooks`, no hook sees what a required ES module imports, so Node would only say "not found".
      if (format !== "commonjs" && !loader.registerHooks) loadImportsOf(path);
      module._compile(code, path, format === "commonjs" ? format : "module");
    };
  }
  if (loader.registerHooks) return loader.registerHooks({ resolve: hooks.resolve, load: hooks.load });
  const port = IS_WATCHED ? portForHooks() : undefined;
  Module.register(pathToFileURL(join(__dirname, "esm-hooks.js")), { data: port, transferList: port ? [port] : [] });
}

const { Bun: bun } = globalThis as { Bun?: Bun };
if (bun === undefined) registerInNode(Module as unknown as Loader);
else registerInBun(bun);
