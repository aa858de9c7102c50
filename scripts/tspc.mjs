import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const TSPC = join(ROOT, "node_modules/ts-patch/bin/tspc.js");

/** Makes this checkout the directory's `derive-fmt`, as installing it would; or one of its packages that of this name. */
export function linkPackage(directory, name = "derive-fmt", target = ROOT) {
  const link = join(directory, "node_modules", name);
  mkdirSync(join(directory, "node_modules"), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(target, link, "junction");
}

/** Compiles a directory's project through ts-patch. */
export function tspc(directory, config = "tsconfig.json") {
  linkPackage(directory);
  execFileSync(process.execPath, [TSPC, "-p", join(directory, config)], { stdio: "inherit" });
}
