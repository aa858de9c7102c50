import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";
import type { Config, Engine, Overrides, Program } from "./engine.js";
import type { Files } from "./files.js";
import { isInstalledFile } from "./paths.js";

/** `declare global`, `declare module "other"` or `export as namespace`. */
function addsToOtherFiles(ts: TypeScript, file: ts.SourceFile): boolean {
  const { moduleAugmentations } = file as unknown as { moduleAugmentations: readonly unknown[] };
  return moduleAugmentations.length > 0 || file.statements.some(ts.isNamespaceExportDeclaration);
}

/** The program of one tsconfig, renewed when its files change. */
export class Project {
  private readonly roots: Set<string>;
  private latest: Program | undefined;
  private version = -1;
  private imports = new Map<string, readonly string[]>();
  private globals: readonly string[] | undefined;

  constructor(
    readonly engine: Engine,
    readonly config: Config,
    private overrides: Overrides,
    private readonly files: Files,
  ) {
    this.roots = new Set(config.fileNames);
  }

  lists(path: string): boolean {
    return this.roots.has(path);
  }

  program(): Program {
    if (this.latest === undefined || this.version !== this.files.version) {
      const earlier = this.latest;
      // The new one first, so that the compiler keeps the files that the two share.
      this.latest = this.engine.createProgram(this.config, this.overrides, [...this.roots], this.files);
      this.version = this.files.version;
      this.imports = new Map();
      this.globals = undefined;
      earlier?.dispose();
    }
    return this.latest;
  }

  /** Takes files in that the tsconfig leaves out, as it often does tests. */
  include(paths: readonly string[]): void {
    const isCurrent = this.latest !== undefined && this.version === this.files.version;
    for (const path of paths.filter((path) => !this.roots.has(path))) {
      if (isCurrent && !isInstalledFile(path) && this.latest!.sourceFiles([path])[0]) continue;
      this.roots.add(path);
      this.version = -1;
    }
  }

  /** For a tool that is given JavaScript files too. */
  allowJavaScript(): void {
    if (this.overrides.allowJs) return;
    this.overrides = { ...this.overrides, allowJs: true };
    this.version = -1;
  }

  dispose(): void {
    this.latest?.dispose();
  }

  sourceFile(path: string): ts.SourceFile {
    this.include([path]);
    const [file] = this.program().sourceFiles([path]);
    if (file === undefined) throw new Error(`${path} could not be read as a source file`);
    return file;
  }

  /** The program's files that are the user's. */
  ownPaths(): string[] {
    return this.program()
      .paths()
      .filter((path) => !isInstalledFile(path));
  }

  /** Those of the files whose types any other can have without importing them. */
  globalsAmong(paths: readonly string[]): string[] {
    const program = this.program();
    const areModules = program.compilation.bindings.areModules(paths);
    // A module without these words cannot add anything, which spares fetching most syntax trees.
    const mayAdd = (path: string): boolean => /global|module|namespace/.test(this.files.textOf(path) ?? "");
    const modules = program.sourceFiles(paths.filter((path, index) => areModules[index] && mayAdd(path)));
    return [
      ...paths.filter((_, index) => !areModules[index]),
      ...modules.flatMap((file) => (addsToOtherFiles(this.engine.ts, file!) ? file!.fileName : [])),
    ];
  }

  /** For each of the files, those that it imports, for values or for types. */
  importsOf(paths: readonly string[]): (readonly string[])[] {
    const program = this.program();
    const open = paths.filter((path) => !this.imports.has(path));
    const modules = program.compilation.bindings.modulesOf(program.sourceFiles(open) as ts.SourceFile[]);
    open.forEach((path, index) => this.imports.set(path, [...modules[index]!.values()].flat()));
    return paths.map((path) => this.imports.get(path)!);
  }

  /** The user's files whose types can reach this one, itself included: global declarations, and what each imports at any remove. */
  dependenciesOf(path: string): string[] {
    this.sourceFile(path);
    this.globals ??= this.globalsAmong(this.ownPaths());
    const reached = new Set([path, ...this.globals]);
    for (let wave = [...reached]; wave.length > 0;) {
      const imported = this.importsOf(wave).flat();
      wave = imported.filter((next) => !isInstalledFile(next) && !reached.has(next) && reached.add(next));
    }
    return [...reached];
  }
}
