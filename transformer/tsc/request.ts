// What a command line asks of `tsc`. The compiler's own parser reads it, but for the few flags that only `-b` takes.

import { existsSync, statSync } from "node:fs";
import type * as ts from "typescript";
import { isAtLeast } from "../project/compiler-package.js";
import type { Config, Engine } from "../project/engine.js";
import { normalize } from "../project/path-forms.js";
import { configAt, nearest } from "../project/paths.js";
import { referencedConfigs } from "./references.js";

export interface Request {
  /** Whether it is `tsc -b`. */
  readonly isBuild: boolean;
  /** Those of the command line, over the tsconfig's unless it is `tsc -b`. */
  readonly options: ts.CompilerOptions;
  /** The arguments without the projects that `-b` is given. */
  readonly flags: readonly string[];
  /** Whether `-b` writes nothing for a project with errors, or for those that need it. */
  readonly stopsOnErrors: boolean;
  /** The projects to build, each after those that it needs, with the command line's options. */
  readonly configs: readonly Config[];
}

/** Why there is nothing for us to compile. */
export type Refusal = "compiles nothing" | "cannot be read";

/** In lower case, since `tsc` ignores case. */
const BUILD_FLAGS: Readonly<Record<string, string>> = {
  v: "verbose",
  verbose: "verbose",
  d: "dry",
  dry: "dry",
  f: "force",
  force: "force",
  clean: "clean",
  stopbuildonerrors: "stopBuildOnErrors",
  builders: "builders",
};

const ONLY_INFORM = ["help", "all", "version", "init", "showConfig", "listFilesOnly"];

function flagName(argument: string | undefined): string | undefined {
  return argument?.startsWith("-") ? argument.replace(/^--?/, "").toLowerCase() : undefined;
}

/** Takes out the flags that have a name in the table, with their values, and says which of them are on. */
function extract(
  args: readonly string[],
  names: Readonly<Record<string, string>>,
): { rest: string[]; on: Set<string> } {
  const rest: string[] = [];
  const on = new Set<string>();
  for (let index = 0; index < args.length; index++) {
    const spelling = flagName(args[index]);
    const name = spelling !== undefined && Object.hasOwn(names, spelling) ? names[spelling] : undefined;
    if (name === undefined) {
      rest.push(args[index]!);
      continue;
    }
    const next = args[index + 1];
    if (next === "true" || next === "false" || name === "builders") index++;
    if (next === "false") on.delete(name);
    else on.add(name);
  }
  return { rest, on };
}

export function withoutWatchFlag(args: readonly string[]): string[] {
  return extract(args, { w: "watch", watch: "watch" }).rest;
}

/** Whether an error has to stop `tsc` from writing the project. */
export function stopsOutput({ stopsOnErrors }: Request, { options }: Config): boolean {
  return !options.noEmit && (options.noEmitOnError === true || stopsOnErrors);
}

function withOptions(config: Config, options: ts.CompilerOptions): Config {
  const merged = Object.entries({ ...config.options, ...options }).filter(([, value]) => value !== null);
  return { ...config, options: Object.fromEntries(merged) };
}

function isFile(path: string | undefined): path is string {
  return path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** As `tsc -b` reads the name of a project. */
function configOfRoot(root: string): string {
  return root.endsWith(".json") || existsSync(root) ? configAt(root) : `${root}/tsconfig.json`;
}

function readBuild(engine: Engine, args: readonly string[]): Request | Refusal {
  const { rest, on } = extract(args.slice(1), BUILD_FLAGS);
  const { options, fileNames: roots, hasErrors } = engine.readCommandLine(rest);
  if (on.has("dry") || on.has("clean") || options.help) return "compiles nothing";
  if (hasErrors) return "cannot be read";
  const paths = (roots.length > 0 ? roots : [normalize(".")]).map(configOfRoot);
  return {
    isBuild: true,
    options,
    flags: args.filter((argument) => !roots.includes(normalize(argument))),
    stopsOnErrors: on.has("stopBuildOnErrors") || !isAtLeast(engine.version, 5, 6),
    configs: referencedConfigs(engine, paths).map((config) => withOptions(config, options)),
  };
}

export function readRequest(engine: Engine, args: readonly string[]): Request | Refusal {
  if (flagName(args[0]) === "b" || flagName(args[0]) === "build") return readBuild(engine, args);
  const { options, fileNames, hasErrors } = engine.readCommandLine(args);
  if (ONLY_INFORM.some((name) => options[name])) return "compiles nothing";
  if (hasErrors) return "cannot be read";
  const path = options.project ? configAt(options.project) : nearest("tsconfig.json", process.cwd());
  const ofFiles = { path: undefined, options: {}, fileNames, references: [], errors: [] };
  const found = fileNames.length > 0 ? ofFiles : isFile(path) ? engine.readConfig(path) : undefined;
  if (found === undefined) return "cannot be read";
  const config = withOptions(found, options);
  return { isBuild: false, options: config.options, flags: args, stopsOnErrors: false, configs: [config] };
}
