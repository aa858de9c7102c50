// One run of `tsc`, with our uses checked and compiled.

import type { Engine } from "../engines/engine.js";
import { isAtLeast } from "../system/compiler-package.js";
import { errorsOf, messagesOf, textOf, type Message } from "./messages.js";
import type { ProjectBuild } from "./project-build.js";
import { stopsOutput } from "./request.js";
import type { Round } from "./round.js";
import { startTsc } from "./start.js";
import { TscProcess } from "./tsc-process.js";

export interface Outcome {
  readonly status: number;
  readonly errorCount: number;
  /** What is left to print: as `tsc` has it, and without its count of errors. */
  readonly output: string;
  readonly outputWithoutCount: string;
}

/** `tsc`'s exit statuses for errors. */
const OUTPUTS_SKIPPED = 1;
export const OUTPUTS_GENERATED = 2;

/** Of the projects with errors of ours and those that need one, the ones that `tsc` must not write. */
function unbuiltOf({ request, builds }: Round, faulty: readonly ProjectBuild[]): ProjectBuild[] {
  const stopping = new Set(faulty.map(({ config }) => config.path));
  const skipped = new Set(faulty.flatMap(({ config }) => (stopsOutput(request, config) ? config.path : [])));
  for (const { path, references } of request.configs) {
    if (references.some((other) => stopping.has(other))) for (const paths of [stopping, skipped]) paths.add(path);
  }
  return builds.filter(({ config }) => skipped.has(config.path));
}

/** The runs of `tsc` that build all but these projects, and only check those of them that can be checked. */
function commandsAround({ request, builds, tscFlags }: Round, unbuilt: readonly ProjectBuild[]): string[][] {
  if (!request.isBuild) return [[...request.flags, "--noEmit"]];
  const pathsOf = (some: readonly ProjectBuild[]): string[] => some.map(({ config }) => config.path!);
  const sound = pathsOf(builds.filter((build) => !unbuilt.includes(build)));
  const stopping = pathsOf(builds.filter((build) => unbuilt.includes(build) || build.reports.length > 0));
  const checkable = unbuilt.filter(({ config }) => !stopping.some((path) => config.references.includes(path)));
  return [
    ...(sound.length > 0 ? [[...request.flags, ...tscFlags, ...sound]] : []),
    ...pathsOf(checkable).map((path) => ["--project", path, "--noEmit"]),
  ];
}

function statusOfOurErrors(engine: Engine, round: Round, isBlocked: boolean): number {
  // Before TypeScript 7, `tsc -b` has one status for every error.
  const isOldBuild = round.request.isBuild && !isAtLeast(engine.version, 7, 0);
  return isBlocked || isOldBuild ? OUTPUTS_SKIPPED : OUTPUTS_GENERATED;
}

/** `started` is a run of `tsc` on these arguments that is under way already. */
export async function runOnce(
  directory: string,
  engine: Engine,
  round: Round,
  args: readonly string[],
  started?: TscProcess,
): Promise<Outcome> {
  const unbuilt = unbuiltOf(round, round.findBlocked());
  const startedAt = started?.startedAt ?? Date.now();
  let printed = "";
  let theirs: Message[] = [];
  let status = 0;
  for (const command of unbuilt.length > 0 ? commandsAround(round, unbuilt) : [[...args, ...round.tscFlags]]) {
    const tsc = started ?? startTsc(directory, command, round.isPretty);
    try {
      if (unbuilt.length === 0) round.workAhead();
    } finally {
      status = Math.max(status, await tsc.ended);
    }
    printed += tsc.unread;
    theirs = [...theirs, ...messagesOf(tsc.take(), round.isPretty)];
  }

  // `tsc` takes a `@ts-expect-error` on an error of ours for unused. That alone must not stop the output.
  const isFalseAlarm = (): boolean => errorsOf(theirs).length > 0 && errorsOf(round.remaining(theirs)).length === 0;
  const mustBuildAgain = round.checksFirst && !round.hasErrors && isFalseAlarm();
  if (mustBuildAgain) {
    const lenient = round.request.isBuild ? ["--noCheck"] : ["--noEmitOnError", "false"];
    await new TscProcess(directory, [...args, ...round.tscFlags, ...lenient]).ended;
  }
  round.finish(mustBuildAgain ? [] : theirs, status !== 0 && !mustBuildAgain, startedAt, unbuilt);

  const messages = round.withOurs(theirs);
  if (isFalseAlarm()) status = 0;
  if (round.hasErrors && (status === 0 || unbuilt.length > 0))
    status = statusOfOurErrors(engine, round, unbuilt.length > 0);
  const isAsPrinted = !round.hasErrors && messages.length === theirs.length;
  return {
    status,
    errorCount: errorsOf(messages).length,
    output: isAsPrinted ? printed : textOf(messages) + round.summaryOf(messages),
    outputWithoutCount: textOf(messages),
  };
}
