// Our part in building one project: `check` finds and compiles the uses, and `finish` writes them once `tsc` is done.

import { existsSync } from "node:fs";
import type * as ts from "typescript";
import { analyzeAll } from "../../transformer/analyses.js";
import { isError } from "../../transformer/check/context.js";
import { supersedes } from "../../transformer/diagnostics.js";
import { hashOf } from "../../transformer/hash.js";
import { isCodePath, isDeclarationPath } from "../../transformer/syntax.js";
import type { Config, Engine } from "../engines/engine.js";
import type { Report } from "../engines/report.js";
import { configPathsOf } from "../project/config.js";
import { ourReports } from "../project/our-reports.js";
import { possibleUsers } from "../project/possible-users.js";
import { Project } from "../project/project.js";
import { Files } from "../system/files.js";
import { stampAsOf } from "../system/paths.js";
import {
  changedFiles,
  hasSameBuildInfo,
  hasSameSources,
  holds,
  OUT_OF_DATE,
  stampsAsOf,
  stampsOf,
  type ProjectLedger,
  type Stamps,
} from "./ledger.js";
import type { TscError } from "./messages.js";
import { compile, pathsOf, plainOutputs, stampsOfWritten, write, type Compiled } from "./outputs.js";
import { referencedConfigs } from "./references.js";

/** Whether to write is for `tsc` to say. */
const LEFT_TO_TSC = { noEmitOnError: false };

export function settingsOf({ options, fileNames, references }: Config): string {
  return hashOf([options, fileNames, references]);
}

export interface Duties {
  /** Whether a later run will want the ledger. */
  readonly keepsLedger: boolean;
  /** Whether `tsc` leaves the JavaScript of every file to us. */
  readonly writesAllJavaScript: boolean;
}

/** The project as it is now. */
interface Scan {
  readonly project: Project;
  readonly inputs: Stamps;
  /** The files that this project emits. */
  readonly sources: ReadonlySet<string>;
}

/** What the changes since the last run leave to be done, and what of that run still holds. */
interface Work {
  readonly due: readonly string[];
  /** Whether nothing of the last run holds. */
  readonly isFull: boolean;
  readonly graph: ProjectLedger["graph"];
  readonly outputs: ProjectLedger["outputs"];
}

export class ProjectBuild {
  /** Our errors. */
  reports: Report[] = [];
  private project: Project | undefined;
  /** By source: what is compiled, and not written yet. */
  private readonly pending = new Map<string, Compiled>();
  private readonly settings: string;

  constructor(
    private readonly engine: Engine,
    readonly config: Config,
    public ledger: ProjectLedger | undefined,
    private readonly duties: Duties,
  ) {
    this.settings = settingsOf(config);
  }

  /** Runs while `tsc` does, so it cannot count on any file that `tsc` is to write. */
  check(): void {
    if (this.ledger?.settings !== this.settings || !hasSameSources(this.ledger)) this.readSources();
  }

  /** Runs once `tsc` is done, if what `check` saw is out of date. `mayHaveGained` says whether `tsc` can have written a file that this project imports. */
  checkAgain(mayHaveGained: boolean): void {
    const { ledger, project } = this;
    if (ledger?.settings !== this.settings) return this.readSources();
    const isSame = project
      ? !mayHaveGained && holds(ledger.inputs)
      : hasSameSources(ledger) && hasSameBuildInfo(ledger);
    if (!isSame) this.readSources();
  }

  /** Where `tsc` has held its output back, we only mend what it wrote since `startedAt` all the same. */
  finish(isHeldBack: boolean, startedAt: number): void {
    const overwritten = Object.entries(this.ledger!.outputs).flatMap(([source, stamps]) =>
      this.pending.has(source) || holds(stamps) ? [] : source,
    );
    if (overwritten.length > 0 && this.project === undefined) this.readSources();
    this.compileFiles(overwritten.filter((source) => !this.pending.has(source)));

    const all = [...this.pending.values()];
    const isOursAlone = (path: string): boolean =>
      this.duties.writesAllJavaScript && !isDeclarationPath(path) && !Object.hasOwn(this.ledger!.inputs, path);
    const mayWrite = (path: string): boolean =>
      isHeldBack ? stampAsOf(startedAt, path) === undefined : isOursAlone(path) || existsSync(path);
    const writable = new Set(all.flatMap(pathsOf).filter(mayWrite));
    const written = write(this.engine, all, (path) => writable.has(path));
    if (!this.duties.keepsLedger) return;

    const outputs = { ...this.ledger!.outputs };
    for (const [source, compiled] of this.pending)
      outputs[source] = stampsOfWritten(pathsOf(compiled), written) ?? { [source]: OUT_OF_DATE };
    // Without `incremental`, `tsc -b` keeps build info too.
    const buildInfo = this.engine.buildInfoPath({ ...this.config.options, incremental: true });
    this.ledger = { ...this.ledger!, outputs, buildInfo: stampsOf(buildInfo === undefined ? [] : [buildInfo]) };
  }

  /** After `finish`: the files that should have been there for us to compile. */
  missingOutputs(): string[] {
    return [...this.pending.values()].flatMap(pathsOf).filter((path) => !existsSync(path));
  }

