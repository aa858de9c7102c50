import { stampOf } from "./paths.js";
import { readText } from "./text-file.js";

/** What the projects of a workspace have read, and the texts that stand in for files. */
export class Files {
  /** Goes up whenever a file that was read has changed. */
  version = 0;
  readonly overrides = new Map<string, string>();
  private readonly stamps = new Map<string, string>();
  /** For each file that has changed, the version that its latest change made. */
  private readonly changedAt = new Map<string, number>();
  /** The same, where a file has come or gone. */
  private readonly cameOrWentAt = new Map<string, number>();

  /** Notes the file's present stamp, unless an earlier one is noted, and gives the one that is. */
  track(path: string): string {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    return this.stamps.get(path)!;
  }

  textOf(path: string): string | undefined {
    this.track(path);
    return this.overrides.get(path) ?? readText(path);
  }

  /** Stands in for the file until it changes: an editor's unsaved text, or what an earlier plugin has made of it. */
  setText(path: string, text: string): void {
    this.refresh([path]);
    const earlier = this.textOf(path);
    if (earlier === text) return;
    this.overrides.set(path, text);
    this.noteChange(path, earlier !== undefined);
  }

  /** From now on, the file is what is on disk. */
  dropText(path: string): void {
    if (this.overrides.delete(path)) this.noteChange(path, stampOf(path) !== "");
  }

  /** Looks which of the files have changed on disk. */
  refresh(paths: Iterable<string> = this.stamps.keys()): void {
    for (const path of paths) {
      const earlier = this.stamps.get(path);
      const stamp = earlier === undefined ? earlier : stampOf(path);
      if (stamp === earlier) continue;
      this.stamps.set(path, stamp!);
      this.overrides.delete(path);
      this.noteChange(path, earlier !== "" && stamp !== "");
    }
  }

  changedSince(version: number): string[] {
    return [...this.changedAt].flatMap(([path, at]) => (at > version ? path : []));
  }

  /** Whether a file that has changed was there all the time. */
  isEditSince(version: number, path: string): boolean {
    return (this.cameOrWentAt.get(path) ?? 0) <= version;
  }

  private noteChange(path: string, isEdit: boolean): void {
    this.changedAt.set(path, ++this.version);
    if (!isEdit) this.cameOrWentAt.set(path, this.version);
  }
}
