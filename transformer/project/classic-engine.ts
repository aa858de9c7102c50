// TypeScript 5 and 6, the project's own or the one inside ts-morph.

import type * as ts from "typescript";
import { attach, createTransformer } from "../attach.js";
import { compilationOf } from "../semantics/index.js";
import type { TypeScript } from "../typescript.js";
import type { Config, Engine, Output, Overrides, Program } from "./engine.js";
import type { Files } from "./files.js";
import { isInstalledFile } from "./paths.js";
import type { Report } from "./report.js";
import { SetupError } from "./setup-error.js";

/** Where ts-morph's standard library appears to be. It holds the files in memory. */
export const LIBRARY_DIRECTORY = "/node_modules/typescript/lib";

/** A newer TypeScript may know options that ts-morph's does not. */
const UNKNOWN_OPTION = new Set([5023, 5025]);

export class ClassicEngine implements Engine {
  readonly version: string;
  /** By path and by the settings that parsing and binding depend on. */
  private readonly parsed = new Map<string, ts.SourceFile>();

  /** `library` is only given for ts-morph's compiler. */
  constructor(
    readonly ts: TypeScript,
    private readonly library?: ReadonlyMap<string, string>,
  ) {
    this.version = ts.version;
  }

  readConfig(path: string): Config {
    const { ts } = this;
    const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new SetupError(ts.flattenDiagnosticMessageText(messageText, " "));
      },
    })!;
    const errors = ts
      .getConfigFileParsingDiagnostics(config)
      .filter(({ code }) => !this.library || !UNKNOWN_OPTION.has(code));
    const references = (config.projectReferences ?? []).map(ts.resolveProjectReferencePath);
    return { path, options: config.options, fileNames: config.fileNames, references, errors: this.reports(errors) };
  }

  createProgram(config: Config, overrides: Overrides, roots: readonly string[], files: Files): Program {
    const { ts } = this;
    const options = { ...config.options, ...ts.convertCompilerOptionsFromJson(overrides, "/").options };
    for (const [name, value] of Object.entries(overrides)) if (value === null) delete options[name];
    // It is not enumerable, and gives errors in options their place.
    Object.defineProperty(options, "configFile", { value: config.options.configFile });
    // What is deprecated is for the project's own TypeScript to say.
    if (this.library) options.ignoreDeprecations = "6.0";
    const program = ts.createProgram({
      rootNames: roots,
      options,
      projectReferences: config.references.map((path) => ({ path })),
      host: this.createHost(options, files),
    });
    return {
      get compilation() {
        return compilationOf(ts, program);
      },
      paths: () =>
        program.getSourceFiles().flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : file.fileName)),
      sourceFiles: (paths) => paths.map((path) => program.getSourceFile(path)),
      syntaxErrors: (file) => this.reports(program.getSyntacticDiagnostics(file)),
      emit: (file) => this.emit(program, file),
      build: () => this.reports([...ts.getPreEmitDiagnostics(attach(ts, program)), ...program.emit().diagnostics]),
      dispose() {},
    };
  }

  parse(path: string, text: string): ts.SourceFile {
    return this.ts.createSourceFile(path, text, this.ts.ScriptTarget.Latest, true);
  }

  hasDied(): boolean {
    return false;
  }

  private reports(diagnostics: readonly ts.Diagnostic[]): Report[] {
    return diagnostics.map(({ code, messageText, file, start = 0, length = 0 }) => ({
      code,
      message: this.ts.flattenDiagnosticMessageText(messageText, "\n"),
      place: file && { path: file.fileName, text: file.text, start, end: start + length },
    }));
  }

  private emit(program: ts.Program, file: ts.SourceFile): Output {
    let code: string | undefined;
    let map = "";
    const write = (path: string, text: string): void => void (path.endsWith(".map") ? (map = text) : (code = text));
    program.emit(file, write, undefined, false, { before: [createTransformer(this.ts, program)] });
    if (code === undefined) throw new Error(`${file.fileName} compiles to no JavaScript`);
    return { code, map };
  }

  private createHost(options: ts.CompilerOptions, files: Files): ts.CompilerHost {
    const { ts, library, parsed } = this;
    const { target, moduleDetection, module, jsx, strict, alwaysStrict } = options;
    const settings = JSON.stringify([target, moduleDetection, module, jsx, strict, alwaysStrict]);
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      ...(library && {
        getDefaultLibLocation: () => LIBRARY_DIRECTORY,
        getDefaultLibFileName: () => `${LIBRARY_DIRECTORY}/${ts.getDefaultLibFileName(options)}`,
      }),
      fileExists: (path) => library?.has(path) === true || files.overrides.has(path) || ts.sys.fileExists(path),
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      getSourceFile(path, parseOptions) {
        const key = `${path} ${settings} ${typeof parseOptions === "object" ? parseOptions.impliedNodeFormat : ""}`;
        const known = parsed.get(key);
        const isSettled = known !== undefined && isInstalledFile(path) && !files.overrides.has(path);
        const text = isSettled ? known.text : (library?.get(path) ?? files.textOf(path));
        if (text === undefined) return undefined;
        if (known?.text !== text) parsed.set(key, ts.createSourceFile(path, text, parseOptions));
        return parsed.get(key);
      },
    };
    // As in the editor: a referenced project's types come from its sources, so it need not be built first.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }
}
