import { existsSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname } from "node:path";
import { entriesIn } from "./paths.js";

/** An editor's save can be several writes. */
const SETTLE_MS = 100;
/** A log file may never settle. */
const MAX_WAIT_MS = 1000;

/** A new directory has no sources yet, but may get some. */
function withSubdirectories(path: string): string[] {
  const entries = basename(path) === "node_modules" ? [] : entriesIn(path);
  const inside = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [path, ...inside.map(({ name }) => `${path}/${name}`)];
}

/** A directory that is gone may come back, which the nearest one above it sees. */
function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

/** It watches directories, because an editor may save by putting a new file in the old one's place. */
export class DirectoryWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;
  private firstChangeAt: number | undefined;

  /** `onSettled` is called a moment after the last of a run of changes, and now and then during a long run. */
  constructor(private readonly onSettled: () => void) {}

  readonly schedule = (): void => {
    this.firstChangeAt ??= Date.now();
    if (Date.now() - this.firstChangeAt > MAX_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.firstChangeAt = undefined;
      this.onSettled();
    }, SETTLE_MS);
  };

  /** Those that are watched already are watched anew, because a checkout may have replaced a whole directory. */
  watch(directories: readonly string[]): void {
    const paths = [...new Set(directories)].flatMap((path) =>
      existsSync(path) ? withSubdirectories(path) : nearestExisting(path),
    );
    let isNew = false;
    for (const path of new Set(paths)) {
      const earlier = this.watchers.get(path);
      try {
        this.watchers.set(path, watch(path, this.schedule).on("error", this.schedule));
      } catch (error) {
        if (["EACCES", "EPERM", "ENOENT"].includes((error as NodeJS.ErrnoException).code!)) continue;
        throw error;
      }
      earlier?.close();
      isNew ||= earlier === undefined;
    }
    // A file may have changed after it was read, and before its directory was watched.
    if (isNew) this.schedule();
  }
}
