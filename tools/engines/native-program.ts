import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import { analyze, analyzeAll } from "../../transformer/analyses.js";
import { inBatches } from "../../transformer/batches.js";
import { cached } from "../../transformer/collections.js";
import { createCompilation, type Compilation } from "../../transformer/compilation.js";
import { rewriteOf } from "../../transformer/emit/rewrite.js";
import { mayHaveMarkedAlias } from "../../transformer/marks/comments.js";
import { isCodePath, isInstalledFile } from "../../transformer/syntax.js";
import { PACKAGE, type TypeScript } from "../../transformer/typescript.js";
import type { Files } from "../system/files.js";
import { isOurFile } from "../system/manifest.js";
import type { Config, Emitted, OutputFile, OutputKind, Program } from "./engine.js";
import { disguiseImportCalls, importCallsIn } from "./import-calls.js";
import { declaresConstEnum, mayDeclareConstEnum, needsTypesToStrip } from "./isolation.js";
import { areModules } from "./module-facts.js";
import { nativeOracle } from "./native-oracle.js";
import type { Report } from "./report.js";
import { withInlineMapChanged } from "./source-maps.js";
import { toText, type Edited } from "./to-text.js";

export interface Request {
  readonly options: ts.CompilerOptions;
  readonly config: Config;
  readonly roots: readonly string[];
  readonly files: Files;
}

/** After this many files that each needed an edited program, one program is made for all. */
const MOST_SINGLE_PROGRAMS = 3;

const STANDARD_LIBRARY = /\/@typescript\/[^/]+\/lib\/lib\.[^/]*d\.ts$|^bundled:/;

function messageOf({ text, messageChain = [] }: native.Diagnostic, indent = ""): string {
  return [indent + text, ...messageChain.map((next) => messageOf(next, `${indent}  `))].join("\n");
}

export function reportsOf(
  diagnostics: readonly native.Diagnostic[],
  textOf: (path: string) => string | undefined,
): Report[] {
  return diagnostics.map((diagnostic) => {
    const { code, fileName: path, pos: start, end } = diagnostic;
    const text = path && textOf(path);
    return {
      code,
      message: messageOf(diagnostic),
      place: text === undefined ? undefined : { path: path!, text, start, end },
    };
  });
}

function settingsOf(
  { options, config, roots }: Request,
  more: ts.CompilerOptions = {},
): native.CreateSnapshotProgramParams {
  const projectReferences = config.references.map((path) => ({ path, originalPath: path, circular: false })) as never;
  // The compiler would refuse what our entries in `plugins` hold. Type errors are for `tsc` to find.
  const compilerOptions = { ...options, ...more, plugins: undefined, noCheck: true } as never;
  return { rootFiles: roots, compilerOptions, options: { projectReferences } };
}

/** What a file's text may have. Each is read once for both. */
interface Search {
  readonly markedAlias: boolean;
  readonly constEnum: boolean;
}

export class NativeProgram implements Program {
  readonly compilation: Compilation;
  private readonly knownPaths: readonly string[];
  private readonly edits = new Map<ts.SourceFile, Edited | undefined>();
  private whollyEdited: native.Snapshot | undefined;
  private singlePrograms = 0;
  private hasConstEnum: boolean | undefined;

  private constructor(
    private readonly ts: TypeScript,
    private readonly api: native.API,
    private readonly request: Request,
    private readonly snapshot: native.Snapshot,
    private readonly project: native.Project,
    /** By path. It is handed on across edits. */
    private readonly searched = new Map<string, Search>(),
  ) {
    this.knownPaths = project.program.getSourceFileNames().filter((path) => !STANDARD_LIBRARY.test(path));
    for (const path of this.knownPaths) request.files.track(path);
    const oracle = nativeOracle(ts, api, project, () =>
      this.knownPaths.filter((path) => this.searchOf(path).markedAlias),
    );
    this.compilation = createCompilation(ts, request.options, oracle);
  }

  static create(ts: TypeScript, api: native.API, request: Request): NativeProgram {
    const { options, config, files, roots } = request;
    for (const root of roots) files.track(root);
    if (options.runExternalCode === true && config.path !== undefined)
      return NativeProgram.withContentMappers(ts, api, request);
    const snapshot = api.createSnapshot({
      createPrograms: [settingsOf(request)],
      fileSystem: { kind: "layer", files: Object.fromEntries(files.overrides) },
      fileNotifications: { invalidateAll: true },
    });
    return new NativeProgram(ts, api, request, snapshot, snapshot.operation.createdPrograms[0].getProject());
  }

