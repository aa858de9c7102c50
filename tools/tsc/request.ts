// What a command line asks of `tsc`. The compiler's own parser reads it, but for the few flags that only `-b` takes.

import { existsSync, statSync } from "node:fs";
import type * as ts from "typescript";
import type { CommandLine, Config, Engine } from "../engines/engine.js";
import { isAtLeast } from "../system/compiler-package.js";
import { normalize } from "../system/path-forms.js";
import { configAt, nearest } from "../system/paths.js";
import { referencedConfigs } from "./references.js";
import { expandResponseFiles, type Expanded } from "./response-files.js";

export interface Request {
  /** Whether it is `tsc -b`. */
  readonly isBuild: boolean;
  /** Those of the command line, over the tsconfig's unless it is `tsc -b`. */
  readonly options: ts.CompilerOptions;
  /** The arguments without the projects that `-b` is given. */
  readonly flags: readonly string[];
  readonly responseFiles: readonly string[];
  /** Whether `-b` skips the projects that need one with errors. */
  readonly skipsDependents: boolean;
  /** Whether it also writes nothing for that one, as it does before TypeScript 5.6. */
  readonly skipsFaulty: boolean;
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
    const isOff = next === "false" || next === "null";
    if (isOff || next === "true" || name === "builders") index++;
    if (isOff) on.delete(name);
    else on.add(name);
  }
  return { rest, on };
}

export function withoutWatchFlag(args: readonly string[]): string[] {
  return extract(expandResponseFiles(args).args, { w: "watch", watch: "watch" }).rest;
}

/** Whether an error has to stop `tsc` from writing the project. */
export function stopsOutput({ skipsFaulty }: Request, { options }: Config): boolean {
  return !options.noEmit && (options.noEmitOnError === true || skipsFaulty);
}

/** Whether `tsc` must not start before we know the project's errors. */
export function waitsForErrors(request: Request, config: Config): boolean {
  return stopsOutput(request, config) || (request.skipsDependents && !config.options.noEmit);
}

/**
 * The flag under which `tsc` checks and writes declarations as usual, but leaves the JavaScript to us. Undefined where
 * there is none: `-b` gives its flags to every project, and so they must all have declarations, or none.
 */
export function flagAgainstJavaScript({ configs, skipsFaulty }: Request): string | undefined {
  const all = configs.filter(({ fileNames }) => fileNames.length > 0).map(({ options }) => options);
  if (
    all.some(({ noEmit, emitDeclarationOnly, listEmittedFiles }) => noEmit || emitDeclarationOnly || listEmittedFiles)
  )
    return undefined;
  const declaring = all.filter(({ declaration, composite }) => declaration ?? composite);
  if (declaring.length === all.length) return "--emitDeclarationOnly";
  // `-b` only takes this flag from TypeScript 5.6 on.
  return declaring.length === 0 && !skipsFaulty ? "--noEmit" : undefined;
}

function withOptions(config: Config, { options, asJson }: CommandLine): Config {
  const merged = Object.entries({ ...config.options, ...options }).filter(([, value]) => value !== null);
  return { ...config, options: Object.fromEntries(merged), flagsAsJson: asJson };
}

function isFile(path: string | undefined): path is string {
  return path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** As `tsc -b` reads the name of a project. */
function configOfRoot(root: string): string {
  return root.endsWith(".json") || existsSync(root) ? configAt(root) : `${root}/tsconfig.json`;
}

function readBuild(engine: Engine, { args, paths: responseFiles }: Expanded): Request | Refusal {
  const { rest, on } = extract(args.slice(1), BUILD_FLAGS);
  const given = engine.readCommandLine(rest);
  const { options, fileNames: roots, hasErrors } = given;
  if (on.has("dry") || on.has("clean") || options.help) return "compiles nothing";
  if (hasErrors) return "cannot be read";
  const isOld = !isAtLeast(engine.version, 5, 6);
  const paths = (roots.length > 0 ? roots : [normalize(".")]).map(configOfRoot);
  // If `tsc` builds all the same, it has not taken these arguments for projects.
  if (!paths.some(isFile)) return "cannot be read";
  return {
    isBuild: true,
    options,
    flags: args.filter((argument) => !roots.includes(normalize(argument))),
    responseFiles,
    skipsDependents: on.has("stopBuildOnErrors") || isOld,
    skipsFaulty: isOld,
    configs: referencedConfigs(engine, paths).map((config) => withOptions(config, given)),
  };
}

export function readRequest(engine: Engine, args: readonly string[]): Request | Refusal {
  const expanded = expandResponseFiles(args);
  if (flagName(args[0]) === "b" || flagName(args[0]) === "build") return readBuild(engine, expanded);
  const given = engine.readCommandLine(args);
  const { options, fileNames, hasErrors } = given;
  if (ONLY_INFORM.some((name) => options[name])) return "compiles nothing";
  if (hasErrors) return "cannot be read";
  const path = options.project ? configAt(options.project) : nearest("tsconfig.json", process.cwd());
  const ofFiles = { path: undefined, options: {}, fileNames, references: [], errors: [] };
  const found = fileNames.length > 0 ? ofFiles : isFile(path) ? engine.readConfig(path) : undefined;
  if (found === undefined) return "cannot be read";
  const config = withOptions(found, given);
  return {
    isBuild: false,
    options: config.options,
    flags: args,
    responseFiles: expanded.paths,
    skipsDependents: false,
    skipsFaulty: false,
    configs: [config],
  };
}
