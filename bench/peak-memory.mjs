// The most memory that a command and all its child processes hold at one time. Only Linux is asked.

import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const SAMPLE_MS = 5;

export function kilobytesOfTree(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + kilobytesOfTree(child), own);
  } catch {
    // It has ended since its parent listed it.
    return 0;
  }
}

/** In kilobytes, of Node run with these arguments. */
export async function peakMemory(directory, ...args) {
  if (process.platform !== "linux") return NaN;
  const child = spawn(process.execPath, args, { cwd: directory, stdio: "ignore" });
  let peak = 0;
  for (; child.exitCode === null && child.signalCode === null; await setTimeout(SAMPLE_MS))
    peak = Math.max(peak, kilobytesOfTree(child.pid));
  return peak;
}
