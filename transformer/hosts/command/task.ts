import type { Project } from "../../project/project.js";
import { formatReports, type Report } from "../../project/report.js";
import { SetupError } from "../../project/setup-error.js";
import type { Workspace } from "../../project/workspace.js";

/** Gives how many it has printed. */
export function printReports(reports: readonly Report[], stream: NodeJS.WriteStream): number {
  const frames = process.env.NO_COLOR ? "frames" : "coloured frames";
  const texts = formatReports(reports, stream.isTTY ? frames : "lines");
  stream.write(texts.join(""));
  return texts.length;
}

function errorCount(count: number): string {
  return `Found ${count} error${count === 1 ? "" : "s"}.`;
}

/** A command that goes through a project and its references, once or on each change. */
export class Task {
  constructor(
    readonly workspace: Workspace,
    private readonly configPath: string,
    private readonly step: (projects: readonly Project[]) => readonly Report[],
    private readonly prepare?: () => void,
  ) {}

  /** With those that only hold references. */
  allProjects(): Project[] {
    return this.workspace.withReferences(this.configPath);
  }

  /** Those that have sources. */
  projects(): Project[] {
    const [fault] = this.allProjects().flatMap(({ config }) => config.errors);
    if (fault !== undefined) throw new SetupError(formatReports([fault], "lines")[0]!.trim());
    this.prepare?.();
    return this.allProjects().filter(({ config }) => config.fileNames.length > 0);
  }

  /** Prints the errors, and returns how many there are. */
  run(isWatching = false): number {
    const count = printReports(
      this.workspace.use(() => this.step(this.projects())),
      process.stdout,
    );
    if (isWatching) console.log(`${errorCount(count)} Watching for file changes.`);
    else if (count > 0 && process.stdout.isTTY) console.log(errorCount(count));
    return count;
  }
}
