// TypeScript has an import name the file that it will write, `./a.js`. Jest runs the source, `./a.ts`.

import { extname } from "node:path";

interface Options {
  defaultResolver(specifier: string, options: Options): string;
}

const SOURCES: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** A file that exists comes first, since a package may publish its sources beside it. */
function resolve(specifier: string, options: Options): string {
  const extension = extname(specifier);
  const sources = (SOURCES[extension] ?? []).map((each) => specifier.slice(0, -extension.length) + each);
  const errors: unknown[] = [];
  for (const candidate of [specifier, ...sources]) {
    try {
      return options.defaultResolver(candidate, options);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

export = resolve;
