// `tsc --watch` does the watching. Each time that it has built, we compile, and only then let it say so.

import { SetupError } from "../system/setup-error.js";
import type { TscCommand } from "./command.js";
import { errorsOf, findWatchSummary, messagesOf, textOf, withCount } from "./messages.js";
import { flagAgainstJavaScript, type Request } from "./request.js";
import { isPretty, startTsc } from "./start.js";

/** Gives undefined where a tsconfig has changed so that `tsc` has to be started with other flags. */
export async function followWatch(command: TscCommand, first: Request): Promise<number | undefined> {
  const { directory, args } = command;
  const flag = flagAgainstJavaScript(first);
  const tsc = startTsc(
    directory,
    flag ? [...args, flag] : args,
    isPretty(directory, first.options.pretty as boolean | undefined),
  );
  const showSettled = tsc.onOutput!;
  let roundStartedAt = tsc.startedAt;
  let isOutdated = false;
  let work = Promise.resolve();

  async function finishRound(printed: string, summary: string): Promise<string> {
    const request = command.request();
    const startedAt = roundStartedAt;
    roundStartedAt = Date.now();
    if (typeof request === "string") return printed + summary;
    if (flagAgainstJavaScript(request) !== flag) {
      isOutdated = true;
      tsc.stop();
      return "";
    }
    return command.inRound(request, (round) => {
      const theirs = messagesOf(printed, round.isPretty);
      round.finish(theirs, errorsOf(theirs).length > 0, startedAt);
      const messages = round.withOurs(theirs);
      return textOf(messages) + withCount(summary, errorsOf(messages).length);
    });
  }

  async function catchUp(): Promise<void> {
    showSettled();
    for (let line; (line = findWatchSummary(tsc.unread)); showSettled()) {
      try {
        process.stdout.write(await finishRound(tsc.take(line.start), tsc.take(line.end - line.start)));
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        console.error(error.message);
      }
    }
  }

  tsc.onOutput = () => void (work = work.then(catchUp));
  // Its reader has gone, as `head` does.
  process.stdout.once("error", () => void work.then(() => process.exit(0)));
  const status = await tsc.ended;
  await work;
  if (isOutdated) return undefined;
  process.stdout.write(tsc.take());
  return status;
}
