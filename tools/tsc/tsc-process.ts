// The project's own `tsc`, as a child process.

import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import module, { createRequire } from "node:module";
import { constants } from "node:os";
import path from "node:path";
import url from "node:url";
import { stopWithThisProcess } from "../system/child-process.js";
import { compilerPackage, findTool, isAtLeast } from "../system/compiler-package.js";

/** TypeScript 7's `bin/tsc` only finds its executable and runs it, which would cost a second start of Node. */
function nativeExecutable(home: string): string | undefined {
  try {
    const finder = createRequire(__filename)(`${home}/lib/getExePath.js`) as { default(modules: object): string };
    return finder.default({ fs, module, path, url });
  } catch {
    return undefined;
  }
}

function commandOf(directory: string): [string, ...string[]] {
  const own = findTool("typescript", directory);
  if (own === undefined)
    return [process.execPath, path.join(__dirname, "ts-morph-tsc.js"), compilerPackage(directory).directory];
  const executable = isAtLeast(own.version, 7, 0) ? nativeExecutable(own.directory) : undefined;
  return executable ? [executable] : [process.execPath, `${own.directory}/bin/tsc`];
}

/** As a shell gives it. */
function statusOf(code: number | null, signal: NodeJS.Signals | null): number {
  return code ?? 128 + (signal ? constants.signals[signal] : 0);
}

/** For a command that compiles nothing, such as `--help`. */
export function runPlainTsc(directory: string, args: readonly string[]): number {
  const [command, ...leading] = commandOf(directory);
  const { status, signal, error } = spawnSync(command, [...leading, ...args], { stdio: "inherit" });
  if (error) throw error;
  return statusOf(status, signal);
}

export class TscProcess {
  readonly startedAt = Date.now();
  /** Its exit status, once all that it printed has been read. */
  readonly ended: Promise<number>;
  /** What it has printed, and nobody has taken yet. */
  unread = "";
  onOutput: (() => void) | undefined;
  private readonly child: ChildProcess;

  constructor(directory: string, args: readonly string[]) {
    const [command, ...leading] = commandOf(directory);
    this.child = spawn(command, [...leading, ...args], { stdio: ["inherit", "pipe", "inherit"] });
    stopWithThisProcess(this.child);
    this.child.stdout!.setEncoding("utf8").on("data", (text: string) => {
      this.unread += text;
      this.onOutput?.();
    });
    this.ended = new Promise((resolve, reject) => {
      this.child.on("error", reject).on("close", (code, signal) => resolve(statusOf(code, signal)));
    });
  }

  take(length = this.unread.length): string {
    const text = this.unread.slice(0, length);
    this.unread = this.unread.slice(length);
    return text;
  }

  stop(): void {
    this.child.kill();
  }
}
