import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import { analyze, analyzeAll } from "../analyze.js";
import { supersedes } from "../diagnostics.js";
import { rewriteOf } from "../emit/rewrite.js";
import { toText, type Edited } from "../emit/to-text.js";
import { createCompilation, type Compilation } from "../semantics/index.js";
import { nativeOracle } from "../semantics/native-oracle.js";
import type { TypeScript } from "../typescript.js";
import type { Config, Output, Overrides, Program } from "./engine.js";
import type { Files } from "./files.js";
import { needsTypesToStrip } from "./isolation.js";
import { ourReports } from "./our-reports.js";
import { isInstalledFile } from "./paths.js";
import type { Report } from "./report.js";
import { composed, inlineMapComment, withoutMapComment } from "./source-maps.js";

export interface Request {
  readonly config: Config;
  readonly overrides: Overrides;
  readonly roots: readonly string[];
  readonly files: Files;
  /** Of a tsconfig that exists only in memory, beside the real one, and extends it. */
  readonly path: string;
}

/** After this many files that each needed an edited program, one program is made for all. */
const MOST_SINGLE_PROGRAMS = 3;
const JAVASCRIPT_ONLY = { noCheck: true, noEmitOnError: false, inlineSourceMap: false };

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

export class NativeProgram implements Program {
  readonly compilation: Compilation;
  private readonly snapshot: native.Snapshot;
  private readonly project: native.Project;
  private readonly edits = new Map<ts.SourceFile, Edited | undefined>();
  private whollyEdited: native.Snapshot | undefined;
  private singlePrograms = 0;

  constructor(
    private readonly ts: TypeScript,
    private readonly api: native.API,
    private readonly request: Request,
  ) {
    const { path, files, config, roots } = request;
    for (const root of roots) files.track(root);
    this.snapshot = api.createSnapshot({
      openProjects: [path],
      fileSystem: { kind: "layer", files: { ...Object.fromEntries(files.overrides), [path]: this.configText({}) } },
      fileNotifications: { invalidateAll: true },
    });
    this.project = this.snapshot.getConfiguredProject(path)!;
    for (const name of this.paths()) files.track(name);
    const { plugins, configFilePath } = config.options;
    const options = {
      ...this.project.parsedCommandLine.options,
      plugins,
      configFilePath,
    } as unknown as ts.CompilerOptions;
    this.compilation = createCompilation(ts, options, nativeOracle(ts, api, this.project));
  }

  paths(): readonly string[] {
    return this.project.program
      .getSourceFileNames()
      .filter((path) => !/\/@typescript\/[^/]+\/lib\/lib\.[^/]*d\.ts$|^bundled:/.test(path));
  }

  sourceFiles(paths: readonly string[]): (ts.SourceFile | undefined)[] {
    const { program } = this.project;
    return (
      paths.length === 1
        ? [program.getSourceFile(paths[0]!)]
        : this.api.batch(...paths.map((path) => program.getSourceFile.gen(path)))
    ) as never;
  }

  syntaxErrors(file?: ts.SourceFile): Report[] {
    return this.reports(this.project.program.getSyntacticDiagnostics(file?.fileName));
  }

  emit(file: ts.SourceFile): Output {
    const edited = this.edited(file);
    const { code, map } = needsTypesToStrip(this.compilation, file)
      ? this.emitWithTypes(file)
      : this.emitAlone(file, edited);
    return { code, map: edited ? composed(map, edited.decodedMap(file.fileName)) : map };
  }

  build(): Report[] {
    const { program } = this.project;
    const options = this.compilation.compilerOptions;
    const own = this.ownFiles();
    const errors = this.errors(own);
    if (errors.length > 0 && options.noEmitOnError) return errors;

    // From the edited text, declarations would lose their types.
    const declarations = options.declaration || options.composite ? program.emitToString(2) : undefined;
    const outputs = new Map<string, string>(
      [...(declarations?.outputFiles ?? [])].map(([path, { text }]) => [path, text]),
    );
    errors.push(...this.reports(declarations?.diagnostics ?? []));
    if (errors.length > 0 && options.noEmitOnError) return errors;
    if (!options.emitDeclarationOnly) errors.push(...this.addJavaScript(outputs, own));

    // Nothing is written before all of it is known.
    for (const directory of new Set([...outputs.keys()].map(dirname))) mkdirSync(directory, { recursive: true });
    for (const [path, text] of outputs)
      writeFileSync(path, options.emitBOM && !/^\uFEFF/.test(text) && !path.endsWith(".map") ? `\uFEFF${text}` : text);
    return errors;
  }

  dispose(): void {
    this.whollyEdited?.dispose();
    this.snapshot.dispose();
  }

  private configText(more: Overrides): string {
    const { config, overrides, roots } = this.request;
    const references = config.references.map((path) => ({ path }));
    return JSON.stringify({
      extends: config.path,
      compilerOptions: { ...overrides, ...more },
      files: roots,
      include: [],
      references,
    });
  }

