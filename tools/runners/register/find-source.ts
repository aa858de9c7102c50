// Which file an import leads to. Node decides, by its own conditions and flags, but for two cases. The source behind a
// path comes first, as `./a.ts` for `./a.js` or `./a`, and so does an alias from the tsconfig's `paths`. Where Node finds
// nothing, the compiler is asked.

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { systemPath } from "../../system/path-forms.js";
import { isSource } from "../../system/paths.js";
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

function aliased(specifier: string, importer: string): string | undefined {
  const choice = compilersChoice(specifier, importer);
  return choice?.isAlias ? systemPath(choice.path) : undefined;
}

/** After Node's error. `imports` or `exports` may have led it to JavaScript that is not built, and which the error names. */
function secondChoice(specifier: string, importer: string, error: unknown): string | undefined {
  const { url, message = "" } = error as { url?: string; message?: string };
  const missing = url?.startsWith("file:")
    ? fileURLToPath(url)
    : /^Cannot find module '(.*?)'(\n|$| imp)/.exec(message)?.[1];
  const source = missing !== undefined && isAbsolute(missing) ? sourceBehind(missing) : undefined;
  const choice = compilersChoice(specifier, importer);
  return source ?? (choice && systemPath(choice.path));
}

/** For `require`, whose specifiers are paths. `starts` are the `paths` that `require.resolve` was given. */
export function resolveRequire(
  specifier: string,
  importer: string | undefined,
  starts: readonly string[] | undefined,
  askNode: (specifier: string) => string,
): string {
  if (importer === undefined || !isSource(importer)) return askNode(specifier);
  const directories = isRelative(specifier) || isAbsolute(specifier) ? (starts ?? [dirname(importer)]) : [];
  const paths = directories.map((directory) => resolve(directory, specifier));
  const first = paths.find((path) => existsSync(path) || existsSync(`${path}.js`) || sourceBehind(path));
  // With other places to start from, the importer's own import of that name says nothing.
  if (starts !== undefined) return askNode((first && sourceBehind(first)) ?? specifier);
  try {
    return askNode((first ? sourceBehind(first) : aliased(specifier, importer)) ?? specifier);
  } catch (error) {
    const source = secondChoice(specifier, importer, error);
    if (source === undefined) throw error;
    return askNode(source);
  }
}

function firstUrl(specifier: string, importer: string, importerUrl: string): string | undefined {
  if (!isRelative(specifier) && !specifier.startsWith("/") && !specifier.startsWith("file:")) {
    const alias = aliased(specifier, importer);
    return alias && pathToFileURL(alias).href;
  }
  const url = new URL(specifier, importerUrl);
  const source = sourceBehind(fileURLToPath(url));
  return source && pathToFileURL(source).href + url.search + url.hash;
}

/** For `import`, whose specifiers are URLs, with escapes and maybe a query. Node's answer may be a promise. */
export function resolveImport<Answer>(
  specifier: string,
  importerUrl: string | undefined,
  askNode: (specifier: string) => Answer,
): Answer {
  const importer = importerUrl?.startsWith("file:") ? fileURLToPath(importerUrl) : undefined;
  if (importer === undefined || !isSource(importer)) return askNode(specifier);
  const askAgain = (error: unknown): Answer => {
    const source = secondChoice(specifier, importer, error);
    if (source === undefined) throw error;
    return askNode(pathToFileURL(source).href);
  };
  try {
    const answer = askNode(firstUrl(specifier, importer, importerUrl!) ?? specifier);
    return answer instanceof Promise ? (answer.catch(askAgain) as Answer) : answer;
  } catch (error) {
    return askAgain(error);
  }
}
