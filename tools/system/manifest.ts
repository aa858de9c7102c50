import { createRequire } from "node:module";
import { isAbsolute, join, relative } from "node:path";
import { PACKAGE } from "../../transformer/typescript.js";

interface Manifest {
  readonly version: string;
  /** The path of the main entry's declarations, from the package's root. */
  readonly types: string;
}

let manifest: Manifest | undefined;

/** This package's own package.json. Node lets a package name itself, wherever this file stands in it. */
export function ownManifest(): Manifest {
  return (manifest ??= createRequire(__filename)(`${PACKAGE}/package.json`) as Manifest);
}

/** Whether the file is one that this copy of the package has published. */
export function isOurFile(path: string): boolean {
  const published = join(createRequire(__filename).resolve(`${PACKAGE}/package.json`), "../dist");
  return !relative(published, path).startsWith("..") && !isAbsolute(relative(published, path));
}
