import { dirname } from "node:path";
import type * as ts from "typescript";
import { analyzeAll } from "../../transformer/analyses.js";
import type { Finding } from "../../transformer/check/context.js";
import type { Compilation, Settings } from "../../transformer/compilation.js";
import { reportedFindings, passedOverFindings } from "../../transformer/diagnostics.js";
import { isCodePath, userPath } from "../../transformer/syntax.js";
import type { Program } from "../engines/engine.js";
import type { Report } from "../engines/report.js";
import { componentsIn, FRAMEWORKS, scriptOf } from "../project/components.js";
import { markupReports, ourReports, reportOf } from "../project/our-reports.js";
import { possibleUsers } from "../project/possible-users.js";
import type { Project } from "../project/project.js";
import { Workspace } from "../project/workspace.js";
import { installed } from "../system/paths.js";
import { likelyLast, summaryOf } from "./categories.js";
import { fixFiles } from "./fix.js";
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

export interface CheckOptions {
  readonly watch?: boolean;
  readonly untagged?: boolean;
  readonly likely?: boolean;
  readonly fix?: boolean;
}

interface Checked {
  /** In a project with a file that does not parse, nothing else that is said can be trusted. */
  readonly syntaxErrors: readonly Report[];
  readonly compilation: Compilation;
  readonly files: readonly ts.SourceFile[];
}

function checkProject(project: Project, untagged: Settings["untagged"]): Checked {
  const program = project.program();
  const { settings } = program.compilation;
  const compilation = untagged ? { ...program.compilation, settings: { ...settings, untagged } } : program.compilation;
  const syntaxErrors = program.syntaxErrors();
  const paths =
    syntaxErrors.length > 0 ? [] : possibleUsers(project, project.ownPaths().filter(isCodePath), compilation);
  const files = program.sourceFiles(paths) as ts.SourceFile[];
  analyzeAll(compilation, files, false);
  return { syntaxErrors, compilation, files };
}

function reportsOf({ syntaxErrors, compilation, files }: Checked): Report[] {
  return [
    ...syntaxErrors,
    ...files.flatMap((file) => [...ourReports(compilation, file, "all"), ...markupReports(compilation, file)]),
  ];
}

function passedOverIn({ compilation, files }: Checked): Report[] {
  return files.flatMap((file) => passedOverFindings(compilation, file).map((finding) => reportOf(file, finding)));
}

function findingsByPath({ compilation, files }: Checked): [string, Finding[]][] {
  return files.map((file) => [userPath(file.fileName), reportedFindings(compilation, file, "all")]);
}

/** Only derive-fmt's diagnostics: the rest are for `tsc`. */
export async function check(configPath: string, options: CheckOptions): Promise<number> {
  const { watch: isWatching = false } = options;
  const untagged = options.likely ? "likely" : options.untagged === true;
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
    const results = all.map((project) => checkProject(project, untagged));
    const reports = results.flatMap(reportsOf);
    const count = likelyLast(reports).reduce((sum, group) => sum + printReports(group, process.stdout), 0);
    for (const line of summaryOf(reports, results.flatMap(passedOverIn))) console.log(line);
    printCount(count, isWatching);
    checked = all.map((project) => project.program());
    return count;
  }

  function hasChanged(): boolean {
    workspace.refresh();
    const latest = projects().map((project) => project.program());
    return latest.length !== checked.length || latest.some((program, index) => program !== checked[index]);
  }

  if (options.fix) {
    const look = (): Map<string, Finding[]> =>
      new Map(projects().flatMap((project) => findingsByPath(checkProject(project, untagged))));
    console.log(workspace.use(() => fixFiles(workspace.files, look)));
  }
  if (!isWatching) return workspace.use(run) > 0 ? 1 : 0;
  return watch({
    run: () => void workspace.use(run),
    hasChanged: () => workspace.use(hasChanged),
    directories: () => workspace.use(() => workspace.directories()),
  });
}