  /** Only a program that comes from a tsconfig runs those. So it is given one that extends the user's, and is not on disk. */
  private static withContentMappers(ts: TypeScript, api: native.API, request: Request): NativeProgram {
    const { config, files } = request;
    const path = `${config.path!}.${PACKAGE}.json`;
    const text = JSON.stringify({
      extends: config.path,
      compilerOptions: { ...config.flagsAsJson, noCheck: true, noEmitOnError: false },
      references: config.references.map((reference) => ({ path: reference })),
    });
    const snapshot = api.createSnapshot({
      openProjects: [path],
      fileSystem: { kind: "layer", files: { ...Object.fromEntries(files.overrides), [path]: text } },
      fileNotifications: { invalidateAll: true },
    });
    return new NativeProgram(ts, api, request, snapshot, snapshot.getConfiguredProject(path)!);
  }

  withEdits(paths: readonly string[]): Program {
    const { ts, api, request, project } = this;
    // A text that has stood in for a file can only be covered by another, so each is given as it is now.
    const snapshot = this.withTexts(Object.fromEntries(paths.map((path) => [path, request.files.textOf(path) ?? ""])));
    for (const path of paths) this.searched.delete(path);
    return new NativeProgram(ts, api, request, snapshot, snapshot.getProject(project.id)!, this.searched);
  }

  paths(): readonly string[] {
    return this.knownPaths;
  }

  sourceFiles(paths: readonly string[]): (ts.SourceFile | undefined)[] {
    // One at a time, a tree comes in binary. In a batch it would be spelt as text, which costs more than the trip.
    return paths.map((path) => this.project.program.getSourceFile(path)) as never;
  }

  syntaxErrors(file?: ts.SourceFile): Report[] {
    const diagnostics = this.project.program.getSyntacticDiagnostics(file?.fileName);
    return reportsOf(diagnostics, (path) => this.request.files.textOf(path));
  }

  emit(file: ts.SourceFile, keepsImportCalls: boolean): Emitted {
    const edited = this.edited(file);
    const { code, map } =
      keepsImportCalls && importCallsIn(this.ts, file).length > 0
        ? this.emitKeepingImportCalls(file, edited?.code ?? file.text)
        : this.emitText(file, edited?.code);
    return { code, map: edited ? edited.mapToSource(map) : map };
  }

  outputs(files: readonly ts.SourceFile[], kind: OutputKind): OutputFile[] {
    if (files.length === 0) return [];
    const { program } = this.project;
    const paths = files.map(({ fileName }) => fileName);
    if (kind === "declarations") return this.listed(program.getDeclarationEmit(paths));

    return inBatches(files).flatMap((batch) => this.javaScriptOf(batch));
  }

  plainJavaScript(paths: readonly string[]): OutputFile[] {
    return inBatches(paths).flatMap((batch) => this.listed(this.project.program.getJavaScriptEmit(batch)));
  }

  dispose(): void {
    this.whollyEdited?.dispose();
    this.snapshot.dispose();
  }

  private listed({ outputFiles }: native.EmitOutput): OutputFile[] {
    return [...outputFiles].map(([path, { text, sourceFileName }]) => ({ source: sourceFileName!, path, text }));
  }

  private ownFiles(): ts.SourceFile[] {
    const paths = this.paths().filter((path) => !isInstalledFile(path) && isCodePath(path));
    const files = this.sourceFiles(paths) as ts.SourceFile[];
    analyzeAll(this.compilation, files);
    return files;
  }

  private becomesCommonJs({ fileName }: ts.SourceFile): boolean {
    const { ModuleKind } = this.ts;
    const { module = ModuleKind.None } = this.compilation.compilerOptions;
    if (module < ModuleKind.Node16 || module > ModuleKind.NodeNext)
      return module === ModuleKind.CommonJS && !/\.m[jt]s$/.test(fileName);
    return (
      (this.project.program.getSourceFileMetadata(fileName)?.impliedNodeFormat as number) ===
      (ModuleKind.CommonJS as number)
    );
  }

  /** Undefined where there is nothing to compile. */
  private edit(file: ts.SourceFile): Edited | undefined {
    const { ts } = this;
    const { plans } = analyze(this.compilation, file);
    if (plans.size === 0) return undefined;
    return toText(ts, file, rewriteOf(ts, file, plans), this.becomesCommonJs(file));
  }

  private edited(file: ts.SourceFile): Edited | undefined {
    if (!this.edits.has(file)) this.edits.set(file, this.edit(file));
    return this.edits.get(file);
  }

