// TypeScript 7's API reads and writes the descriptors of its child's pipes, which Bun does not expose.

import childProcess from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

function openPipe(path: string): { read: number; write: number } {
  childProcess.execFileSync("mkfifo", [path]);
  // Opening one end waits for the other, unless both are open already.
  const both = openSync(path, constants.O_RDWR);
  const ends = { read: openSync(path, constants.O_RDONLY), write: openSync(path, constants.O_WRONLY) };
  closeSync(both);
  return ends;
}

/** Runs `start`, giving the process that it spawns named pipes in place of Bun's own. */
export function withPlainPipes<Result>(start: () => Result): Result {
  if (!process.versions.bun || process.platform === "win32") return start();
  const { spawn } = childProcess;
  const streamOf = (fd: number): object => ({ _handle: { fd }, pause() {}, unref() {}, destroy: () => closeSync(fd) });
  childProcess.spawn = ((command: string, args: string[]) => {
    const directory = mkdtempSync(join(tmpdir(), "derive-fmt-"));
    const [input, output] = [openPipe(join(directory, "in")), openPipe(join(directory, "out"))];
    rmSync(directory, { recursive: true });
    const child = spawn(command, args, { stdio: [input.read, output.write, "inherit"] });
    closeSync(input.read);
    closeSync(output.write);
    return {
      stdin: streamOf(input.write),
      stdout: streamOf(output.read),
      kill: () => child.kill(),
      unref: () => child.unref(),
    };
  }) as never;
  try {
    return start();
  } finally {
    childProcess.spawn = spawn;
  }
}
