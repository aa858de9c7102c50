import { existsSync, readdirSync, readFileSync, statSync, type Dirent, type Stats } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isInstalledFile } from "../../transformer/syntax.js";
import { normalize } from "./path-forms.js";
import { SetupError } from "./setup-error.js";
import { decode } from "./text-file.js";

/** One of the user's TypeScript modules. */
export function isSource(path: string): boolean {
  return /(?<!\.d)\.([cm]?ts|tsx)$/.test(path) && !isInstalledFile(path);
}

/** Changes whenever the file or the directory's list does. Empty if there is none. */
export function stampOf(path: string): string {
  return stampFrom(statSync(path, { throwIfNoEntry: false }));
}

/** Undefined if the file has changed since that time, when a compiler may have read it: it would vouch for the old text. */
export function stampAsOf(time: number, path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.ctimeMs >= time ? undefined : stampFrom(stats);
}

function stampFrom(stats: Stats | undefined): string {
  return stats === undefined ? "" : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}

/** None for a directory that is gone, or that the user may not read, such as a database's volume. `tsc` passes over those too. */
export function entriesIn(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** What an install changes, for code in these directories. A directory's path ends in a slash. */
export function installMarksFor(directories: readonly string[]): string[] {
  const homes = new Set(directories);
  for (const directory of homes) homes.add(dirname(directory));
  const names = ["", ".package-lock.json", ".modules.yaml", ".yarn-state.yml"];
  const installing = [...homes].filter((home) => existsSync(join(home, "package.json")));
  return installing.flatMap((home) => names.map((name) => `${home}/node_modules/${name}`));
}

/** The file of that name in the directory or above it. */
export function nearest(name: string, directory: string): string | undefined {
  const candidate = join(directory, name);
  if (existsSync(candidate)) return normalize(candidate);
  return dirname(directory) === directory ? undefined : nearest(name, dirname(directory));
}

/** The package.json files that these files belong to. */
export function manifestsOf(paths: readonly string[]): string[] {
  const directories = [...new Set(paths.map(dirname))];
  return [...new Set(directories.flatMap((directory) => nearest("package.json", directory) ?? []))];
}

/** A tsconfig, given as a file or as its directory. */
export function configAt(path: string): string {
  return normalize(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path);
}

/** As `tsc -p`, and by default the nearest above the working directory. */
export function locateConfig(path: string | undefined): string {
  const found = path === undefined ? nearest("tsconfig.json", process.cwd()) : configAt(path);
  if (found === undefined)
    throw new SetupError(
      "no tsconfig.json here or above; with TypeScript installed, run `npx tsc --init`, or name one with -p",
    );
  if (existsSync(found)) return found;
  const name = statSync(path!, { throwIfNoEntry: false }) ? join(path!, "tsconfig.json") : path!;
  throw new SetupError(`${name} does not exist; name a tsconfig file, or the directory that holds one`);
}

export function readManifest(path: string): Record<string, unknown> {
  return JSON.parse(decode(readFileSync(path))) as Record<string, unknown>;
}

/** Undefined if it has none, or is not valid JSON. */
export function packageNameOf(manifest: string): string | undefined {
  try {
    const { name } = readManifest(manifest);
    return typeof name === "string" && name !== "" ? name : undefined;
  } catch {
    return undefined;
  }
}

export interface Installed {
  readonly directory: string;
  readonly version: string;
}

interface PnpHost {
  findPnpApi?(from: string): { resolveToUnqualified(name: string, issuer: string): string | null } | null;
}

/** Where a package may be. Under Yarn's Plug'n'Play there is no `node_modules`, and its resolver knows. */
function placesOf(name: string, from: string): string[] {
  const issuer = join(from, "index.js");
  const inModules = (createRequire(issuer).resolve.paths(name) ?? []).map((modules) => join(modules, name));
  try {
    const resolved = (Module as PnpHost).findPnpApi?.(issuer)?.resolveToUnqualified(name, issuer);
    return resolved ? [resolve(resolved)] : inModules;
  } catch {
    // That resolver throws for a package that is no dependency there.
    return [];
  }
}

/** A package as code in that directory would find it. By path, because a package's `exports` may hide its manifest. */
export function installed(name: string, from: string): Installed | undefined {
  const directory = placesOf(name, from).find((path) => existsSync(join(path, "package.json")));
  return directory === undefined
    ? undefined
    : { directory, version: String(readManifest(join(directory, "package.json")).version) };
}
