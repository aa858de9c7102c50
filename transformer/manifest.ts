import { createRequire } from "node:module";
import { PACKAGE } from "./typescript.js";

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
