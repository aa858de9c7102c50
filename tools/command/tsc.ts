import { startEarly } from "../tsc/early-start.js";
import { homeOfCompiler, takeWorkingDirectoryOfTsc } from "../tsc/working-directory.js";
import type * as inFull from "./tsc-in-full.js";

/** `derive-fmt tsc ARGS`. */
export async function tsc(args: readonly string[]): Promise<number> {
  const directory = homeOfCompiler(args);
  takeWorkingDirectoryOfTsc(directory);
  const early = await startEarly(directory, args);
  if (early?.isAll) {
    process.stdout.write(early.tsc.take());
    return early.tsc.ended;
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require("./tsc-in-full.js") as typeof inFull).tscInFull(directory, args, early?.tsc);
}
