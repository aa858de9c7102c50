import { startEarly } from "../../tsc/early-start.js";
import type * as inFull from "./tsc-in-full.js";

/** `derive-fmt tsc ARGS`. */
export async function tsc(args: readonly string[]): Promise<number> {
  const early = await startEarly(process.cwd(), args);
  if (early?.isAll) {
    process.stdout.write(early.tsc.take());
    return early.tsc.ended;
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require("./tsc-in-full.js") as typeof inFull).tscInFull(args, early?.tsc);
}
