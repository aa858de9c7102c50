// `derive-fmt build`: `derive-fmt tsc` on a project and its references, with source maps and declarations by default.

import { rmSync } from "node:fs";
import { dirname, relative } from "node:path";
import type * as ts from "typescript";
import { isDeclarationPath } from "../../transformer/syntax.js";
import { PACKAGE } from "../../transformer/typescript.js";
import type { Config } from "../engines/engine.js";
import { skippedTransformers } from "../project/config.js";
import { Project } from "../project/project.js";
import { Workspace } from "../project/workspace.js";
import { isAtLeast } from "../system/compiler-package.js";
import { Files } from "../system/files.js";
import { SetupError } from "../system/setup-error.js";
import { TscCommand } from "../tsc/command.js";
import type { Request } from "../tsc/request.js";
import type { Outcome } from "../tsc/run-once.js";
import { printCount, refuseFaulty } from "./print.js";
import { watch } from "./watch.js";

function argumentsFor({ config: { options, path }, engine }: Project): string[] {
  if (options.noEmit && options.outDir === undefined) {
    throw new SetupError(
      `${relative("", path!)} sets "noEmit" and no "outDir"; set "outDir" to build, or run \`derive-fmt check\``,
    );
  }
  // An import of `./a.ts` is only allowed where nothing is emitted, or where it becomes `./a.js`.
  const rewritesImports = options.noEmit && options.allowImportingTsExtensions && isAtLeast(engine.version, 5, 7);
  return [
    ...["--project", path!, "--noEmit", "false"],
    ...(options.sourceMap === undefined && !options.inlineSourceMap ? ["--sourceMap"] : []),
    ...(rewritesImports ? ["--rewriteRelativeImportExtensions"] : []),
  ];
}

/** Where the tsconfig includes its own `outDir`, the last run's declarations would be inputs, which `tsc` never overwrites. */
function removeOwnDeclarations({ config, engine }: Project): void {
  const { outDir, declarationDir = outDir } = config.options;
  const isInside = (path: string): boolean => isDeclarationPath(path) && path.startsWith(`${declarationDir}/`);
  if (declarationDir === undefined || !config.fileNames.some(isInside)) return;
  const sources = config.fileNames.filter((path) => !isInside(path));
  const overrides = { noEmit: false, noEmitOnError: false, declaration: true };
  const project = new Project(engine, { ...config, fileNames: sources }, overrides, new Files());
  const files = project.program().sourceFiles(sources) as ts.SourceFile[];
  for (const { path } of project.program().outputs(files, "declarations")) rmSync(path, { force: true });
  project.dispose();
}

class Build {
  /** Those of the latest run, one for each project. */
  private commands: TscCommand[] = [];
  private configs: readonly Config[] = [];

  constructor(
    private readonly configPath: string,
    private readonly isWatching: boolean,
  ) {}

  /** Prints the errors, and says whether there were any. */
  async run(): Promise<boolean> {
    const workspace = new Workspace();
    const projects = workspace.use(() => workspace.withReferences(this.configPath));
    this.configs = projects.map(({ config }) => config);
    refuseFaulty(this.configs);
    const withSources = projects.filter(({ config }) => config.fileNames.length > 0);
    const argumentLists = withSources.map(argumentsFor);
    this.commands = [];
    const outcomes = [];
    for (const [index, project] of withSources.entries()) {
      const outcome = await this.buildProject(project, argumentLists[index]!);
      process.stdout.write(outcome.outputWithoutCount);
      outcomes.push(outcome);
    }
    const errorCount = outcomes.reduce((sum, outcome) => sum + outcome.errorCount, 0);
    printCount(errorCount, this.isWatching);
    return outcomes.some(({ status }) => status !== 0);
  }

  hasChanged(): boolean {
    const workspace = new Workspace();
    const references = (configs: readonly Config[]): string => configs.map(({ path }) => path).join();
    const projects = workspace.use(() => workspace.withReferences(this.configPath));
    const isSameList = references(projects.map(({ config }) => config)) === references(this.configs);
    return !isSameList || this.commands.some((command) => command.hasChanged());
  }

  directories(): string[] {
    return [
      ...this.configs.map(({ path }) => dirname(path!)),
      ...this.commands.flatMap((command) => command.directories()),
    ];
  }

  private async buildProject(project: Project, args: readonly string[]): Promise<Outcome> {
    const { options, path } = project.config;
    const warning = skippedTransformers(project.config, "`build`");
    if (warning !== undefined) console.error(warning);
    const attempt = async (more: readonly string[]): Promise<{ command: TscCommand; outcome: Outcome }> => {
      const command = new TscCommand(dirname(path!), [...args, ...more], this.isWatching);
      return { command, outcome: await command.run(command.request() as Request) };
    };

    const addsDeclarations = options.declaration === undefined && !options.composite;
    if (addsDeclarations) removeOwnDeclarations(project);
    const first = await attempt(addsDeclarations ? ["--declaration"] : []);
    // Declarations have errors of their own, and a default of ours must not fail a project that `tsc` accepts.
    const last = addsDeclarations && first.outcome.status !== 0 ? await attempt([]) : first;
    if (last.outcome.errorCount < first.outcome.errorCount) {
      console.error(
        `${PACKAGE}: ${relative("", path!)} is built without some of its declarations; set "declaration": true to see why, or false to have none`,
      );
    }
    this.commands.push(last.command);
    return last.outcome;
  }
}

export async function build(configPath: string, isWatching: boolean): Promise<number> {
  const work = new Build(configPath, isWatching);
  if (!isWatching) return (await work.run()) ? 1 : 0;
  return watch({
    run: async () => void (await work.run()),
    hasChanged: () => work.hasChanged(),
    directories: () => work.directories(),
  });
}
