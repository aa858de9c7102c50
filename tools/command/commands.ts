// The commands that take our own options.

import { parseArgs } from "node:util";
import { ownManifest } from "../system/manifest.js";
import { locateConfig } from "../system/paths.js";
import { SetupError } from "../system/setup-error.js";
import { build } from "./build.js";
import { check } from "./check.js";
import { expand } from "./expand.js";
import { init } from "./init/index.js";

const HELP = `Usage: derive-fmt <command> [options]

Commands:
  init          Add derive-fmt to the tsconfig, and say what to do next
  tsc ARGS      Run the project's tsc, with derive-fmt's uses checked and compiled
  check         Report mistakes in templates and derives
  build         As tsc on a project and its references, with source maps and declarations
  expand FILE   Print what FILE compiles to
  lsp           Run the language server, on standard input and output

Options, for all but tsc, which takes its own, and lsp:
  -p, --project PATH   The tsconfig, or its directory (default: the nearest)
  -w, --watch          With check or build: run again when a file changes
      --untagged       With check: also check templates without a tag, and + with a string
      --likely         With --untagged: report only the likely bugs, and count the rest
      --fix            With check: apply every fix that is sure to be safe
  -h, --help           Print this text
  -v, --version        Print the version

Exit status: 0 if all is well, 1 for errors in the code, 2 for a problem with the set-up.
That of \`derive-fmt tsc\` is tsc's.
`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  untagged: { type: "boolean" },
  likely: { type: "boolean" },
  fix: { type: "boolean" },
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

export function runCommand(): number | Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${ownManifest().version}\n`);
    return 0;
  }
  const [command, ...operands] = positionals;
  if (command === undefined) throw usageError("name a command: init, tsc, check, build, expand or lsp");
  if (command === "tsc" || command === "lsp") throw usageError(`put ${command} first, and its options after it`);
  if (!["init", "check", "build", "expand"].includes(command)) throw usageError(`\`${command}\` is not a command`);
  if (values.watch && (command === "init" || command === "expand"))
    throw usageError("--watch goes with check and build");
  if ((values.untagged || values.likely || values.fix) && command !== "check")
    throw usageError("--untagged, --likely and --fix go with check");
  if (values.fix && values.watch) throw usageError("--fix runs once, and does not go with --watch");
  if (command === "expand") {
    if (operands.length !== 1) throw usageError("expand takes one file");
    return expand(operands[0]!, values.project);
  }
  if (operands.length > 0) throw usageError(`${command} takes no file; name the tsconfig with -p`);
  if (command === "init") return init(values.project);
  const configPath = locateConfig(values.project);
  return command === "check" ? check(configPath, values) : build(configPath, values.watch === true);
}
