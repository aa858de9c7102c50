// Where nothing has changed since the last run, `tsc` does all that there is to do, and no compiler of ours is loaded.

import { hasSameBuildInfo, hasSameSources, holds, RecordFile } from "./record.js";
import { isPretty, startTsc } from "./start.js";
import type { TscProcess } from "./tsc-process.js";

export interface EarlyStart {
  readonly tsc: TscProcess;
  /** Whether it has ended, and all that we wrote last time still stands. */
  readonly isAll: boolean;
}

/** Starts `tsc` at once, if the last run's record says that it need not wait for us. */
export async function startEarly(directory: string, args: readonly string[]): Promise<EarlyStart | undefined> {
  const record = new RecordFile(directory, args).read();
  if (!record?.startsAtOnce || !holds(record.configs)) return undefined;
  const tsc = startTsc(directory, args, isPretty(directory, record.pretty));
  const projects = Object.values(record.projects);
  if (!projects.every(hasSameSources)) return { tsc, isAll: false };
  await tsc.ended;
  const isAll = projects.every((project) => hasSameBuildInfo(project) && Object.values(project.outputs).every(holds));
  return { tsc, isAll };
}
