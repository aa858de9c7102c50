import { dirname } from "node:path";
import type * as ts from "typescript";
import { analyzeAll } from "../../analyze.js";
import { componentsIn, FRAMEWORKS, scriptOf } from "../../project/components.js";
import { configPathsOf, directoriesOf } from "../../project/config.js";
import type { Program } from "../../project/engine.js";
import { ourReports } from "../../project/our-reports.js";
import { installed } from "../../project/paths.js";
import type { Project } from "../../project/project.js";
import type { Report } from "../../project/report.js";
import { Workspace } from "../../project/workspace.js";
import { isCodePath } from "../../syntax.js";
import { printCount, printReports, refuseFaulty } from "./print.js";
import { watch } from "./watch.js";

/** Gives each component's scripts to the project that they belong to. */
function includeComponents(workspace: Workspace, configPath: string): void {
  const directory = dirname(configPath);
  if (!FRAMEWORKS.some((name) => installed(name, directory))) return;
  const scripts = componentsIn(directory).flatMap((path) => scriptOf(path, workspace.files.textOf(path) ?? "") ?? []);
  for (const { path, text } of scripts) workspace.files.setText(path, text);
  for (const { path } of scripts) workspace.projectOf(path, configPath).include([path]);
}

function checkProject(project: Project): Report[] {
  const program = project.program();
  // In a file that does not parse, nothing else that is said can be trusted.
  const syntaxErrors = program.syntaxErrors();
  if (syntaxErrors.length > 0) return syntaxErrors;
  const files = program.sourceFiles(project.ownPaths().filter(isCodePath)) as ts.SourceFile[];
  analyzeAll(program.compilation, files, false);
  return files.flatMap((file) => ourReports(program.compilation, file, "all"));
}

/** Only derive-fmt's diagnostics: the rest are for `tsc`. */
export async function check(configPath: string, isWatching: boolean): Promise<number> {
  const workspace = new Workspace();
  let checked: Program[] = [];

  /** Those that have sources. */
  function projects(): Project[] {
    const all = workspace.withReferences(configPath);
    refuseFaulty(all.map(({ config }) => config));
    includeComponents(workspace, configPath);
    return all.filter(({ config }) => config.fileNames.length > 0);
  }

  function run(): number {
    const all = projects();
    const count = printReports(all.flatMap(checkProject), process.stdout);
    printCount(count, isWatching);
    checked = all.map((project) => project.program());
    return count;
  }

  function hasChanged(): boolean {
    workspace.refresh();
    const latest = projects().map((project) => project.program());
    return latest.length !== checked.length || latest.some((program, index) => program !== checked[index]);
  }

  function directories(): string[] {
    return [
      ...workspace.withReferences(configPath).flatMap(({ config }) => configPathsOf(config).map(dirname)),
      ...projects().flatMap((project) => [...directoriesOf(project.config), ...project.ownPaths().map(dirname)]),
    ];
  }

  if (!isWatching) return workspace.use(run) > 0 ? 1 : 0;
  return watch({
    run: () => void workspace.use(run),
    hasChanged: () => workspace.use(hasChanged),
    directories: () => workspace.use(directories),
  });
}
