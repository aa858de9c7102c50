import { statSync } from "node:fs";
import type * as ts from "typescript";
import { LIBRARY_DIRECTORY, loadCompiler } from "./compiler.js";

interface Entry {
  readonly stamp: string;
  readonly text: string | undefined;
  /** By the settings that parsing and binding depend on. */
  readonly parsed: Map<string, ts.SourceFile>;
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats === undefined ? "" : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}

/** Files, read and parsed once for all the programs of a workspace. */
export class SourceFiles {
  /** Goes up whenever a file that was read has changed. */
  version = 0;
  private readonly entries = new Map<string, Entry>();

  textOf(path: string): string | undefined {
    return this.entry(path).text;
  }

  /** Stands in for the file's text until the file changes. A bundler's earlier plugin may have rewritten it. */
  setText(path: string, text: string): void {
    if (this.textOf(path) === text.replace(/^\uFEFF/, "")) return;
    this.entries.set(path, { stamp: stampOf(path), text, parsed: new Map() });
    this.version++;
  }

  /** Forgets those of the files that have changed on disk. Installed packages are taken not to. */
  refresh(paths: Iterable<string> = this.entries.keys()): void {
    for (const path of paths) {
      const entry = this.entries.get(path);
      if (entry === undefined || path.includes("/node_modules/") || entry.stamp === stampOf(path)) continue;
      this.entries.delete(path);
      this.version++;
    }
  }

  createHost(options: ts.CompilerOptions): ts.CompilerHost {
    const { ts, library } = loadCompiler();
    const { target, moduleDetection, module, jsx, strict, alwaysStrict } = options;
    const settings = JSON.stringify([target, moduleDetection, module, jsx, strict, alwaysStrict]);
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getDefaultLibLocation: () => LIBRARY_DIRECTORY,
      getDefaultLibFileName: () => `${LIBRARY_DIRECTORY}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (path) => library.has(path) || ts.sys.fileExists(path),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getSourceFile: (path, parseOptions) => {
        const { text, parsed } = this.entry(path);
        const key = settings + (typeof parseOptions === "object" ? parseOptions.impliedNodeFormat : "");
        if (text !== undefined && !parsed.has(key)) parsed.set(key, ts.createSourceFile(path, text, parseOptions));
        return parsed.get(key);
      },
    };
    // As in the editor: a referenced project's types come from its sources, so it need not be built first.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }

  private entry(path: string): Entry {
    let entry = this.entries.get(path);
    if (entry === undefined) {
      const { ts, library } = loadCompiler();
      entry = { stamp: stampOf(path), text: library.get(path) ?? ts.sys.readFile(path), parsed: new Map() };
      this.entries.set(path, entry);
    }
    return entry;
  }
}
