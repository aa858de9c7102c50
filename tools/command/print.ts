import type { Config } from "../engines/engine.js";
import { formatReports, type Report } from "../engines/report.js";
import { SetupError } from "../system/setup-error.js";
import { countOf } from "../tsc/messages.js";

/** Gives how many of those that it has printed are errors. */
export function printReports(reports: readonly Report[], stream: NodeJS.WriteStream): number {
  const frames = process.env.NO_COLOR ? "frames" : "coloured frames";
  const texts = formatReports(reports, stream.isTTY ? frames : "lines");
  stream.write(texts.join(""));
  return formatReports(
    reports.filter(({ isWarning }) => !isWarning),
    "lines",
  ).length;
}

export function printCount(errors: number, isWatching: boolean): void {
  if (isWatching) console.log(`${countOf(errors)}. Watching for file changes.`);
  else if (errors > 0 && process.stdout.isTTY) console.log(`${countOf(errors)}.`);
}

/** To `check` and `build`, an error in a tsconfig is a problem with the set-up. */
export function refuseFaulty(configs: readonly Config[]): void {
  const [fault] = configs.flatMap(({ errors }) => errors);
  if (fault !== undefined) throw new SetupError(formatReports([fault], "lines")[0]!.trim());
}
