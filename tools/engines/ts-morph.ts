// The compiler inside ts-morph, for a project whose own TypeScript has no API.

import { createRequire } from "node:module";
import type { TypeScript } from "../../transformer/typescript.js";

/** Where its standard library appears to be. It holds the files in memory. */
export const LIBRARY_DIRECTORY = "/node_modules/typescript/lib";

export function loadTsMorph(directory: string): { ts: TypeScript; library: ReadonlyMap<string, string> } {
  const common = createRequire(`${directory}/package.json`)("@ts-morph/common") as {
    ts: TypeScript;
    getLibFiles(): { fileName: string; text: string }[];
  };
  const library = new Map(common.getLibFiles().map(({ fileName, text }) => [`${LIBRARY_DIRECTORY}/${fileName}`, text]));
  return { ts: common.ts, library };
}
