#!/usr/bin/env node
import { parseArgs } from "node:util";
import { locateConfig } from "../../project/paths.js";
import { SetupError } from "../../project/setup-error.js";
import { ownVersion } from "../../project/version.js";
import { build } from "./build.js";
import { check } from "./check.js";
import { expand } from "./expand.js";
import { init } from "./init.js";
import { watch } from "./watch.js";

const HELP = `Usage: derive-fmt <command> [options]

Commands:
  init          Add derive-fmt to the tsconfig, and say what to do next
  check         Report mistakes in templates and derives
  build         Type-check the project and emit it, compiled
  expand FILE   Print what FILE compiles to

Options:
  -p, --project PATH   The tsconfig, or its directory (default: the nearest)
  -w, --watch          With check or build: run again when a file changes
  -h, --help           Print this text
  -v, --version        Print the version

Exit status: 0 if all is well, 1 for errors in the code, 2 for a problem with the set-up.
`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function usageError(cause: string): SetupError {
  return new SetupError(`${cause}; see \`derive-fmt --help\``);
}

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.split(/\.\s/)[0]!);
  }
}

function run(): number {
  const { values, positionals } = readArguments();
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${ownVersion()}\n`);
    return 0;
  }
  const [command, ...operands] = positionals;
  if (command === undefined) throw usageError("name a command: init, check, build or expand");
  if (!["init", "check", "build", "expand"].includes(command)) throw usageError(`\`${command}\` is not a command`);
  if (values.watch && (command === "init" || command === "expand"))
    throw usageError("--watch goes with check and build");
  if (command === "expand") {
    if (operands.length !== 1) throw usageError("expand takes one file");
    return expand(operands[0]!, values.project);
  }
  if (operands.length > 0) throw usageError(`${command} takes no file; name the tsconfig with -p`);
  const configPath = locateConfig(values.project);
  if (command === "init") return init(configPath);
  const task = command === "check" ? check(configPath) : build(configPath);
  return values.watch ? watch(task) : task.run() > 0 ? 1 : 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());
try {
  process.exitCode = run();
} catch (error) {
  const isFromFileSystem = error instanceof Error && "syscall" in error;
  if (!(error instanceof SetupError) && !isFromFileSystem) throw error;
  console.error(isFromFileSystem ? `derive-fmt: ${error.message}` : error.message);
  process.exitCode = 2;
}
