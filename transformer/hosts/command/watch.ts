import type * as ts from "typescript";
import { loadCompiler } from "../project/compiler.js";
import { SetupError } from "../setup-error.js";
import type { Task } from "./task.js";

/** An editor's save can be several writes. */
const SETTLE_MS = 100;

/** Runs the task now, and again after each change to a source or a tsconfig. */
export function watch(task: Task): number {
  const { sys } = loadCompiler().ts;
  const watchers = new Map<string, ts.FileWatcher>();
  let programs: ts.Program[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  }

  function watchInputs(): void {
    for (const project of task.projects()) {
      const { options, wildcardDirectories = {} } = project.config;
      const extended = (options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
      const sources = project
        .program()
        .getSourceFiles()
        .map(({ fileName }) => fileName);
      for (const path of [options.configFilePath as string, ...extended, ...sources]) {
        if (!watchers.has(path) && !path.includes("/node_modules/")) watchers.set(path, sys.watchFile!(path, schedule));
      }
      for (const path of Object.keys(wildcardDirectories)) {
        if (!watchers.has(path)) watchers.set(path, sys.watchDirectory!(path, schedule, true));
      }
    }
  }

  function update(): void {
    try {
      task.workspace.refresh();
      const latest = task.projects().map((project) => project.program());
      // A build's own output wakes the watchers too.
      if (latest.length === programs.length && latest.every((program, index) => program === programs[index])) return;
      programs = latest;
      watchInputs();
      task.run(true);
    } catch (error) {
      if (!(error instanceof SetupError) || watchers.size === 0) throw error;
      programs = [];
      console.error(error.message);
    }
  }

  update();
  return 0;
}
