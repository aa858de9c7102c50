import { realpathSync } from "node:fs";
import { installed, type Installed } from "./paths.js";
import { SetupError } from "./setup-error.js";

export interface CompilerPackage extends Installed {
  readonly kind: "classic" | "native" | "ts-morph";
}

/** A package of the project's, or else one that is installed beside this one. */
export function findTool(name: string, directory: string): Installed | undefined {
  const found = installed(name, directory) ?? installed(name, __dirname);
  return found && { ...found, directory: realpathSync(found.directory) };
}

export function isAtLeast(version: string, major: number, minor: number): boolean {
  const [itsMajor = 0, itsMinor = 0] = version.split(".").map((part) => parseInt(part));
  return itsMajor > major || (itsMajor === major && itsMinor >= minor);
}

/** The package whose compiler serves a project: its own TypeScript if that has an API, and else ts-morph. */
export function compilerPackage(directory: string): CompilerPackage {
  const own = findTool("typescript", directory);
  if (own && isAtLeast(own.version, 7, 0) && process.versions.pnp) {
    throw new SetupError(
      "TypeScript 7 finds no package under Yarn's Plug'n'Play; run `yarn add -D typescript@6`, or `yarn config set nodeLinker node-modules`",
    );
  }
  if (own && isAtLeast(own.version, 7, 1)) return { ...own, kind: "native" };
  if (own && isAtLeast(own.version, 5, 0) && !isAtLeast(own.version, 7, 0)) return { ...own, kind: "classic" };
  const fallback = findTool("ts-morph", directory);
  if (fallback !== undefined) return { ...fallback, kind: "ts-morph" };
  const cause = own ? `TypeScript ${own.version} has no API that derive-fmt can use` : "TypeScript is not installed";
  throw new SetupError(
    `${cause}; run \`npm install --save-dev typescript@latest\`, or \`npm install --save-dev ts-morph\``,
  );
}
