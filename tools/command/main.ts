#!/usr/bin/env node
import type * as lsp from "../editors/lsp/index.js";
import { SetupError } from "../system/setup-error.js";
import type * as commands from "./commands.js";
import { tsc } from "./tsc.js";

async function run([command, ...args]: readonly string[]): Promise<number> {
  if (command === "tsc") return tsc(args);
  // The other commands load the whole transformer, which a run of `tsc` with nothing to do is spared.
  /* eslint-disable @typescript-eslint/no-require-imports */
  if (command !== "lsp" || args.includes("--help")) return (require("./commands.js") as typeof commands).runCommand();
  // Editors add arguments of their own, such as `--stdio`.
  (require("../editors/lsp/index.js") as typeof lsp).serve();
  return 0;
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
