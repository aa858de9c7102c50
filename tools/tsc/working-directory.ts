import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { findTool, isAtLeast } from "../system/compiler-package.js";

/**
 * Behind a link, TypeScript 7 takes the working directory as the shell spells it, and Node takes its real path. They
 * then mean two places by `../out`. From here on, this process spells it as that `tsc` does.
 */
export function takeWorkingDirectoryOfTsc(): void {
  const { PWD: spelt } = process.env;
  const real = process.cwd();
  if (spelt === undefined || spelt === real || !isAbsolute(spelt) || process.platform === "win32") return;
  if (!existsSync(spelt) || realpathSync(spelt) !== real) return;
  if (isAtLeast(findTool("typescript", real)?.version ?? "6.0", 7, 0)) process.cwd = () => resolve(spelt);
}
