// What one run leaves for the next, so that only what has changed is compiled again. It vouches for an output by the
// file's stamp: once `tsc` has written the file anew, or a run was cut short, the stamp differs.

import type { Graph } from "../project/dependencies.js";
import { cachePath, readCached, writeCached } from "../system/cache-file.js";
import { compilerPackage } from "../system/compiler-package.js";
import { nearest, stampAsOf, stampOf } from "../system/paths.js";

/** By path. */
export type Stamps = Readonly<Record<string, string>>;

/** No file has this stamp. */
export const OUT_OF_DATE = "out of date";

export interface ProjectLedger {
  /** A hash of the options, and of the list of files. */
  readonly settings: string;
  /** All that our output can depend on. */
  readonly inputs: Stamps;
  readonly graph: Graph;
  /** The files with a mistake, which each run checks again. */
  readonly faulty: readonly string[];
  /** For each file whose outputs we write, those outputs. */
  readonly outputs: Readonly<Record<string, Stamps>>;
  /** `tsc` writes its build info again whenever the program is another, as after a file is added. */
  readonly buildInfo: Stamps;
}

export interface RunLedger {
  /** The files that say what the command line means. */
  readonly configs: Stamps;
  /** The option `pretty`, if it is set. */
  readonly pretty: boolean | undefined;
  /** False where `tsc` has to wait for our errors, or watches. */
  readonly startsAtOnce: boolean;
  /** By tsconfig. */
  readonly projects: Readonly<Record<string, ProjectLedger>>;
}

export function stampsOf(paths: Iterable<string>): Stamps {
  return Object.fromEntries([...paths].map((path) => [path, stampOf(path)]));
}

export function stampsAsOf(time: number, paths: Iterable<string>): Stamps {
  return Object.fromEntries([...paths].map((path) => [path, stampAsOf(time, path) ?? OUT_OF_DATE]));
}

export function holds(stamps: Stamps): boolean {
  return Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
}

export function hasSameSources({ inputs, faulty }: ProjectLedger): boolean {
  return faulty.length === 0 && holds(inputs);
}

/** The user's files that have changed. Undefined if more has: the list of files, a tsconfig or an installed package. */
export function changedFiles(earlier: ProjectLedger, inputs: Stamps, own: ReadonlySet<string>): string[] | undefined {
  const paths = Object.keys(inputs);
  const changed = paths.filter((path) => inputs[path] !== earlier.inputs[path]);
  const isSameList = paths.length === Object.keys(earlier.inputs).length;
  return isSameList && changed.every((path) => own.has(path) && path in earlier.inputs) ? changed : undefined;
}

export function hasSameBuildInfo({ buildInfo }: ProjectLedger): boolean {
  return Object.values(buildInfo).some((stamp) => stamp !== "") && holds(buildInfo);
}

/** Where the ledger of one command line is kept. */
export class LedgerFile {
  readonly path: string;

  constructor(directory: string, args: readonly string[], isWatching = false) {
    const { directory: compiler, version } = compilerPackage(directory);
    const cwd = process.cwd();
    this.path = cachePath(
      directory,
      JSON.stringify([compiler, version, cwd, nearest("tsconfig.json", cwd), args, isWatching]),
    );
  }

  read(): RunLedger | undefined {
    return readCached<RunLedger>(this.path);
  }

  write(ledger: RunLedger): void {
    writeCached(this.path, ledger);
  }
}
