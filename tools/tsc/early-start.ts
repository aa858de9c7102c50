// Starts `tsc` before any compiler of ours is loaded. Where nothing has changed since the last run, none ever is.

import { ConfigFile } from "../system/config-file.js";
import { listOf, optionOf, withBases } from "../system/extends.js";
import { locateConfig } from "../system/paths.js";
import { hasSameBuildInfo, hasSameSources, holds, LedgerFile } from "./ledger.js";
import { isPretty, startTsc } from "./start.js";
import type { TscProcess } from "./tsc-process.js";

export interface EarlyStart {
  readonly tsc: TscProcess;
  /** Whether it has ended, and all that we wrote last time still stands. */
  readonly isAll: boolean;
}

/** The tsconfig and its bases, where the arguments do no more than name it, and no compiler is needed to read it. */
function plainConfigs(args: readonly string[]): ConfigFile[] | undefined {
  const namesProject = args.length === 2 && ["-p", "--project"].includes(args[0]!);
  if (args.length > 0 && !namesProject) return undefined;
  try {
    const configs = withBases(new ConfigFile(locateConfig(args[1])));
    const bases = configs.flatMap((config) => listOf(config.get("extends")));
    return bases.length === configs.length - 1 ? configs : undefined;
  } catch {
    // `tsc` will say what is wrong with it.
    return undefined;
  }
}

function startWithoutLedger(directory: string, args: readonly string[]): EarlyStart | undefined {
  const configs = plainConfigs(args);
  if (configs === undefined || optionOf(configs, "noEmitOnError") || optionOf(configs, "watch")) return undefined;
  const pretty = optionOf(configs, "pretty") ?? undefined;
  if (pretty !== undefined && typeof pretty !== "boolean") return undefined;
  return { tsc: startTsc(directory, args, isPretty(directory, pretty)), isAll: false };
}

/** Undefined where `tsc` may have to wait for our errors. */
export async function startEarly(directory: string, args: readonly string[]): Promise<EarlyStart | undefined> {
  const ledger = new LedgerFile(directory, args).read();
  if (!ledger?.startsAtOnce || !holds(ledger.configs)) return startWithoutLedger(directory, args);
  const tsc = startTsc(directory, args, isPretty(directory, ledger.pretty));
  const projects = Object.values(ledger.projects);
  if (!projects.every(hasSameSources)) return { tsc, isAll: false };
  await tsc.ended;
  const isAll = projects.every((project) => hasSameBuildInfo(project) && Object.values(project.outputs).every(holds));
  return { tsc, isAll };
}
