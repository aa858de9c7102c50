// ESLint's own parser refuses TypeScript, and then no rule runs. Our rules need no syntax tree, so where the project has
// no other parser, an empty tree serves.

import { installed } from "../../system/paths.js";

/** These may be ES modules, which `require.cache` does not list. */
const PARSERS = ["@babel/eslint-parser", "svelte-eslint-parser", "astro-eslint-parser"];

/** A later entry's parser replaces an earlier one's, so ours must only be named where there can be no other. */
export function hasOtherParser(): boolean {
  const isLoaded = Object.keys(require.cache).some((path) => path !== __filename && /eslint[-\\/]parser/.test(path));
  return isLoaded || PARSERS.some((name) => installed(name, process.cwd()));
}

interface Parser {
  parse(text: string, options: { filePath?: string }): object;
}

/** ESLint has loaded it, wherever that is installed. */
function eslintsOwnParser(): Parser {
  const path = Object.keys(require.cache).find((each) => /[\\/]espree\.cjs$/.test(each));
  return require.cache[path!]!.exports as Parser;
}

export const LENIENT_PARSER = {
  meta: { name: "derive-fmt/eslint" },
  parse(text: string, options: { filePath?: string }): object {
    if (!/\.([cm]?ts|tsx)$/.test(options.filePath ?? "")) return eslintsOwnParser().parse(text, options);
    const start = { line: 1, column: 0 };
    const place = { range: [0, 0], loc: { start, end: start } };
    return { type: "Program", sourceType: "module", body: [], tokens: [], comments: [], ...place };
  },
};