  private javaScriptOf(files: readonly ts.SourceFile[]): OutputFile[] {
    this.api.batch(...files.map(({ fileName }) => this.project.program.getSourceFileMetadata.gen(fileName)));
    const edits = new Map(files.map((file) => [file.fileName, this.edit(file)]));
    const texts = [...edits].flatMap(([path, edited]) => (edited ? [[path, edited.code] as const] : []));
    const snapshot = this.withTexts(Object.fromEntries(texts), this.mayIsolate(files));
    const outputs = this.listed(this.programOf(snapshot).getJavaScriptEmit(files.map(({ fileName }) => fileName)));
    snapshot.dispose();

    return outputs.map((output) => {
      const { source, path, text } = output;
      const edited = edits.get(source);
      if (edited === undefined) return output;
      // The compiler's maps describe the edited text.
      const toSource = (map: string): string => edited.mapToSource(map);
      if (path.endsWith(".map")) return { ...output, text: toSource(text) };
      return this.request.options.inlineSourceMap ? { ...output, text: withInlineMapChanged(text, toSource) } : output;
    });
  }

  private withCompiled(files: readonly ts.SourceFile[]): native.Snapshot {
    const texts = files.flatMap((file) =>
      this.edited(file) ? [[file.fileName, this.edited(file)!.code] as const] : [],
    );
    return this.withTexts(Object.fromEntries(texts));
  }

  /**
   * Without `isolatedModules`, emitting checks the type of each property access, in case it is a `const enum`'s member.
   * That takes most of its time. Where there is no such enum, the option changes no module's output.
   */
  private mayIsolate(files: readonly ts.SourceFile[]): boolean {
    const { isolatedModules, verbatimModuleSyntax, runExternalCode } = this.request.options;
    if (isolatedModules || verbatimModuleSyntax || runExternalCode) return false;
    this.hasConstEnum ??= this.sourceFiles(
      this.knownPaths.filter((path) => this.searchOf(path).constEnum && !isOurFile(path)),
    ).some((file) => declaresConstEnum(this.ts, file!));
    return (
      !this.hasConstEnum &&
      areModules(
        this.compilation,
        files.map(({ fileName }) => fileName),
      ).every(Boolean)
    );
  }

  private searchOf(path: string): Search {
    return cached(this.searched, path, () => {
      const text = this.request.files.textOf(path) ?? "";
      return { markedAlias: mayHaveMarkedAlias(text), constEnum: mayDeclareConstEnum(text) };
    });
  }

  private withTexts(files: Record<string, string>, isIsolated = false): native.Snapshot {
    const isolating = { isolatedModules: true, preserveConstEnums: true };
    const reconfigurePrograms = isIsolated
      ? [{ id: this.project.id as never, ...settingsOf(this.request, isolating) }]
      : undefined;
    // Without `ensurePrograms` it would emit the old text.
    return this.snapshot.update({ fileSystem: { kind: "layer", files }, reconfigurePrograms, ensurePrograms: true });
  }

  private programOf(snapshot: native.Snapshot): native.Program {
    return snapshot.getProgram(this.project.id)!;
  }

  private emitKeepingImportCalls(file: ts.SourceFile, text: string): Emitted {
    const parsed = this.api.createSourceFile(file.fileName, text);
    const disguise = disguiseImportCalls(this.ts, parsed.sourceFile as never);
    parsed.dispose();
    const { code, map } = this.emitText(file, disguise.text);
    return { code: disguise.undo(code), map: disguise.undo(map) };
  }

  /** `text` stands in for the file's own. */
  private emitText(file: ts.SourceFile, text: string | undefined): Emitted {
    if (!needsTypesToStrip(this.compilation, file)) return this.emitAlone(file, text ?? file.text);
    if (text === undefined) return this.emitFrom(this.snapshot, file);
    if (text === this.edited(file)?.code && ++this.singlePrograms > MOST_SINGLE_PROGRAMS)
      return this.emitFrom((this.whollyEdited ??= this.withCompiled(this.ownFiles())), file);
    const single = this.withTexts({ [file.fileName]: text });
    const output = this.emitFrom(single, file);
    single.dispose();
    return output;
  }

  private emitAlone(file: ts.SourceFile, text: string): Emitted {
    const compilerOptions = { ...this.request.options, plugins: undefined, configFilePath: undefined } as never;
    const { outputText, sourceMapText } = this.api.transpileModule(text, {
      fileName: file.fileName,
      compilerOptions,
    });
    return { code: outputText, map: sourceMapText! };
  }

  private emitFrom(snapshot: native.Snapshot, file: ts.SourceFile): Emitted {
    const outputs = [...this.programOf(snapshot).getJavaScriptEmit([file.fileName]).outputFiles];
    const [code, map] = [false, true].map(
      (isMap) => outputs.find(([path]) => path.endsWith(".map") === isMap)?.[1].text,
    );
    if (code === undefined) throw new Error(`${file.fileName} compiles to no JavaScript`);
    return { code, map: map! };
  }
}
