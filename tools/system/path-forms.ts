// Inside the transformer a path is as the compiler spells it: absolute, with forward slashes on every system. Each
// host converts what its tool gives it, and converts back what it gives the tool.

import path, { type PlatformPath } from "node:path";

/** From a tool's path, absolute or not. */
export function normalize(given: string, system: PlatformPath = path): string {
  return system.resolve(given).replaceAll(system.sep, "/");
}

/** For a tool: Node and webpack take `C:/a.ts` and `C:\a.ts` for two files. */
export function systemPath(normalized: string, system: PlatformPath = path): string {
  return system.normalize(normalized);
}
