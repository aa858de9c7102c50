import type * as ts from "typescript";
import { cached } from "../collections.js";
import { reachesGoal } from "../reach.js";
import { isInstalledFile } from "../syntax.js";
import type { Bindings } from "./bindings.js";
import type { Oracle } from "./oracle.js";

/** Answers which files a file imports, at any remove, for values or for types. */
export class Imports {
  private readonly direct = new Map<string, readonly string[]>();
  /** By the file that is looked for. */
  private readonly answers = new Map<ts.SourceFile, Map<string, boolean>>();

  constructor(
    private readonly oracle: Oracle,
    private readonly bindings: Bindings,
  ) {}

  /** Also true of the file itself. */
  reach(file: ts.SourceFile, wanted: ts.SourceFile): boolean {
    // No way to a file of the user's leads through an installed package, which spares reading those.
    const mayLead = (path: string): boolean => isInstalledFile(wanted.fileName) || !isInstalledFile(path);
    const graph = {
      isGoal: (path: string) => path === wanted.fileName,
      next: (path: string) => this.importsOf(path).filter(mayLead),
    };
    return reachesGoal(
      graph,
      file.fileName,
      cached(this.answers, wanted, () => new Map()),
    );
  }

  /** Whether some file imports both. */
  areSeenTogether(first: ts.SourceFile, second: ts.SourceFile): boolean {
    const seesBoth = (file: ts.SourceFile): boolean => this.reach(file, first) && this.reach(file, second);
    return seesBoth(first) || this.oracle.ownFiles().some(seesBoth);
  }

  private importsOf(path: string): readonly string[] {
    return cached(this.direct, path, () => {
      const file = this.oracle.fileAt(path);
      return file ? [...this.bindings.modulesOf([file])[0]!.values()].flat() : [];
    });
  }
}
