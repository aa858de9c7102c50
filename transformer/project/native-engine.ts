// TypeScript 7.1 and later. It has no hook for transformers, so it is given edited text to emit.

import { dirname } from "node:path";
import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import type { TypeScript } from "../typescript.js";
import { withPlainPipes } from "./bun-pipes.js";
import { ConfigFile } from "./config-file.js";
import type { Config, Engine, Overrides, Program } from "./engine.js";
import { optionOf, withBases } from "./extends.js";
import { readText, type Files } from "./files.js";
import { loadNativeApi, type NativeApi } from "./native-api.js";
import { NativeProgram, reportsOf } from "./native-program.js";
import { configAt, normalize } from "./paths.js";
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
    return (this.running ??= withPlainPipes(() => new this.loaded.sync.API({ cwd: process.cwd() })));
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
    const home = config.path === undefined ? normalize(dirname(roots[0]!)) : dirname(config.path);
    return new NativeProgram(this.ts, this.api, {
      config,
      overrides,
      roots,
      files,
      path: `${home}/tsconfig.derive-fmt.json`,
    });
  }

  parse(path: string, text: string): ts.SourceFile {
    const retained = this.api.createSourceFile(path, text);
    try {
      return retained.sourceFile as never;
    } finally {
      retained.dispose();
    }
  }

  hasDied(error: unknown): boolean {
    const isGone = error instanceof Error && /^(Unexpected EOF|EPIPE|ECONNRESET|EBADF)/.test(error.message);
    if (isGone) this.running = undefined;
    return isGone;
  }
}
