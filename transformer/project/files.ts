import { readFileSync } from "node:fs";
import { isInstalledFile, stampOf } from "./paths.js";

/** As `tsc` reads a file: UTF-8, or UTF-16 after a byte-order mark. Undefined if there is none. */
export function readText(path: string): string | undefined {
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch {
    return undefined;
  }
  const mark = bytes.toString("hex", 0, 2);
  if (mark !== "fffe" && mark !== "feff") return bytes.toString().replace(/^\uFEFF/, "");
  const units = bytes.subarray(2, bytes.length & ~1);
  return (mark === "feff" ? units.swap16() : units).toString("utf16le");
}

/** What the projects of a workspace have read, and the texts that stand in for files. */
export class Files {
  /** Goes up whenever a file that was read has changed. */
  version = 0;
  readonly overrides = new Map<string, string>();
  private readonly stamps = new Map<string, string>();

  /** Notes the file's present state, unless an earlier one is noted. Installed packages are taken not to change. */
  track(path: string): void {
    if (!this.stamps.has(path) && !isInstalledFile(path)) this.stamps.set(path, stampOf(path));
  }

  textOf(path: string): string | undefined {
    this.track(path);
    return this.overrides.get(path) ?? readText(path);
  }

  /** Stands in for the file until it changes: an editor's unsaved text, or what an earlier plugin has made of it. */
  setText(path: string, text: string): void {
    this.refresh([path]);
    if (this.textOf(path) === text) return;
    this.overrides.set(path, text);
    this.version++;
  }

  /** Forgets those of the files that have changed on disk. */
  refresh(paths: Iterable<string> = this.stamps.keys()): void {
    for (const path of paths) {
      const stamp = this.stamps.get(path);
      if (stamp === undefined || stamp === stampOf(path)) continue;
      this.stamps.delete(path);
      this.overrides.delete(path);
      this.version++;
    }
  }
}
