// Node's hooks for `import`. They serve on its own thread too, where each result may be a promise.

import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource } from "../../project/paths.js";
import { formatOf, load as loadFile, sourceFor } from "./load.js";

type Next<Context, Result> = (subject: string, context?: Context) => Result;

/** What an import has named, and so is not the entry. */
const imported = new Set<string>();

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

function isImport({ conditions }: { conditions?: Iterable<string> }): boolean {
  return ![...(conditions ?? [])].includes("require");
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput {
  const source = sourceFor(specifier, pathOf(context.parentURL));
  if (source === undefined) return next(specifier, context);
  imported.add(source);
  return { url: pathToFileURL(source).href, shortCircuit: true };
}

export function load(url: string, context: LoadHookContext, next: Next<LoadHookContext, LoadFnOutput>): LoadFnOutput {
  const path = pathOf(url);
  if (path === undefined || !isSource(path)) return next(url, context);
  if (formatOf(path) === "esnext") return { format: "module", source: loadFile(path).code, shortCircuit: true };
  // Without a source, Node leaves the file to `require`. But only the source tells an importer its exports' names.
  const needsSource = imported.has(path) || !isImport(context) || "registerHooks" in Module;
  return { format: "commonjs", ...(needsSource && { source: loadFile(path).code }), shortCircuit: true };
}
