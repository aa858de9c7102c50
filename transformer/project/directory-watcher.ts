import { existsSync, readdirSync, watch, type FSWatcher } from "node:fs";

/** An editor's save can be several writes. */
const SETTLE_MS = 100;

/** A new directory has no sources yet, but may get some. */
function withSubdirectories(path: string): string[] {
  const entries = readdirSync(path, { withFileTypes: true });
  const inside = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [path, ...inside.map(({ name }) => `${path}/${name}`)];
}

/** It watches directories, because an editor may save by putting a new file in the old one's place. */
export class DirectoryWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;

  /** `onSettled` is called a moment after the last of a run of changes. */
  constructor(private readonly onSettled: () => void) {}

  readonly schedule = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onSettled, SETTLE_MS);
  };

  /** Those that are watched already are watched anew, because a checkout may have replaced a whole directory. */
  watch(directories: readonly string[]): void {
    const existing = [...new Set(directories)].filter((path) => existsSync(path));
    for (const path of new Set(existing.flatMap(withSubdirectories))) {
      const earlier = this.watchers.get(path);
      this.watchers.set(path, watch(path, this.schedule).on("error", this.schedule));
      earlier?.close();
    }
  }
}
