// `derive-fmt tsc`, where there may be something to compile. It is loaded only then.

import { rmSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { PACKAGE } from "../../transformer/typescript.js";
import { skippedTransformers } from "../project/config.js";
import { cachePath } from "../system/cache-file.js";
import { SetupError } from "../system/setup-error.js";
import { TscCommand } from "../tsc/command.js";
import { followWatch } from "../tsc/follow-watch.js";
import { countOf } from "../tsc/messages.js";
import { waitsForErrors, withoutWatchFlag, type Refusal, type Request } from "../tsc/request.js";
import { OUTPUTS_GENERATED } from "../tsc/run-once.js";
import { isPretty } from "../tsc/start.js";
import { runPlainTsc, type TscProcess } from "../tsc/tsc-process.js";
import { watch } from "./watch.js";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

function leaveToTsc(directory: string, args: readonly string[], refusal: Refusal): number {
  const status = runPlainTsc(directory, args);
  // Under any other status it has written nothing, and has said what is wrong with the arguments.
  if ((status !== 0 && status !== OUTPUTS_GENERATED) || refusal === "compiles nothing") return status;
  throw new SetupError(
    "tsc took arguments that derive-fmt cannot read, so its output is uncompiled; put the options in the tsconfig",
  );
}

/** Build info of our own, so that each run after the first only does what a change calls for. */
function incrementalFlags({ isBuild, options }: Request): string[] {
  if (isBuild || options.incremental || options.composite) return [];
  const path = cachePath(process.cwd(), `build info of ${process.pid}`);
  rmSync(path, { force: true });
  process.on("exit", () => rmSync(path, { force: true }));
  return ["--incremental", "--tsBuildInfoFile", path];
}

/** Does the watching itself, and runs `tsc` after each change. It prints what `tsc --watch` would. */
function watchWithRuns(directory: string, args: readonly string[], first: Request): Promise<number> {
  const command = new TscCommand(directory, [...withoutWatchFlag(args), ...incrementalFlags(first)], true);
  const pretty = isPretty(directory, first.options.pretty as boolean | undefined);
  const announce = (text: string): void => {
    const time = new Date().toLocaleTimeString();
    process.stdout.write(`${pretty ? `[\x1b[90m${time}\x1b[0m]` : `${time} -`} ${text}\n\n`);
  };
  let opening = "Starting compilation in watch mode...";
  return watch({
    hasChanged: () => command.hasChanged(),
    directories: () => command.directories(),
    async run() {
      const request = command.request();
      if (typeof request === "string") throw new SetupError("the tsconfig is gone; put it back");
      if (!first.options.preserveWatchOutput) process.stdout.write(CLEAR_SCREEN);
      announce(opening);
      opening = "File change detected. Starting incremental compilation...";
      const { outputWithoutCount, errorCount } = await command.run(request);
      process.stdout.write(outputWithoutCount);
      announce(`${countOf(errorCount)}. Watching for file changes.`);
    },
  });
}

/**
 * One run is over before inlining pays, and the engine's compiler thread takes its time from `tsc`. From Node 24 on, the
 * flag saves nothing.
 */
function optimizeLess(): void {
  const { node, bun, deno } = process.versions;
  if (parseInt(node) < 24 && !bun && !deno) setFlagsFromString("--no-turbo-inlining");
}

export async function tscInFull(directory: string, args: readonly string[], started?: TscProcess): Promise<number> {
  const command = new TscCommand(directory, args);
  const request = command.request();
  if (typeof request === "string") return leaveToTsc(directory, args, request);
  for (const warning of new Set(request.configs.flatMap((config) => skippedTransformers(config, "`tsc`") ?? [])))
    console.error(warning);
  if (
    !request.isBuild &&
    request.configs.some(({ fileNames, references }) => fileNames.length === 0 && references.length > 0)
  )
    console.error(
      `${PACKAGE}: this tsconfig only has references, so nothing is checked or built; add -b to follow them`,
    );

  if (request.options.watch) {
    // `tsc --watch` cannot be made to wait for our errors, and we only know its words in English.
    const canFollow = !request.options.locale && !request.configs.some((config) => waitsForErrors(request, config));
    if (!canFollow) return watchWithRuns(directory, args, request);
    return (await followWatch(new TscCommand(directory, args, true), request)) ?? tscInFull(directory, args);
  }
  optimizeLess();
  const { output, status } = await command.run(request, started);
  process.stdout.write(output);
  return status;
}
