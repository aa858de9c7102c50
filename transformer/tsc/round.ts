// Our part in one run of `tsc`, over all its projects.

import { dirname } from "node:path";
import { isAtLeast } from "../project/compiler-package.js";
import { configPathsOf, directoriesOf } from "../project/config.js";
import type { Engine } from "../project/engine.js";
import { normalize } from "../project/path-forms.js";
import { isInstalledFile } from "../project/paths.js";
import { formatReports } from "../project/report.js";
import { stampsOf, type RunLedger, type Stamps } from "./ledger.js";
import { ProjectBuild } from "./project-build.js";
import { stopsOutput, type Request } from "./request.js";
import { summaryOf } from "./summary.js";
import { errorsOf, merged, messagesOf, type Message } from "./transcript.js";

export class Round {
  readonly builds: readonly ProjectBuild[];
  /** Whether a later round will want this one's ledger. */
  readonly isRepeated: boolean;
  private readonly configs: Stamps;

  constructor(
    private readonly engine: Engine,
    readonly request: Request,
    readonly isPretty: boolean,
    earlier: RunLedger | undefined,
    isWatching: boolean,
  ) {
    const { configs, flags, isBuild, options } = request;
    const responseFiles = flags.flatMap((flag) => (flag.startsWith("@") ? normalize(flag.slice(1)) : []));
    const referenced = configs.flatMap(({ references }) => references);
    this.configs = stampsOf([...configs.flatMap(configPathsOf), ...referenced, ...responseFiles]);
    this.isRepeated = isWatching || isBuild || Boolean(options.incremental ?? options.composite);
    this.builds = configs
      .filter(({ fileNames }) => fileNames.length > 0)
      .map((config) => new ProjectBuild(engine, config, earlier?.projects[config.path ?? ""], this.isRepeated));
  }

  get checksFirst(): boolean {
    return this.builds.some((build) => stopsOutput(this.request, build.config));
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

  /** Checks the projects that `tsc` has to wait for, and gives those that it must not write. */
  findBlocked(): ProjectBuild[] {
    const strict = this.builds.filter((build) => stopsOutput(this.request, build.config));
    for (const build of strict) build.check();
    return strict.filter(({ reports }) => reports.length > 0);
  }

  /** While `tsc` runs. Only the first project is sure to import nothing that it is about to write. */
  workAhead(): void {
    const [first] = this.builds;
    if (first !== undefined && !stopsOutput(this.request, first.config)) first.check();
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
    this.builds.forEach((build, index) => {
      build.checkAgain(index > 0);
      const hasErrors = build.reports.length > 0 || errors.some((error) => build.isConcernedBy(error));
      const isHeldBack =
        mayNotHaveBuilt || unbuilt.includes(build) || (stopsOutput(this.request, build.config) && hasErrors);
      build.finish(isHeldBack, startedAt);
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
