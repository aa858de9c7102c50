import { dirname } from "node:path";
import type * as ts from "typescript";
import { isInstalledFile } from "../../transformer/syntax.js";
import type { Config, Engine, Overrides, Program } from "../engines/engine.js";
import type { Files } from "../system/files.js";
import { installMarksFor, manifestsOf } from "../system/paths.js";
import { Dependencies } from "./dependencies.js";

interface State {
  readonly program: Program;
  readonly dependencies: Dependencies;
  /** That of the files, when the program was made. */
  readonly version: number;
  ownPaths?: readonly string[];
}

/** The program of one tsconfig, for as long as a tool lives. It takes the edits that its files have had, and answers again. */
export class Project {
  private readonly roots: Set<string>;
  private latest: State | undefined;
  /** Set where more than the text of some files has changed. */
  private mustStartAnew = true;

  constructor(
    readonly engine: Engine,
    readonly config: Config,
    private overrides: Overrides,
    readonly files: Files,
  ) {
    this.roots = new Set(config.fileNames);
  }

  lists(path: string): boolean {
    return this.roots.has(path);
  }

  program(): Program {
    return this.state().program;
  }

  get dependencies(): Dependencies {
    return this.state().dependencies;
  }

  /** Takes files in that the tsconfig leaves out, as it often does tests. */
  include(paths: readonly string[]): void {
    for (const path of paths.filter((path) => !this.roots.has(path))) {
      if (!this.mustStartAnew && this.ownPaths().includes(path)) continue;
      this.roots.add(path);
      this.mustStartAnew = true;
    }
  }

  /** For a tool that is given JavaScript files too. */
  allowJavaScript(): void {
    if (this.overrides.allowJs) return;
    this.overrides = { ...this.overrides, allowJs: true };
    this.mustStartAnew = true;
  }

  dispose(): void {
    this.latest?.program.dispose();
  }

  sourceFile(path: string): ts.SourceFile {
    this.include([path]);
    const [file] = this.program().sourceFiles([path]);
    if (file === undefined) throw new Error(`${path} could not be read as a source file`);
    return file;
  }

  /** The program's files that are the user's. */
  ownPaths(): readonly string[] {
    const state = this.state();
    return (state.ownPaths ??= state.program.paths().filter((path) => !isInstalledFile(path) || this.lists(path)));
  }

  /** The same, but none where nobody has needed the program yet. */
  pathsIfRead(): readonly string[] {
    return this.latest === undefined ? [] : this.ownPaths();
  }

  private state(): State {
    const { latest: earlier, files } = this;
    if (earlier !== undefined && !this.mustStartAnew && earlier.version === files.version) return earlier;
    const changed = earlier ? files.changedSince(earlier.version) : [];
    // A file that has come or gone, a package.json and an installed package can each change what an import leads to.
    const isEdit = (path: string): boolean =>
      !isInstalledFile(path) && !path.endsWith("package.json") && files.isEditSince(earlier!.version, path);
    const { version } = files;
    // The new program first, so that the compiler keeps the files that the two share.
    if (earlier !== undefined && !this.mustStartAnew && changed.every(isEdit)) {
      this.latest = { program: earlier.program.withEdits(changed), dependencies: earlier.dependencies, version };
      earlier.dependencies.forget(changed);
    } else {
      const program = this.engine.createProgram(this.config, this.overrides, [...this.roots], files);
      this.latest = { program, dependencies: new Dependencies(this), version };
      this.mustStartAnew = false;
      const manifests = manifestsOf(this.ownPaths());
      for (const path of [...manifests, ...installMarksFor(manifests.map(dirname))]) files.track(path);
    }
    earlier?.program.dispose();
    return this.latest;
  }
}
