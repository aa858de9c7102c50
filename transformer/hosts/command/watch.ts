import { existsSync, readdirSync, watch as watchDirectory, type FSWatcher } from "node:fs";
import { SetupError } from "../../project/setup-error.js";

/** An editor's save can be several writes. */
const SETTLE_MS = 100;

export interface Watched {
  run(): void | Promise<void>;
  /** Whether an input is not as the latest run found it. A build's own output wakes the watchers too. */
  hasChanged(): boolean;
  /** Where the latest run's inputs are. */
  directories(): readonly string[];
}

/** Runs the work now, and again after each change to a source or a tsconfig. */
export async function watch(work: Watched): Promise<number> {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let latestUpdate = Promise.resolve();
  let hasFailed = false;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void (latestUpdate = latestUpdate.then(update)), SETTLE_MS);
  }

  /** Directories, because an editor may save by putting a new file in the old one's place. Anew, because so may a checkout. */
  function watchInputs(): void {
    const directories = [...new Set(work.directories())].filter((path) => existsSync(path));
    for (const path of new Set(directories.flatMap(withSubdirectories))) {
      const earlier = watchers.get(path);
      watchers.set(path, watchDirectory(path, schedule).on("error", schedule));
      earlier?.close();
    }
  }

  async function run(): Promise<void> {
    await work.run();
    watchInputs();
    // A file in a directory that was not watched yet may have changed during the run.
    schedule();
  }

  async function update(): Promise<void> {
    try {
      if (work.hasChanged() || hasFailed) await run();
      else watchInputs();
      hasFailed = false;
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      hasFailed = true;
      console.error(error.message);
    }
  }

  // Its reader has gone, as `head` does. A run that is under way still ends, so that no output stays uncompiled.
  process.stdout.once("error", () => void latestUpdate.then(() => process.exit(0)));
  await (latestUpdate = run());
  return 0;
}

/** A new directory has no sources yet, but may get some. */
function withSubdirectories(path: string): string[] {
  const entries = readdirSync(path, { withFileTypes: true });
  const inside = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [path, ...inside.map(({ name }) => `${path}/${name}`)];
}
