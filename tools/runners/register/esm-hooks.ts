// Node's hooks for `import`. They serve on its own thread too, where each result may be a promise.

import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { isSource } from "../../system/paths.js";
import { resolveImport } from "./find-source.js";
import { cacheRequiredBy, load as loadFile } from "./load.js";
import { reportThrough } from "./node-watch.js";
import { commonJsRelay, moduleRelay } from "./relays.js";

type Next<Context, Result> = (subject: string, context?: Context) => Result;

/** The entry has no importer, and has to stay CommonJS for `require.main`. */
let isLoadingEntry = false;
let hasOwnThread = false;

function isImport({ conditions }: { conditions?: Iterable<string> }): boolean {
  return ![...(conditions ?? [])].includes("require");
}

/** On Node's own thread, it is given the port to the main one. */
export function initialize(port: MessagePort | undefined): void {
  hasOwnThread = true;
  reportThrough(port);
}

/** Node has the last word, and so follows links as its flags say. */
export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput {
  isLoadingEntry = context.parentURL === undefined;
  const askNode = (chosen: string): ResolveFnOutput => next(chosen, context);
  return isImport(context) ? resolveImport(specifier, context.parentURL, askNode) : askNode(specifier);
}

export function load(url: string, context: LoadHookContext, next: Next<LoadHookContext, LoadFnOutput>): LoadFnOutput {
  const path = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  if (path === undefined || !isSource(path)) return next(url, context);
  const { search, hash, searchParams } = new URL(url);
  // On Node 22, the hook behind `mock.module` comes after ours, and marks what it wants to load itself.
  if (searchParams.has("node-test-mock")) return next(url, context);
  const { code, format, exports } = loadFile(path, search + hash !== "");
  if (format === "esnext") return { format: "module", source: code, shortCircuit: true };
  if (hasOwnThread) cacheRequiredBy(path);
  return exports === undefined || isLoadingEntry || !isImport(context)
    ? { format: "commonjs", source: commonJsRelay(path, code), shortCircuit: true }
    : { format: "module", source: moduleRelay(path, exports), shortCircuit: true };
}
