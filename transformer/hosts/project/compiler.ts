import { createRequire } from "node:module";
import { join } from "node:path";
import type { TypeScript } from "../../typescript.js";
import { loadPeer } from "../setup-error.js";

/** Where the standard library's files appear to be. ts-morph holds them in memory. */
export const LIBRARY_DIRECTORY = "/node_modules/typescript/lib";

export interface Compiler {
  readonly ts: TypeScript;
  /** The text of each file of the standard library, by path. */
  readonly library: ReadonlyMap<string, string>;
}

let compiler: Compiler | undefined;

/** The compiler that ts-morph carries, which works whichever TypeScript is installed. */
export function loadCompiler(): Compiler {
  if (compiler === undefined) {
    const { ts } = loadPeer("ts-morph") as { ts: TypeScript };
    const common = createRequire(require.resolve("ts-morph"))("@ts-morph/common") as {
      getLibFiles(): { fileName: string; text: string }[];
    };
    const library = new Map(
      common.getLibFiles().map(({ fileName, text }) => [`${LIBRARY_DIRECTORY}/${fileName}`, text]),
    );
    compiler = { ts, library };
  }
  return compiler;
}

/** The version of a package as a project's own code would find it. */
export function installedVersion(name: string, directory: string): string | undefined {
  const projectRequire = createRequire(join(directory, "index.js"));
  // By path, because a package's `exports` may hide its manifest.
  for (const modules of projectRequire.resolve.paths(name) ?? []) {
    try {
      return (projectRequire(join(modules, name, "package.json")) as { version: string }).version;
    } catch {
      continue;
    }
  }
  return undefined;
}
