import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { findTool, isAtLeast } from "../system/compiler-package.js";
import { configAt, installed } from "../system/paths.js";

/**
 * Where the project's TypeScript is looked for: in the working directory, by its real path as Node does. A monorepo's
 * root may have none, and then it is that of a project which the arguments name.
 */
export function homeOfCompiler(args: readonly string[]): string {
  const named = args.filter((argument) => existsSync(argument)).map((path) => dirname(configAt(resolve(path))));
  return [process.cwd(), ...named].find((directory) => installed("typescript", directory)) ?? process.cwd();
}

/**
 * Behind a link, TypeScript 7 takes the working directory as the shell spells it, and Node takes its real path. They
 * then mean two places by `../out`. From here on, this process spells it as that `tsc` does.
 */
export function takeWorkingDirectoryOfTsc(directory: string): void {
  const { PWD: spelt } = process.env;
  const real = process.cwd();
  if (spelt === undefined || spelt === real || !isAbsolute(spelt) || process.platform === "win32") return;
  if (!existsSync(spelt) || realpathSync(spelt) !== real) return;
  if (isAtLeast(findTool("typescript", directory)?.version ?? "6.0", 7, 0)) process.cwd = () => resolve(spelt);
}
