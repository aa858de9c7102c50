import { dirname } from "node:path";
import type * as ts from "typescript";
import { PACKAGE } from "../typescript.js";
import { ConfigFile } from "./config-file.js";
import type { Config, Engine, Overrides, Program } from "./engine.js";
import { listOf, withBases } from "./extends.js";
import type { Files } from "./files.js";
import { isInstalledFile } from "./paths.js";

/** A script, or a module that adds to the global scope or to another module. */
function mayBeGlobal(text: string): boolean {
  return /\bdeclare\s+(global|module)\b/.test(text) || !/^\s*(import|export)\b(?!\s*\()/m.test(text);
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

  /** The tsconfig and those that it extends. */
  configPaths(): string[] {
    const { path, errors } = this.config;
    if (path === undefined) return [];
    return errors.length > 0 ? [path] : withBases(new ConfigFile(path)).map((config) => config.path);
  }

  /** The directories in which a new file might join the project. */
  directories(): string[] {
    const home = this.config.path && dirname(this.config.path);
    const directories = new Set<string>();
    for (let path of this.config.fileNames) {
      do directories.add((path = dirname(path)));
      while (home && path.startsWith(`${home}/`) && !directories.has(dirname(path)));
    }
    return [...directories];
  }

  /** The user's files whose types can reach this one, itself included: global declarations, and what each imports at any remove. */
  dependenciesOf(path: string): string[] {
    this.sourceFile(path);
    const program = this.program();
    this.globals ??= this.ownPaths().filter((own) => mayBeGlobal(this.files.textOf(own) ?? ""));
    const reached = new Set([path, ...this.globals]);
    for (let wave = [...reached]; wave.length > 0;) {
      const open = wave.filter((own) => !this.imports.has(own));
      const modules = program.compilation.bindings.modulesOf(program.sourceFiles(open) as ts.SourceFile[]);
      open.forEach((own, index) =>
        this.imports.set(
          own,
          [...modules[index]!.values()].flat().filter((to) => !isInstalledFile(to)),
        ),
      );
      wave = wave.flatMap((own) => this.imports.get(own)!).filter((next) => !reached.has(next) && reached.add(next));
    }
    return [...reached];
  }

  /** What to tell the user where the tsconfig lists transformers that only ts-patch would run. */
  skippedTransformers(host: string): string | undefined {
    const entries = listOf(this.config.options.plugins) as ({ transform?: string } | null)[];
    const names = entries.flatMap((entry) =>
      entry?.transform && !entry.transform.includes(PACKAGE) ? entry.transform : [],
    );
    if (names.length === 0) return undefined;
    return `${PACKAGE}: ${host} does not run ${names.join(", ")}, which the tsconfig lists; use ts-patch to run every transformer`;
  }
}