  /** Whether the error is in a file that this project reads, or in none. */
  isConcernedBy({ place }: TscError): boolean {
    return place === undefined || Object.hasOwn(this.ledger!.inputs, place.path);
  }

  /** Whether an error of ours says it better, or it objects to a comment that silences one of ours. */
  supersedes({ code, place }: TscError): boolean {
    if (place === undefined || !this.ledger?.faulty.includes(place.path)) return false;
    const program = this.project!.program();
    const file = program.sourceFiles([place.path])[0]!;
    const lineStart = file.getLineStarts()[place.line - 1];
    return lineStart !== undefined && supersedes(program.compilation, file, code, lineStart + place.column - 1);
  }

  dispose(): void {
    this.project?.dispose();
  }

  /** Makes a program, and checks and compiles each file that a change can have reached. */
  private readSources(): void {
    const scan = this.scan();
    const work = this.workLeftBy(this.ledger, scan);
    this.ledger = this.perform(work, scan);
  }

  private scan(): Scan {
    const { config, engine } = this;
    const startedAt = Date.now();
    const earlierProject = this.project;
    const project = (this.project = new Project(engine, config, LEFT_TO_TSC, new Files()));
    const paths = project.program().paths();
    earlierProject?.dispose();

    const referenced = referencedConfigs(engine, config.references);
    const settings = [...project.dependencies.settings(), ...referenced.flatMap(configPathsOf)];
    const builtElsewhere = new Set(referenced.flatMap(({ fileNames }) => fileNames));
    const isOwnSource = (path: string): boolean => !builtElsewhere.has(path) && !isDeclarationPath(path);
    return {
      project,
      inputs: stampsAsOf(startedAt, [...paths, ...settings]),
      sources: new Set(project.ownPaths().filter(isOwnSource)),
    };
  }

  private workLeftBy(ledger: ProjectLedger | undefined, scan: Scan): Work {
    const { project, sources } = scan;
    const affected = this.affectedSince(ledger, scan);
    return {
      due: [...sources].filter((path) => !affected || affected.has(path) || ledger?.faulty.includes(path)),
      isFull: affected === undefined,
      graph: this.duties.keepsLedger ? project.dependencies.graph() : { imports: {}, declaring: [] },
      outputs: Object.fromEntries(Object.entries(ledger?.outputs ?? {}).filter(([path]) => sources.has(path))),
    };
  }

  /** Checks and compiles what is due, and gives the ledger that then holds. */
  private perform({ due, isFull, graph, outputs }: Work, { project, inputs, sources }: Scan): ProjectLedger {
    for (const path of this.pending.keys()) if (!sources.has(path)) this.pending.delete(path);
    const code = due.filter(isCodePath);
    const { withUses, faulty } = this.analyze(isFull ? possibleUsers(project, code) : code);
    const users = new Set(withUses);
    const others = due.filter((path) => !users.has(path));
    if (this.duties.writesAllJavaScript) {
      for (const [source, files] of plainOutputs(project.program(), others)) this.pending.set(source, files);
      this.compileFiles(withUses);
    } else {
      // A file that has lost its last use is compiled too, since `tsc` may see no reason to write it.
      const formerUsers = others.filter((path) => Object.hasOwn(outputs, path) || this.pending.has(path));
      this.compileFiles([...withUses, ...formerUsers]);
    }
    return { settings: this.settings, inputs, graph, faulty, outputs, buildInfo: {} };
  }

  /** The files that a change since the last run can have reached. Undefined where any may be. */
  private affectedSince(ledger: ProjectLedger | undefined, { project, inputs }: Scan): ReadonlySet<string> | undefined {
    const earlier = this.duties.keepsLedger && ledger?.settings === this.settings ? ledger : undefined;
    const changed = earlier && changedFiles(earlier, inputs, new Set(project.ownPaths()));
    if (changed === undefined) return undefined;
    project.dependencies.restore(earlier!.graph);
    project.dependencies.forget(changed);
    // What a file no longer declares for all matters too.
    const hasDeclared = changed.some((path) => earlier!.graph.declaring.includes(path));
    return hasDeclared ? undefined : project.dependencies.reachedBy(changed);
  }

  private analyze(paths: readonly string[]): { withUses: string[]; faulty: string[] } {
    const program = this.project!.program();
    const files = program.sourceFiles(paths) as ts.SourceFile[];
    const analyses = analyzeAll(program.compilation, files, !this.config.options.noEmit);
    const faulty = files.filter((_, index) => analyses[index]!.findings.some(isError));
    // As for `tsc`, a file that does not parse puts off all other errors.
    const isParsed = faulty.length === 0 || program.syntaxErrors().length === 0;
    this.reports = isParsed ? faulty.flatMap((file) => ourReports(program.compilation, file)) : [];
    return {
      withUses: paths.filter((_, index) => analyses[index]!.hasUses),
      faulty: faulty.map(({ fileName }) => fileName),
    };
  }

  private compileFiles(paths: readonly string[]): void {
    if (paths.length === 0 || this.config.options.noEmit) return;
    const program = this.project!.program();
    const files = program.sourceFiles(paths) as ts.SourceFile[];
    analyzeAll(program.compilation, files);
    for (const [source, compiled] of compile(program, files)) this.pending.set(source, compiled);
  }
}
