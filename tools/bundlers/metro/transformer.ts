// Runs in Metro's workers, before the project's own Babel transformer.

import { utimes, watchFile } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { CORE } from "../../../transformer/typescript.js";
import { FileCompiler, mayHaveUses } from "../../project/file-compiler.js";
import type { Options } from "../../project/host-options.js";
import { isSource } from "../../system/paths.js";

interface Request {
  readonly filename: string;
  readonly src: string;
  readonly options: { readonly projectRoot: string; readonly dev: boolean };
}

interface BabelTransformer {
  transform(request: Request): unknown;
}

const POLLING = { interval: 500, persistent: false };

/** By a file whose types went into others: those others. */
const dependents = new Map<string, Set<string>>();

/** The dev server transforms a file again only when that file changes. A new time is change enough. */
function touchOnChange(path: string, sources: readonly string[]): void {
  for (const source of sources) {
    if (!dependents.has(source)) {
      const paths = new Set<string>();
      dependents.set(source, paths);
      watchFile(source, POLLING, () => paths.forEach((each) => utimes(each, new Date(), new Date(), () => {})));
    }
    dependents.get(source)!.add(path);
  }
}

export function createTransformer(nextPath: string, { tsconfig }: Options): BabelTransformer {
  const next = createRequire(__filename)(nextPath) as BabelTransformer;
  const compiler = new FileCompiler({ module: "preserve", tsconfig });

  function compile({ filename, src, options }: Request): string {
    const path = resolve(options.projectRoot, filename);
    if (!isSource(path) || !mayHaveUses(src)) return src;
    return compiler.openAnew(path, src, (unit) => {
      if (!unit.hasUses) return src;
      if (options.dev) touchOnChange(path, unit.inputs());
      // The import keeps the file out of Metro's cache, even where there is nothing to compile yet.
      return `${unit.checked().typeScript().code}\nrequire("${CORE}");\n`;
    })!;
  }

  return { ...next, transform: (request) => next.transform({ ...request, src: compile(request) }) };
}
