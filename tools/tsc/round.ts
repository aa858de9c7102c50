// Our part in one run of `tsc`, over all its projects.

import { dirname, relative } from "node:path";
import { isInstalledFile } from "../../transformer/syntax.js";
import type { Engine } from "../engines/engine.js";
import { formatReports } from "../engines/report.js";
import { configPathsOf, directoriesOf } from "../project/config.js";
import { isAtLeast } from "../system/compiler-package.js";
import { SetupError } from "../system/setup-error.js";
import { stampsOf, type RunLedger, type Stamps } from "./ledger.js";
import { errorsOf, merged, messagesOf, type Message } from "./messages.js";
import { ProjectBuild } from "./project-build.js";
import { flagAgainstJavaScript, stopsOutput, waitsForErrors, type Request } from "./request.js";
import { summaryOf } from "./summary.js";

/** What has become of one project in a run. */
type Fate = "sound" | "written despite errors" | "stopped by errors" | "skipped";

function expectOutputs(build: ProjectBuild): void {
  const [missing] = build.missingOutputs();
  if (missing === undefined) return;
  throw new SetupError(
    `tsc has not written ${relative("", missing)}, so its output may be elsewhere, and uncompiled; name the tsconfig by its full path with -p`,
  );
}

export class Round {
  readonly builds: readonly ProjectBuild[];
  /** Whether a later round will want this one's ledger. */
  readonly isRepeated: boolean;
  /**
   * More flags for `tsc`. Beside a watcher, a program may be restarted at any write, so no uncompiled file should ever be
   * on disk. These flags then keep `tsc` from writing JavaScript, and we write all of it.
   */
  readonly tscFlags: readonly string[];
  private readonly configs: Stamps;

  constructor(
    private readonly engine: Engine,
    readonly request: Request,
    readonly isPretty: boolean,
    earlier: RunLedger | undefined,
    isWatching: boolean,
  ) {
    const { configs, responseFiles, isBuild, options } = request;
    const referenced = configs.flatMap(({ references }) => references);
    this.configs = stampsOf([...configs.flatMap(configPathsOf), ...referenced, ...responseFiles]);
    this.isRepeated = isWatching || isBuild || Boolean(options.incremental ?? options.composite);
    const flag = isWatching ? flagAgainstJavaScript(request) : undefined;
    this.tscFlags = flag === undefined ? [] : [flag];
    const duties = { keepsLedger: this.isRepeated, writesAllJavaScript: flag !== undefined };
    this.builds = configs
      .filter(({ fileNames }) => fileNames.length > 0)
      .map((config) => new ProjectBuild(engine, config, earlier?.projects[config.path ?? ""], duties));
  }

  get checksFirst(): boolean {
    return this.builds.some((build) => waitsForErrors(this.request, build.config));
  }

  get hasErrors(): boolean {
    return this.builds.some(({ reports }) => reports.length > 0);
  }

  get ledger(): RunLedger {
    const { configs, checksFirst, builds, request } = this;
    const projects = builds.flatMap(({ config, ledger }) => (ledger ? [[config.path ?? "", ledger] as const] : []));
    return {
      configs,
      pretty: request.options.pretty as boolean | undefined,
      startsAtOnce: !checksFirst && !request.options.watch,
      projects: Object.fromEntries(projects),
    };
  }

  /** Checks the projects that `tsc` has to wait for, and gives those that have errors of ours. */
  findBlocked(): ProjectBuild[] {
    const strict = this.builds.filter((build) => waitsForErrors(this.request, build.config));
    for (const build of strict) build.check();
    return strict.filter(({ reports }) => reports.length > 0);
  }

  /** While `tsc` runs. Only the first project is sure to import nothing that it is about to write. */
  workAhead(): void {
    const [first] = this.builds;
    if (first !== undefined && !waitsForErrors(this.request, first.config)) first.check();
  }

  /** Compiles what `tsc` has written since `startedAt`, but for the projects that it was kept from. */
  finish(
    theirs: readonly Message[],
    hasFailed: boolean,
    startedAt: number,
    unbuilt: readonly ProjectBuild[] = [],
  ): void {
    const errors = errorsOf(theirs);
    // Without a place, an error is about the options or the arguments, and `tsc` may not have built at all.
    const mayNotHaveBuilt = hasFailed && (errors.length === 0 || errors.some(({ place }) => place === undefined));
    const blocking = new Set<string | undefined>();
    const fateOf = (build: ProjectBuild): Fate => {
      const { config } = build;
      if (unbuilt.includes(build) || config.references.some((path) => blocking.has(path))) return "skipped";
      const hasErrors = build.reports.length > 0 || errors.some((error) => build.isConcernedBy(error));
      if (!hasErrors) return "sound";
      return stopsOutput(this.request, config) ? "stopped by errors" : "written despite errors";
    };
    this.builds.forEach((build, index) => {
      build.checkAgain(index > 0);
      const fate = fateOf(build);
      if (fate === "skipped" || (fate !== "sound" && this.request.skipsDependents)) blocking.add(build.config.path);
      if (fate === "skipped" || fate === "stopped by errors") return build.finish(true, startedAt);
      build.finish(mayNotHaveBuilt && this.tscFlags.length === 0, startedAt);
      // An incremental `tsc` does not write again what has been deleted.
      if (!hasFailed && !this.isRepeated) expectOutputs(build);
    });
  }

  /** `tsc`'s messages, without the errors that ours stand in for. */
  remaining(theirs: readonly Message[]): Message[] {
    return theirs.filter(({ error }) => !error || !this.builds.some((build) => build.supersedes(error)));
  }

  /** With our errors among them. */
  withOurs(theirs: readonly Message[]): Message[] {
    const reports = this.request.options.quiet ? [] : this.builds.flatMap((build) => build.reports);
    const printed = formatReports(reports, this.isPretty ? "coloured frames" : "lines").join("");
    return merged(this.remaining(theirs), messagesOf(printed, this.isPretty));
  }

  summaryOf(messages: readonly Message[]): string {
    const isNative = isAtLeast(this.engine.version, 7, 0);
    const style = { namesFiles: isNative || !this.request.isBuild, endsInBlankLine: isNative };
    return this.isPretty ? summaryOf(errorsOf(messages), style) : "";
  }

  /** Where a change can matter. */
  directories(): string[] {
    const inputs = this.builds.flatMap(({ ledger }) => Object.keys(ledger?.inputs ?? {}));
    const paths = [...Object.keys(this.configs), ...inputs.filter((path) => !isInstalledFile(path))];
    return [...this.request.configs.flatMap(directoriesOf), ...paths.map(dirname)];
  }

  dispose(): void {
    for (const build of this.builds) build.dispose();
  }
}
