// What the hosts need of a compiler. classic-engine.ts and native-engine.ts each provide it.

import type * as ts from "typescript";
import type { Compilation } from "../../transformer/compilation.js";
import type { TypeScript } from "../../transformer/typescript.js";
import type { Files } from "../system/files.js";
import type { Report } from "./report.js";

/** Compiler options as a tsconfig spells them. Null unsets one. */
export type Overrides = Readonly<Record<string, unknown>>;

export interface Config {
  /** The options that a command line has laid over the tsconfig's, as a tsconfig would spell them. */
  readonly flagsAsJson?: object | undefined;
  /** Undefined for files that no tsconfig is near. */
  readonly path: string | undefined;
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  /** The tsconfigs that it refers to. */
  readonly references: readonly string[];
  readonly errors: readonly Report[];
}

/** The arguments of `tsc`, but for those that only go with `-b`. */
export interface CommandLine {
  /** The options as a tsconfig would spell them. Only needed under `--runExternalCode`. */
  readonly asJson?: object | undefined;
  /** Null unsets an option of the tsconfig's. */
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly hasErrors: boolean;
}

/** What `tsc` writes for a source: its JavaScript, or its declarations; each with its map. */
export type OutputKind = "javaScript" | "declarations";

export interface OutputFile {
  readonly source: string;
  readonly path: string;
  readonly text: string;
}

export interface Emitted {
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
  /** The file as JavaScript, compiled. `keepsImportCalls` leaves `import()` as it is in CommonJS too. */
  emit(file: ts.SourceFile, keepsImportCalls: boolean): Emitted;
  /** The files that `tsc` writes for these, with our uses compiled. Nothing is written. */
  outputs(files: readonly ts.SourceFile[], kind: OutputKind): OutputFile[];
  /** The same for files that have no uses, which need not be looked at. */
  plainJavaScript(paths: readonly string[]): OutputFile[];
  /** The program after edits to the text of these files. It shares with this one all that they leave as it was. */
  withEdits(paths: readonly string[]): Program;
  dispose(): void;
}

export interface Engine {
  readonly ts: TypeScript;
  readonly version: string;
  readCommandLine(args: readonly string[]): CommandLine;
  readConfig(path: string): Config;
  /** Undefined if `tsc` keeps none under these options. */
  buildInfoPath(options: ts.CompilerOptions): string | undefined;
  createProgram(config: Config, overrides: Overrides, roots: readonly string[], files: Files): Program;
  /** Syntax trees that belong to no program. */
  parse(files: readonly { readonly path: string; readonly text: string }[]): ts.SourceFile[];
  /** JavaScript that is an ES module, as CommonJS. */
  toCommonJs(code: string, esModuleInterop: boolean | undefined): Emitted;
  /** Whether the error means that the compiler's process is gone. The engine then starts another when it is next used. */
  hasDied(error: unknown): boolean;
}
