// TypeScript 7.1 and later. It has no hook for transformers, so it is given edited text to emit.

import type { ChildProcess } from "node:child_process";
import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import type { TypeScript } from "../typescript.js";
import { withPlainPipes } from "./bun-pipes.js";
import { stopWithThisProcess } from "./child-process.js";
import { ConfigFile } from "./config-file.js";
import type { CommandLine, Config, Engine, Output, Overrides, Program } from "./engine.js";
import { optionOf, withBases } from "./extends.js";
import { readText, type Files } from "./files.js";
import { loadNativeApi, type NativeApi } from "./native-api.js";
import { NativeProgram, reportsOf } from "./native-program.js";
import { configAt } from "./paths.js";
import { SetupError } from "./setup-error.js";

export class NativeEngine implements Engine {
  readonly ts: TypeScript;
  private readonly loaded: NativeApi;
  private running: native.API | undefined;

  constructor(
    directory: string,
    readonly version: string,
  ) {
    this.loaded = loadNativeApi(directory);
    this.ts = this.loaded.ts;
  }

  private get api(): native.API {
    if (this.running === undefined) {
      this.running = withPlainPipes(() => new this.loaded.sync.API({ cwd: process.cwd() }));
      // The API does not offer its process, which only notices that we are gone once it has answered its question.
      const child = (this.running as unknown as { client?: { channel?: { child?: ChildProcess } } }).client?.channel
        ?.child;
      if (child !== undefined) stopWithThisProcess(child);
    }
    return this.running;
  }

  readCommandLine(args: readonly string[]): CommandLine {
    const { options, fileNames, raw = {}, errors } = this.api.parseCommandLine(args);
    const unset = Object.entries(raw as object).filter(([, value]) => value === null);
    return { options: { ...options, ...Object.fromEntries(unset) } as never, fileNames, hasErrors: errors.length > 0 };
  }

  buildInfoPath(options: ts.CompilerOptions): string | undefined {
    return this.api.getTsBuildInfoEmitOutputFilePath({ ...options, plugins: undefined } as never);
  }

  readConfig(path: string): Config {
    if (readText(path) === undefined) throw new SetupError(`Cannot read file '${path}'.`);
    const { options, fileNames, projectReferences = [], errors } = this.api.parseConfigFile(path);
    const plugins = errors.length === 0 ? optionOf(withBases(new ConfigFile(path)), "plugins") : undefined;
    return {
      path,
      options: { ...options, configFilePath: path, plugins } as never,
      fileNames,
      references: projectReferences.map((reference) => configAt(reference.path)),
      errors: reportsOf(errors, readText),
    };
  }

  createProgram(config: Config, overrides: Overrides, roots: readonly string[], files: Files): Program {
    const options = { ...config.options, ...this.optionsOf(overrides) };
    return NativeProgram.create(this.ts, this.api, { options, references: config.references, roots, files });
  }

  parse(files: readonly { path: string; text: string }[]): ts.SourceFile[] {
    const { api } = this;
    const retained = api.batch(...files.map(({ path, text }) => api.createSourceFile.gen(path, text)));
    const trees = retained.map(({ sourceFile }) => sourceFile);
    api.batch(...retained.map(({ dispose }) => dispose.gen()));
    return trees as never;
  }

  toCommonJs(code: string): Output {
    const compilerOptions = this.optionsOf({ module: "commonjs", target: "esnext", sourceMap: true }) as never;
    const { outputText, sourceMapText } = this.api.transpileModule(code, { fileName: "emitted.js", compilerOptions });
    return { code: outputText, map: sourceMapText! };
  }

  hasDied(error: unknown): boolean {
    const isGone = error instanceof Error && /^(Unexpected EOF|EPIPE|ECONNRESET|EBADF)/.test(error.message);
    if (isGone) this.running = undefined;
    return isGone;
  }

  /** As the compiler holds them. One that is unset is undefined. */
  private optionsOf(overrides: Overrides): ts.CompilerOptions {
    const names = Object.keys(overrides);
    if (names.length === 0) return {};
    const json = { compilerOptions: overrides, files: [] };
    const options = this.api.parseJsonConfigFileContent(json, { configDirectory: process.cwd() }).options as never;
    return Object.fromEntries(names.map((name) => [name, options[name]]));
  }
}
