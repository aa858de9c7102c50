import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type * as ts from "typescript";
import { SetupError } from "../setup-error.js";
import { installedVersion, loadCompiler } from "./compiler.js";

/** An absolute path as the compiler spells it. */
export function normalize(path: string): string {
  return resolve(path).replaceAll("\\", "/");
}

export function nearestConfig(directory: string): string | undefined {
  const candidate = join(directory, "tsconfig.json");
  if (existsSync(candidate)) return normalize(candidate);
  return dirname(directory) === directory ? undefined : nearestConfig(dirname(directory));
}

/** As `tsc -p`: a file or its directory, and by default the nearest above the working directory. */
export function locateConfig(path: string | undefined): string {
  if (path === undefined) {
    const found = nearestConfig(process.cwd());
    if (found !== undefined) return found;
    throw new SetupError("no tsconfig.json here or above; run `npx tsc --init`, or name one with -p");
  }
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path;
  if (existsSync(file)) return normalize(file);
  throw new SetupError(`${file} does not exist; name a tsconfig file, or the directory that holds one`);
}

/** TypeScript 6 changed these defaults, and a project that has version 5 installed counts on the old ones. */
function defaultsOfVersion5(options: ts.CompilerOptions): ts.CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget } = loadCompiler().ts;
  const module =
    options.module ?? ((options.target ?? 0) >= ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    module,
    ...(module === ModuleKind.CommonJS && { moduleResolution: ModuleResolutionKind.Node10 }),
  };
}

export function readConfig(path: string): ts.ParsedCommandLine {
  const { ts } = loadCompiler();
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new SetupError(ts.flattenDiagnosticMessageText(messageText, " "));
    },
  })!;
  const { options } = config;
  if (installedVersion("typescript", dirname(path))?.startsWith("5.")) {
    for (const [name, value] of Object.entries(defaultsOfVersion5(options))) options[name] ??= value;
  }
  // What is deprecated is for the project's own TypeScript to say.
  options.ignoreDeprecations = "6.0";
  return config;
}

/** For a bundler's files that no tsconfig is near. */
export function defaultConfig(): ts.ParsedCommandLine {
  return { options: { strict: true, allowImportingTsExtensions: true }, fileNames: [], errors: [] };
}
