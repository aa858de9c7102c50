// The commands in the scripts of a package.json.

import { basename, extname } from "node:path";
import { parse } from "../../bundled/shell.js";

export interface Command {
  /** The name of its script. */
  readonly script: string;
  readonly program: string;
  readonly args: readonly string[];
}

const SEPARATORS = ["&&", "||", ";", "|", "&", "(", ")"];
/** These only start the program that follows. */
const LAUNCHERS = ["npx", "bunx", "cross-env", "env", "c8", "nyc"];

/** Of `node node_modules/jest/bin/jest.js`, the package's name. */
function packageRunBy(args: readonly string[]): string | undefined {
  const path = args.find((argument) => argument.split("/").includes("node_modules"));
  return path && basename(path, extname(path));
}

function commandOf(script: string, words: readonly string[]): Command[] {
  const isPrelude = (word: string): boolean => LAUNCHERS.includes(word) || word.includes("=") || word.startsWith("-");
  const start = words.findIndex((word) => !isPrelude(word));
  if (start < 0) return [];
  const [program, ...args] = words.slice(start) as [string, ...string[]];
  if (["npm", "pnpm", "yarn"].includes(program) && args[0] === "exec") return commandOf(script, args.slice(1));
  if (program === "concurrently")
    return args.filter((line) => line.includes(" ")).flatMap((line) => commandsIn(script, line));
  return [{ script, program: (program === "node" && packageRunBy(args)) || basename(program), args }];
}

function wordsOf(line: string): ReturnType<typeof parse> {
  try {
    return parse(line, (name) => `$${name}`);
  } catch {
    // It is not a POSIX shell's syntax.
    return line.split(" ");
  }
}

export function commandsIn(script: string, line: string): Command[] {
  const commands: string[][] = [[]];
  for (const entry of wordsOf(line)) {
    if (typeof entry === "string") commands.at(-1)!.push(entry);
    else if ("pattern" in entry) commands.at(-1)!.push(entry.pattern);
    else if ("op" in entry && SEPARATORS.includes(entry.op)) commands.push([]);
  }
  return commands.flatMap((words) => commandOf(script, words));
}
