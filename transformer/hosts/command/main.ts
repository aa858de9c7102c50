#!/usr/bin/env node
import { SetupError } from "../../project/setup-error.js";
import type * as commands from "./commands.js";
import { tsc } from "./tsc.js";

async function run([command, ...args]: readonly string[]): Promise<number> {
  // The other commands load the whole transformer, which a run of `tsc` with nothing to do is spared.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return command === "tsc" ? tsc(args) : (require("./commands.js") as typeof commands).runCommand();
}

function explain(error: unknown): number {
  const isFromSystem = error instanceof Error && "syscall" in error;
  if (!(error instanceof SetupError) && !isFromSystem) throw error;
  console.error(isFromSystem ? `derive-fmt: ${error.message}` : error.message);
  return 2;
}

// A reader such as `head` may close the pipe early. The output still has to be compiled.
process.stdout.on("error", () => {});
void run(process.argv.slice(2))
  .catch(explain)
  .then((status) => (process.exitCode = status));
