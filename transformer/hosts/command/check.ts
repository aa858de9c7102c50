import { dirname } from "node:path";
import type * as ts from "typescript";
import { analyzeAll } from "../../analyze.js";
import { componentsIn, scriptOf } from "../../project/components.js";
import { ourReports } from "../../project/our-reports.js";
import { installed } from "../../project/paths.js";
import type { Project } from "../../project/project.js";
import type { Report } from "../../project/report.js";
import { Workspace } from "../../project/workspace.js";
import { Task } from "./task.js";

/** Gives each Vue or Svelte component's scripts to the project that they belong to. */
function includeComponents(workspace: Workspace, configPath: string): void {
  const directory = dirname(configPath);
  if (!installed("vue", directory) && !installed("svelte", directory)) return;
  const scripts = componentsIn(directory).flatMap((path) => scriptOf(path, workspace.files.textOf(path) ?? "") ?? []);
  for (const { path, text } of scripts) workspace.files.setText(path, text);
  for (const { path } of scripts) workspace.projectOf(path, configPath).include([path]);
}

function checkProject(project: Project): Report[] {
  const program = project.program();
  // In a file that does not parse, nothing else that is said can be trusted.
  const syntaxErrors = program.syntaxErrors();
  if (syntaxErrors.length > 0) return syntaxErrors;
  const files = program.sourceFiles(
    project.ownPaths().filter((path) => !/\.(d\.[cm]?ts|json)$/.test(path)),
  ) as ts.SourceFile[];
  analyzeAll(program.compilation, files, false);
  return files.flatMap((file) => ourReports(program.compilation, file));
}

/** Only derive-fmt's diagnostics: the rest are for `tsc`. */
export function check(configPath: string): Task {
  const workspace = new Workspace();
  return new Task(
    workspace,
    configPath,
    (projects) => projects.flatMap(checkProject),
    () => includeComponents(workspace, configPath),
  );
}
