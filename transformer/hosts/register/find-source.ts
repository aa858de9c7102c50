// The source that an import means, where Node would not find it: `./a.js` or `./a` for `./a.ts`, or an alias.

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { systemPath } from "../../project/path-forms.js";
import { isSource } from "../../project/paths.js";
import { compilersChoice } from "./load.js";

function isRelative(specifier: string): boolean {
  return [".", ".."].includes(specifier.split("/")[0]!);
}

function sourceBehind(path: string): string | undefined {
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    `${path}.ts`,
    `${path}.tsx`,
    join(path, "index.ts"),
  ];
  return candidates.find((candidate) => isSource(candidate) && existsSync(candidate));
}

/** For `require`, whose specifiers are paths. */
export function sourcePathFor(specifier: string, importer: string | undefined): string | undefined {
  if (importer === undefined || !isSource(importer)) return undefined;
  const chosen = compilersChoice(specifier, importer);
  if (chosen !== undefined) return systemPath(chosen);
  const isPath = isRelative(specifier) || isAbsolute(specifier);
  return isPath ? sourceBehind(resolve(dirname(importer), specifier)) : undefined;
}

/** For `import`, whose specifiers are URLs, with escapes and maybe a query. */
export function sourceUrlFor(specifier: string, importerUrl: string | undefined): string | undefined {
  const importer = importerUrl?.startsWith("file:") ? fileURLToPath(importerUrl) : undefined;
  if (importer === undefined || !isSource(importer)) return undefined;
  const chosen = compilersChoice(specifier, importer);
  if (chosen !== undefined) return pathToFileURL(chosen).href;
  if (!isRelative(specifier) && !specifier.startsWith("/") && !specifier.startsWith("file:")) return undefined;
  const url = new URL(specifier, importerUrl);
  const source = sourceBehind(fileURLToPath(url));
  return source && pathToFileURL(source).href + url.search + url.hash;
}
