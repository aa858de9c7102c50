import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const TSPC = join(ROOT, "node_modules/ts-patch/bin/tspc.js");

/** Makes this checkout the directory's `derive-fmt`, as installing it would. */
export function linkPackage(directory) {
  const link = join(directory, "node_modules/derive-fmt");
  mkdirSync(join(directory, "node_modules"), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(ROOT, link, "junction");
}

/** Compiles a directory's project through ts-patch. */
export function tspc(directory) {
  linkPackage(directory);
  execFileSync(process.execPath, [TSPC, "-p", directory], { stdio: "inherit" });
}
