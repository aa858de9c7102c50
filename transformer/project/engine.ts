// What the hosts need of a compiler. classic-engine.ts and native-engine.ts each provide it.

import type * as ts from "typescript";
import type { Compilation } from "../semantics/index.js";
import type { TypeScript } from "../typescript.js";
import type { Files } from "./files.js";
import type { Report } from "./report.js";

/** Compiler options as a tsconfig spells them. Null unsets one. */
export type Overrides = Readonly<Record<string, unknown>>;

export interface Config {
  /** Undefined for files that no tsconfig is near. */
  readonly path: string | undefined;
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  /** The tsconfigs that it refers to. */
  readonly references: readonly string[];
  readonly errors: readonly Report[];
}

export interface Output {
  readonly code: string;
  readonly map: string;
}

/** A project at one moment. */
export interface Program {
  readonly compilation: Compilation;
  /** All but the standard library. */
  paths(): readonly string[];
  /** Undefined for a path that the program does not have. */
  sourceFiles(paths: readonly string[]): (ts.SourceFile | undefined)[];
  syntaxErrors(file?: ts.SourceFile): Report[];
  /** The file as JavaScript, compiled. */
  emit(file: ts.SourceFile): Output;
  /** Checks and writes the whole project as `tsc` would, compiled. Gives its errors and ours. */
  build(): Report[];
  dispose(): void;
}

export interface Engine {
  readonly ts: TypeScript;
  readonly version: string;
  readConfig(path: string): Config;
  createProgram(config: Config, overrides: Overrides, roots: readonly string[], files: Files): Program;
  /** A syntax tree that belongs to no program. */
  parse(path: string, text: string): ts.SourceFile;
  /** Whether the error means that the compiler's process is gone. The engine then starts another when it is next used. */
  hasDied(error: unknown): boolean;
}
