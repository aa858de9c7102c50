import type * as ts from "typescript";
import { checkerOf } from "../../semantics/index.js";
import { loadCompiler } from "./compiler.js";
import type { SourceFiles } from "./source-files.js";

/** The program of one tsconfig, renewed when its files change. */
export class Project {
  private readonly roots: Set<string>;
  private latest: ts.Program | undefined;
  private version = -1;
  private imports = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(
    private readonly files: SourceFiles,
    readonly config: ts.ParsedCommandLine,
  ) {
    this.roots = new Set(config.fileNames);
  }

  lists(path: string): boolean {
    return this.roots.has(path);
  }

  program(): ts.Program {
    if (this.latest === undefined || this.version !== this.files.version) {
      const { ts } = loadCompiler();
      const { options, projectReferences = [] } = this.config;
      this.version = this.files.version;
      this.imports = new Map();
      this.latest = ts.createProgram({
        rootNames: [...this.roots],
        options,
        projectReferences,
        host: this.files.createHost(options),
        configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(this.config),
      });
    }
    return this.latest;
  }

  /** Takes the file in if the tsconfig leaves it out, as it often does tests. */
  sourceFile(path: string): ts.SourceFile {
    const isOwn = (file: ts.SourceFile | undefined): boolean =>
      file !== undefined && !this.program().isSourceFileFromExternalLibrary(file);
    if (!this.roots.has(path) && (this.latest === undefined || !isOwn(this.program().getSourceFile(path)))) {
      this.roots.add(path);
      this.latest = undefined;
    }
    const file = this.program().getSourceFile(path);
    if (file === undefined) throw new Error(`${path} could not be read as a source file`);
    return file;
  }

  /** Every file whose types can reach this one, itself included: what it imports at any remove, and global declarations. */
  dependenciesOf(path: string): ts.SourceFile[] {
    const { ts } = loadCompiler();
    const reached = new Set([this.sourceFile(path)]);
    const program = this.program();
    for (const file of program.getSourceFiles()) {
      if (!ts.isExternalModule(file) && !file.fileName.includes("/node_modules/")) reached.add(file);
    }
    for (const file of reached) {
      if (!this.imports.has(file)) this.imports.set(file, checkerOf(ts, program).bindings.importsOf(file));
      for (const imported of this.imports.get(file)!) reached.add(imported);
    }
    return [...reached];
  }
}