  private reports(diagnostics: readonly native.Diagnostic[]): Report[] {
    return reportsOf(diagnostics, (path) => (path === this.request.path ? undefined : this.request.files.textOf(path)));
  }

  private ownFiles(): ts.SourceFile[] {
    const paths = this.paths().filter((path) => !isInstalledFile(path) && !/\.(d\.[cm]?ts|json)$/.test(path));
    const files = this.sourceFiles(paths) as ts.SourceFile[];
    analyzeAll(this.compilation, files);
    return files;
  }

  /** In `tsc`'s order: each kind is only looked for if there is none of the kind before. */
  private errors(own: readonly ts.SourceFile[]): Report[] {
    const { program } = this.project;
    const syntactic = this.syntaxErrors();
    if (syntactic.length > 0) return syntactic;
    const byPath = new Map<string | undefined, ts.SourceFile>(own.map((file) => [file.fileName, file]));
    const theirs = [
      ...program.getProgramDiagnostics(),
      ...program.getSemanticDiagnostics(),
      ...program.getGlobalDiagnostics(),
    ].filter(
      ({ fileName, code, pos }) =>
        !byPath.has(fileName) || !supersedes(this.compilation, byPath.get(fileName)!, code, pos),
    );
    return [...this.reports(theirs), ...own.flatMap((file) => ourReports(this.compilation, file))];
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

  private edited(file: ts.SourceFile): Edited | undefined {
    if (!this.edits.has(file)) {
      const { ts } = this;
      const { plans } = analyze(this.compilation, file);
      this.edits.set(
        file,
        plans.size > 0 ? toText(ts, file, rewriteOf(ts, file, plans), this.becomesCommonJs(file)) : undefined,
      );
    }
    return this.edits.get(file);
  }

  private withEdits(files: readonly ts.SourceFile[], options?: Overrides): native.Snapshot {
    const texts = files.flatMap((file) =>
      this.edited(file) ? [[file.fileName, this.edited(file)!.code] as const] : [],
    );
    if (options) texts.push([this.request.path, this.configText(options)]);
    // Without `ensurePrograms` it would emit the old text.
    return this.snapshot.update({
      fileSystem: { kind: "layer", files: Object.fromEntries(texts) },
      ensurePrograms: true,
    });
  }

  private programOf(snapshot: native.Snapshot): native.Program {
    return snapshot.getConfiguredProject(this.request.path)!.program;
  }

  private emitAlone(file: ts.SourceFile, edited: Edited | undefined): Output {
    const compilerOptions = { ...this.project.parsedCommandLine.options, configFilePath: undefined } as never;
    const { outputText, sourceMapText } = this.api.transpileModule(edited?.code ?? file.text, {
      fileName: file.fileName,
      compilerOptions,
    });
    return { code: outputText, map: sourceMapText! };
  }

  private emitWithTypes(file: ts.SourceFile): Output {
    if (this.edited(file) && ++this.singlePrograms > MOST_SINGLE_PROGRAMS)
      this.whollyEdited ??= this.withEdits(this.ownFiles());
    const single = this.edited(file) && !this.whollyEdited ? this.withEdits([file]) : undefined;
    const snapshot = single ?? (this.edited(file) ? this.whollyEdited! : this.snapshot);
    const outputs = [...this.programOf(snapshot).getJavaScriptEmit([file.fileName]).outputFiles];
    single?.dispose();
    const [code, map] = [false, true].map(
      (isMap) => outputs.find(([path]) => path.endsWith(".map") === isMap)?.[1].text,
    );
    if (code === undefined) throw new Error(`${file.fileName} compiles to no JavaScript`);
    return { code, map: map! };
  }

  private addJavaScript(outputs: Map<string, string>, own: readonly ts.SourceFile[]): Report[] {
    const { sourceMap, inlineSourceMap } = this.compilation.compilerOptions;
    const { program } = this.project;
    this.api.batch(...own.map(({ fileName }) => program.getSourceFileMetadata.gen(fileName)));
    const snapshot = this.withEdits(own, { ...JAVASCRIPT_ONLY, sourceMap: Boolean(sourceMap || inlineSourceMap) });
    const { outputFiles, diagnostics } = this.programOf(snapshot).emitToString(1);
    snapshot.dispose();

    const edits = new Map(own.map((file) => [file.fileName, this.edited(file)]));
    for (const [path, { text }] of outputFiles) outputs.set(path, text);
    for (const [path, { text, sourceFileName }] of outputFiles) {
      const emitted = outputs.get(`${path}.map`);
      if (emitted === undefined) continue;
      const edited = edits.get(sourceFileName!);
      const map = edited ? composed(emitted, edited.decodedMap(sourceFileName!)) : emitted;
      if (!inlineSourceMap) outputs.set(`${path}.map`, map);
      else outputs.set(path, withoutMapComment(text) + inlineMapComment(map)).delete(`${path}.map`);
    }
    return this.reports(diagnostics);
  }
}
