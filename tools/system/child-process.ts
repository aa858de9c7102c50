import { spawn, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";

/**
 * Left alone, a compiler would work on after this process has ended, and `tsc` would write uncompiled code. A handler for
 * signals would have to wait while we plan, and SIGKILL runs none. So a shell waits on a pipe from us, and stops the child
 * if that closes early. Windows ends a process's children by itself.
 */
export function stopWithThisProcess(child: ChildProcess): void {
  if (process.platform === "win32" || child.pid === undefined) return;
  // On SIGTERM, the process of TypeScript 7's API would first finish what it is doing.
  const watcher = spawn("/bin/sh", ["-c", 'read _ || kill -9 "$0"', `${child.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  // Some containers have no shell.
  watcher.on("error", () => process.once("exit", () => child.kill()));
  watcher.stdin.on("error", () => {});
  watcher.unref();
  // Else Jest's `--detectOpenHandles` would blame the pipe.
  (watcher.stdin as Socket).unref();
  child.once("exit", () => watcher.stdin.end("\n"));
}
