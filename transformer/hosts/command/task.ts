import type * as ts from "typescript";
import { loadCompiler } from "../project/compiler.js";
import type { Project } from "../project/project.js";
import { formatDiagnostics } from "../project/report.js";
import type { Workspace } from "../project/workspace.js";
import { SetupError } from "../setup-error.js";

export function printDiagnostics(diagnostics: readonly ts.Diagnostic[], stream: NodeJS.WriteStream): void {
  const frames = process.env.NO_COLOR ? "frames" : "coloured frames";
  stream.write(formatDiagnostics(diagnostics, stream.isTTY ? frames : "lines"));
}

function errorCount(count: number): string {
  return `Found ${count} error${count === 1 ? "" : "s"}.`;
}

const UNKNOWN_OPTION = new Set([5023, 5025]);

/** A command that goes through a project and its references, once or on each change. */
export class Task {
  constructor(
    readonly workspace: Workspace,
    readonly configPath: string,
    private readonly step: (project: Project) => readonly ts.Diagnostic[],
  ) {}

  projects(): Project[] {
    return this.workspace.withReferences(this.configPath);
  }

  /** Prints the errors, and returns how many there are. */
  run(isWatching = false): number {
    const { ts } = loadCompiler();
    const projects = this.projects();
    // A newer TypeScript may know options that ts-morph's does not.
    const configErrors = projects.flatMap(({ config }) => ts.getConfigFileParsingDiagnostics(config));
    const fault = configErrors.find(({ code }) => !UNKNOWN_OPTION.has(code));
    if (fault !== undefined) throw new SetupError(formatDiagnostics([fault], "lines").trim());

    const found = projects.flatMap((project) => (project.config.fileNames.length > 0 ? this.step(project) : []));
    const diagnostics = ts.sortAndDeduplicateDiagnostics(found.filter(({ code }) => !UNKNOWN_OPTION.has(code)));
    printDiagnostics(diagnostics, process.stdout);
    if (isWatching) console.log(`${errorCount(diagnostics.length)} Watching for file changes.`);
    else if (diagnostics.length > 0 && process.stdout.isTTY) console.log(errorCount(diagnostics.length));
    return diagnostics.length;
  }
}
