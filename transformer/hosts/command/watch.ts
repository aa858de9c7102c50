import { existsSync, readdirSync, watch as watchDirectory, type FSWatcher } from "node:fs";
import { dirname } from "node:path";
import type { Program } from "../../project/engine.js";
import { SetupError } from "../../project/setup-error.js";
import type { Task } from "./task.js";

/** An editor's save can be several writes. */
const SETTLE_MS = 100;

/** Runs the task now, and again after each change to a source or a tsconfig. */
export function watch(task: Task): number {
  const { workspace } = task;
  const watchers = new Map<string, FSWatcher>();
  let programs: Program[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  }

  /** Directories, because an editor may save by putting a new file in the old one's place. Anew, because so may a checkout. */
  function watchInputs(): void {
    const directories = new Set([
      ...task.allProjects().flatMap((project) => project.configPaths().map(dirname)),
      ...task.projects().flatMap((project) => [...project.directories(), ...project.ownPaths().map(dirname)]),
    ]);
    for (const path of new Set([...directories].filter((path) => existsSync(path)).flatMap(withSubdirectories))) {
      const earlier = watchers.get(path);
      watchers.set(path, watchDirectory(path, schedule).on("error", schedule));
      earlier?.close();
    }
  }

  function refresh(): boolean {
    workspace.refresh();
    const latest = task.projects().map((project) => project.program());
    watchInputs();
    // A build's own output wakes the watchers too.
    const isSame = latest.length === programs.length && latest.every((program, index) => program === programs[index]);
    programs = latest;
    return !isSame;
  }

  function update(): void {
    try {
      if (workspace.use(refresh)) task.run(true);
    } catch (error) {
      if (!(error instanceof SetupError) || watchers.size === 0) throw error;
      programs = [];
      console.error(error.message);
    }
  }

  update();
  return 0;
}

/** A new directory has no sources yet, but may get some. */
function withSubdirectories(path: string): string[] {
  const entries = readdirSync(path, { withFileTypes: true });
  const inside = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [path, ...inside.map(({ name }) => `${path}/${name}`)];
}
