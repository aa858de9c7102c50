import { findTool, isAtLeast } from "../project/compiler-package.js";
import { settledLength } from "./messages.js";
import { TscProcess } from "./tsc-process.js";

/** As `tsc` decides. `option` is its `pretty`. */
export function isPretty(directory: string, option: boolean | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (option !== undefined || NO_COLOR) return option ?? false;
  const heedsForce = Boolean(FORCE_COLOR) && isAtLeast(findTool("typescript", directory)?.version ?? "6.0", 6, 0);
  return heedsForce || process.stdout.isTTY === true;
}

/** Starts `tsc`. What it prints is shown as it comes, up to the first error. */
export function startTsc(directory: string, args: readonly string[], pretty: boolean): TscProcess {
  // It writes to a pipe, and so would not see our terminal.
  const tsc = new TscProcess(directory, pretty ? [...args, "--pretty"] : args);
  tsc.onOutput = () => void process.stdout.write(tsc.take(settledLength(tsc.unread)));
  return tsc;
}
