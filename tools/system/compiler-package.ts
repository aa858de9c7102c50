import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { installed, type Installed } from "./paths.js";
import { SetupError } from "./setup-error.js";

const OLDEST_TS_MORPH = 28;

export interface CompilerPackage extends Installed {
  readonly kind: "classic" | "native" | "ts-morph";
}

/**
 * A package of the project's, or else one that is installed beside this one. Under Plug'n'Play a workspace does not see
 * the tools of the monorepo's root, as it would in `node_modules`, so each package around it is asked in turn.
 */
export function findTool(name: string, directory: string): Installed | undefined {
  const homes = [directory];
  while (process.versions.pnp && dirname(homes.at(-1)!) !== homes.at(-1)) homes.push(dirname(homes.at(-1)!));
  for (const home of [...homes, __dirname]) {
    const found = installed(name, home);
    if (found !== undefined) return { ...found, directory: realpathSync(found.directory) };
  }
  return undefined;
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
  if (fallback !== undefined && !isAtLeast(fallback.version, OLDEST_TS_MORPH, 0))
    throw new SetupError(
      `ts-morph ${fallback.version} is too old to compile with; run \`npm install --save-dev ts-morph@latest\`, or \`npm install --save-dev typescript@latest\``,
    );
  if (fallback !== undefined) return { ...fallback, kind: "ts-morph" };
  const cause = own ? `TypeScript ${own.version} has no API that derive-fmt can use` : "TypeScript is not installed";
  throw new SetupError(
    `${cause}; run \`npm install --save-dev typescript@latest\`, or \`npm install --save-dev ts-morph\``,
  );
}
