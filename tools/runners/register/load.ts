import { normalize } from "../../system/path-forms.js";
import { Cache } from "./cache.js";
import type * as compiler from "./compile.js";
import { reportInputs } from "./node-watch.js";

const cache = new Cache<compiler.Compiled>(process.versions.bun ? "Bun" : "Node");
const loaded = new Map<string, compiler.Compiled>();
let hasCompiler = false;

function loadCompiler(): typeof compiler {
  hasCompiler = true;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("./compile.js") as typeof compiler;
}

/** `wantsOwnInstance` is for a URL with a query, by which a program loads a file again after an edit. */
export function load(name: string, wantsOwnInstance = false): compiler.Compiled {
  const path = normalize(name);
  const compiled =
    wantsOwnInstance || cache.hasChangedSinceStart(path)
      ? loadCompiler().compileAnew(path, wantsOwnInstance)
      : (cache.get(path) ?? loadCompiler().compile(path, cache));
  loaded.set(path, compiled);
  reportInputs(compiled.inputs);
  return compiled;
}

/** The source that the compiler has taken one of a loaded file's imports for. */
export function compilersChoice(specifier: string, importer: string): compiler.Compiled["imports"][string] | undefined {
  const { imports = {} } = loaded.get(normalize(importer)) ?? {};
  return Object.hasOwn(imports, specifier) ? imports[specifier] : undefined;
}

/** Compiles all that a loaded file imports, at any remove, and so throws the first mistake in them. */
export function loadImportsOf(name: string): void {
  for (const { path } of Object.values(loaded.get(normalize(name))?.imports ?? {})) {
    if (loaded.has(path)) continue;
    load(path);
    loadImportsOf(path);
  }
}

/**
 * Before Node 22.15 the hooks for `import` have a thread of their own, and `require` runs on the main one. This fills the
 * cache with what a CommonJS file requires, so that the main thread need not load a second compiler.
 */
export function cacheRequiredBy(name: string): void {
  if (!hasCompiler) return;
  const { code, imports } = loaded.get(normalize(name))!;
  for (const [specifier, { path }] of Object.entries(imports)) {
    if (loaded.has(path) || !code.includes(`require(${JSON.stringify(specifier)})`)) continue;
    try {
      load(path);
    } catch {
      // The main thread reports the mistake, if it comes to that file.
      continue;
    }
    cacheRequiredBy(path);
  }
}
