// Node's hooks for `import`. They serve on its own thread too, where each result may be a promise.

import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { isSource } from "../../project/paths.js";
import { sourceUrlFor } from "./find-source.js";
import { load as loadFile } from "./load.js";
import { commonJsRelay, moduleRelay } from "./relays.js";

type Next<Context, Result> = (subject: string, context?: Context) => Result;

/** The entry has no importer, and has to stay CommonJS for `require.main`. */
let isLoadingEntry = false;

function isImport({ conditions }: { conditions?: Iterable<string> }): boolean {
  return ![...(conditions ?? [])].includes("require");
}

/** Node has the last word, and so follows links as its flags say. */
export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput {
  isLoadingEntry = context.parentURL === undefined;
  const source = isImport(context) ? sourceUrlFor(specifier, context.parentURL) : undefined;
  return next(source ?? specifier, context);
}

export function load(url: string, context: LoadHookContext, next: Next<LoadHookContext, LoadFnOutput>): LoadFnOutput {
  const path = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  if (path === undefined || !isSource(path)) return next(url, context);
  const { search, hash } = new URL(url);
  const { code, format, exports } = loadFile(path, search + hash !== "");
  if (format === "esnext") return { format: "module", source: code, shortCircuit: true };
  return exports === undefined || isLoadingEntry || !isImport(context)
    ? { format: "commonjs", source: commonJsRelay(path, code), shortCircuit: true }
    : { format: "module", source: moduleRelay(path, exports), shortCircuit: true };
}
