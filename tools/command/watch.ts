import { DirectoryWatcher } from "../system/directory-watcher.js";
import { SetupError } from "../system/setup-error.js";

export interface Watched {
  run(): void | Promise<void>;
  /** Whether an input is not as the latest run found it. A build's own output wakes the watchers too. */
  hasChanged(): boolean;
  /** Where the latest run's inputs are. */
  directories(): readonly string[];
}

/** Runs the work now, and again after each change to a source or a tsconfig. */
export async function watch(work: Watched): Promise<number> {
  let latestUpdate = Promise.resolve();
  let hasFailed = false;
  const watcher = new DirectoryWatcher(() => void (latestUpdate = latestUpdate.then(update)));

  async function run(): Promise<void> {
    await work.run();
    watcher.watch(work.directories());
    // A file in a directory that was not watched yet may have changed during the run.
    watcher.schedule();
  }

  async function update(): Promise<void> {
    try {
      if (work.hasChanged() || hasFailed) await run();
      else watcher.watch(work.directories());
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
