// The editor's workspace folders. Checking a file runs its project's TypeScript, so only files inside them are checked.

import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** Undefined for what is no file on this machine, such as a new tab or one side of a diff. */
function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function below(folder: string, path: string): string | undefined {
  const rest = relative(folder, path);
  return isAbsolute(rest) || rest.split(sep)[0] === ".." ? undefined : rest;
}

export class Folders {
  /** The real path of each, by the editor's. */
  private readonly real = new Map<string, string>();

  add(uri: string): void {
    const path = toPath(uri);
    if (path !== undefined) this.real.set(path, existsSync(path) ? realpathSync.native(path) : path);
  }

  remove(uri: string): void {
    this.real.delete(toPath(uri) ?? "");
  }

  /**
   * The one path of a document, however its folder is spelt: through a link, or with another case of its drive. The
   * compiler resolves an import of a package to such a path. Undefined outside the folders.
   */
  pathOf({ uri }: { readonly uri: string }): string | undefined {
    const path = toPath(uri);
    return path === undefined ? undefined : this.within(path);
  }

  within(path: string): string | undefined {
    for (const [given, real] of this.real) {
      const rest = below(given, path) ?? below(real, path);
      if (rest !== undefined) return join(real, rest);
    }
    return undefined;
  }
}
