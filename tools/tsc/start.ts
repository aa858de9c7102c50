import { findTool, isAtLeast } from "../system/compiler-package.js";
import { settledLength } from "./messages.js";
import { TscProcess } from "./tsc-process.js";

/** As `tsc` decides. `option` is its `pretty`. */
export function isPretty(directory: string, option: boolean | undefined): boolean {
  if (option !== undefined) return option;
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = process.stdout.isTTY === true;
  if (FORCE_COLOR === undefined && !isTerminal) return false;
  const version = findTool("typescript", directory)?.version ?? "6.0";
  if (!isAtLeast(version, 7, 0)) return !NO_COLOR && (isTerminal || (Boolean(FORCE_COLOR) && isAtLeast(version, 6, 0)));
  return FORCE_COLOR === undefined ? !NO_COLOR && TERM !== "dumb" : ["", "1", "2", "3", "true"].includes(FORCE_COLOR);
}

/** Starts `tsc`. What it prints is shown as it comes, up to the first error. */
export function startTsc(directory: string, args: readonly string[], pretty: boolean): TscProcess {
  // It writes to a pipe, and so would not see our terminal.
  const tsc = new TscProcess(directory, pretty ? [...args, "--pretty"] : args);
  tsc.onOutput = () => void process.stdout.write(tsc.take(settledLength(tsc.unread)));
  return tsc;
}
