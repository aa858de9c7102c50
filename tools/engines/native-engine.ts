// TypeScript 7.1 and later. It has no hook for transformers, so it is given edited text to emit.

import type { ChildProcess } from "node:child_process";
import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import type { TypeScript } from "../../transformer/typescript.js";
import { withPlainPipes } from "../system/bun-pipes.js";
import { stopWithThisProcess } from "../system/child-process.js";
import { ConfigFile } from "../system/config-file.js";
import { optionOf, withBases } from "../system/extends.js";
import type { Files } from "../system/files.js";
import { configAt } from "../system/paths.js";
import { SetupError } from "../system/setup-error.js";
import { readText } from "../system/text-file.js";
import type { CommandLine, Config, Engine, Emitted, Overrides, Program } from "./engine.js";
import { loadNativeApi, type NativeApi } from "./native-api.js";
import { NativeProgram, reportsOf } from "./native-program.js";

const SHORT_FLAGS: Readonly<Record<string, string>> = { target: "-t", module: "-m" };

/** The parser gives a number for a value such as `es2020`, and only the arguments still have its name. */
function inTsconfigForm(names: readonly string[], options: ts.CompilerOptions, args: readonly string[]): object {
  const spelt = (name: string): string => {
    const index = args.findLastIndex((each) =>
      [`--${name.toLowerCase()}`, SHORT_FLAGS[name]].includes(each.toLowerCase()),
    );
    if (index < 0)
      throw new SetupError(`with --runExternalCode, pass --${name} on the command line, or put it in the tsconfig`);
    return args[index + 1]!;
  };
  const valueOf = (name: string): unknown => {
    if (name === "lib") return spelt(name).split(",");
    return typeof options[name] === "number" && !/^\d/.test(spelt(name)) ? spelt(name) : options[name];
  };
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

export class NativeEngine implements Engine {
  readonly ts: TypeScript;
  private readonly loaded: NativeApi;
  private running: native.API | undefined;
  private runExternalCode = false;

  constructor(
    directory: string,
    readonly version: string,
  ) {
    this.loaded = loadNativeApi(directory);
    this.ts = this.loaded.ts;
  }

  private get api(): native.API {
    if (this.running === undefined) {
      this.running = withPlainPipes(
        () => new this.loaded.sync.API({ cwd: process.cwd(), runExternalCode: this.runExternalCode }),
      );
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
    const all = { ...options, ...Object.fromEntries(unset) } as unknown as ts.CompilerOptions;
    if (all.runExternalCode === true && !this.runExternalCode) {
      // The compiler's process takes this option only at its start.
      this.api.close();
      [this.running, this.runExternalCode] = [undefined, true];
    }
    const asJson = this.runExternalCode ? inTsconfigForm(Object.keys(raw as object), all, args) : undefined;
    return { options: all, asJson, fileNames, hasErrors: errors.length > 0 };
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
    return NativeProgram.create(this.ts, this.api, { options, config, roots, files });
  }

  parse(files: readonly { path: string; text: string }[]): ts.SourceFile[] {
    const { api } = this;
    const retained = api.batch(...files.map(({ path, text }) => api.createSourceFile.gen(path, text)));
    const trees = retained.map(({ sourceFile }) => sourceFile);
    api.batch(...retained.map(({ dispose }) => dispose.gen()));
    return trees as never;
  }

  toCommonJs(code: string): Emitted {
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
