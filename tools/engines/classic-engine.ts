// TypeScript 5 and 6, the project's own or the one inside ts-morph.

import type * as ts from "typescript";
import { createTransformer } from "../../transformer/attach.js";
import { compilationOf } from "../../transformer/compilation.js";
import type { TypeScript } from "../../transformer/typescript.js";
import type { Files } from "../system/files.js";
import { normalize } from "../system/path-forms.js";
import { SetupError } from "../system/setup-error.js";
import type { CommandLine, Config, Engine, Emitted, OutputFile, OutputKind, Overrides, Program } from "./engine.js";
import { importCallKeeper, importCallsIn } from "./import-calls.js";
import type { Report } from "./report.js";
import { LIBRARY_DIRECTORY } from "./ts-morph.js";

/** A newer TypeScript may know options that ts-morph's does not. */
const UNKNOWN_OPTION = new Set([5023, 5025]);

/** What `program.emit` takes in place of its `emitOnlyDtsFiles`, to leave either kind out. */
const EMIT_ONLY = { javaScript: 0, declarations: 1 } as const;

export class ClassicEngine implements Engine {
  readonly version: string;
  /** By path and by the settings that parsing and binding depend on. */
  private readonly parsed = new Map<string, { readonly file: ts.SourceFile; readonly stamp: string | undefined }>();

  /** `library` is only given for ts-morph's compiler. */
  constructor(
    readonly ts: TypeScript,
    private readonly library?: ReadonlyMap<string, string>,
  ) {
    this.version = ts.version;
  }

  readCommandLine(args: readonly string[]): CommandLine {
    const { ts, library } = this;
    const { options, fileNames, errors } = ts.parseCommandLine(args);
    // `tsc` takes paths from the working directory, through a function that the compiler does not declare.
    const { convertToOptionsWithAbsolutePaths: withAbsolutePaths } = ts as unknown as {
      convertToOptionsWithAbsolutePaths: (given: ts.CompilerOptions, resolve: typeof normalize) => ts.CompilerOptions;
    };
    // The value of an unknown option looks like a file name.
    const isUnsure = library !== undefined && errors.length > 0;
    return {
      options: withAbsolutePaths(options, normalize),
      fileNames: fileNames.filter((name) => !isUnsure || ts.sys.fileExists(name)).map((name) => normalize(name)),
      hasErrors: errors.some(({ code }) => !library || !UNKNOWN_OPTION.has(code)),
    };
  }

  buildInfoPath(options: ts.CompilerOptions): string | undefined {
    return this.ts.getTsBuildInfoEmitOutputFilePath(options);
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
    const projectReferences = config.references.map((path) => ({ path }));
    return this.programOf({ rootNames: roots, options, projectReferences, host: this.createHost(options, files) });
  }

  private programOf(request: ts.CreateProgramOptions, oldProgram?: ts.Program): Program {
    const { ts } = this;
    const program = ts.createProgram({ ...request, ...(oldProgram && { oldProgram }) });
    return {
      get compilation() {
        return compilationOf(ts, program);
      },
      paths: () =>
        program.getSourceFiles().flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : file.fileName)),
      sourceFiles: (paths) => paths.map((path) => program.getSourceFile(path)),
      syntaxErrors: (file) => this.reports(program.getSyntacticDiagnostics(file)),
      emit: (file, keepsImportCalls) => this.emit(program, file, keepsImportCalls),
      outputs: (files, kind) => this.outputs(program, files, kind),
      plainJavaScript: (paths) =>
        this.outputs(
          program,
          paths.map((path) => program.getSourceFile(path)!),
          "javaScript",
        ),
      withEdits: () => this.programOf(request, program),
      dispose() {},
    };
  }

  parse(files: readonly { path: string; text: string }[]): ts.SourceFile[] {
    return files.map(({ path, text }) => this.ts.createSourceFile(path, text, this.ts.ScriptTarget.Latest, true));
  }

  toCommonJs(code: string, esModuleInterop = true): Emitted {
    const { ModuleKind, ScriptTarget } = this.ts;
    const compilerOptions = {
      module: ModuleKind.CommonJS,
      target: ScriptTarget.ESNext,
      esModuleInterop,
      sourceMap: true,
    };
    const { outputText, sourceMapText } = this.ts.transpileModule(code, { fileName: "emitted.js", compilerOptions });
    return { code: outputText, map: sourceMapText! };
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

  private emit(program: ts.Program, file: ts.SourceFile, keepsImportCalls: boolean): Emitted {
    const { ts } = this;
    let code: string | undefined;
    let map = "";
    const write = (path: string, text: string): void => void (path.endsWith(".map") ? (map = text) : (code = text));
    const keepers = keepsImportCalls && importCallsIn(ts, file).length > 0 ? [importCallKeeper(ts)] : [];
    program.emit(file, write, undefined, false, { before: [createTransformer(ts, program), ...keepers] });
    if (code === undefined) throw new Error(`${file.fileName} compiles to no JavaScript`);
    return { code, map };
  }

  private outputs(program: ts.Program, files: readonly ts.SourceFile[], kind: OutputKind): OutputFile[] {
    const transformers = { before: [createTransformer(this.ts, program)] };
    const emit = (file: ts.SourceFile | undefined): Omit<OutputFile, "source">[] => {
      const written: Omit<OutputFile, "source">[] = [];
      const write: ts.WriteFileCallback = (path, text, hasMark) => {
        if (!path.endsWith(".tsbuildinfo")) written.push({ path, text: hasMark ? `\uFEFF${text}` : text });
      };
      program.emit(file, write, undefined, EMIT_ONLY[kind] as unknown as boolean, transformers);
      return written;
    };
    const bundle = program.getCompilerOptions().outFile && files.length > 0 ? emit(undefined) : undefined;
    return files.flatMap((file) => (bundle ?? emit(file)).map((output) => ({ ...output, source: file.fileName })));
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
        const stamp = files.overrides.has(path) ? undefined : files.track(path);
        if (stamp && known?.stamp === stamp) return known.file;
        const text = library?.get(path) ?? files.textOf(path);
        if (text === undefined) return undefined;
        const file = known?.file.text === text ? known.file : ts.createSourceFile(path, text, parseOptions);
        parsed.set(key, { file, stamp });
        return file;
      },
    };
    // As in the editor: a referenced project's types come from its sources, so it need not be built first.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }
}
