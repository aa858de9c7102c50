// Which of our findings are reported, and which of TypeScript's own errors they stand in for.

import type * as ts from "typescript";
import { analyze } from "./analyses.js";
import { isError, type Finding } from "./check/context.js";
import type { Compilation } from "./compilation.js";

const UNUSED_EXPECT_ERROR = 2578;
/** TypeScript's ways of saying that the arguments of a call or a decorator do not fit. */
const ARGUMENT_ERRORS = new Set([
  1206, 1238, 1239, 1240, 1241, 1270, 1271, 1329, 2322, 2345, 2353, 2554, 2555, 2559, 2561, 2769, 2820,
]);
const SILENCER = /(?:\/\/\/?|\/\*+|^\s*\*+)\s*@ts-(?:ignore|expect-error)/;

// TypeScript 7 does not hand out what its parser has read of `@ts-` comments, so they are found in the text.

function isChecked({ compilerOptions }: Compilation, file: ts.SourceFile): boolean {
  const top = file.text.slice(0, file.statements[0]?.getStart());
  const directive = [...top.matchAll(/^\s*\/\/\/?\s*@ts-(nocheck|check)\b/gm)].at(-1)?.[1];
  if (directive !== undefined) return directive === "check";
  return !/\.[cm]?jsx?$/.test(file.fileName) || compilerOptions.checkJs === true;
}

/** As inside a string or a template. */
function isInToken(node: ts.Node, position: number): boolean {
  if (position < node.getStart() || position >= node.end) return false;
  return /^["'`}]/.test(node.getText()) && !node.forEachChild(() => true)
    ? true
    : (node.forEachChild((child) => isInToken(child, position)) ?? false);
}

/** The line of the `@ts-ignore` or `@ts-expect-error` that covers a position, by TypeScript's own rule. */
function silencingLine(file: ts.SourceFile, position: number): number | undefined {
  const starts = file.getLineStarts();
  for (let line = file.getLineAndCharacterOfPosition(position).line - 1; line >= 0; line--) {
    const text = file.text.slice(starts[line], starts[line + 1]);
    const column = text.search(SILENCER);
    if (column >= 0 && !isInToken(file, starts[line]! + column)) return line;
    if (!/^\s*(\/\/|$)/.test(text)) break;
  }
  return undefined;
}

function findingsIn(compilation: Compilation, file: ts.SourceFile): readonly Finding[] {
  const { findings } = analyze(compilation, file, false);
  return findings.length > 0 && isChecked(compilation, file) ? findings : [];
}

/** A build reports only errors. Editors, the linter and `check` report all. */
export type Wanted = "errors" | "all";

export function reportedFindings(compilation: Compilation, file: ts.SourceFile, wanted: Wanted): Finding[] {
  const findings = findingsIn(compilation, file).filter((finding) => wanted === "all" || isError(finding));
  return findings.filter(({ start }) => silencingLine(file, start) === undefined);
}

/** What `"untagged": true` would report as well. */
export function passedOverFindings(compilation: Compilation, file: ts.SourceFile): Finding[] {
  const { passedOver } = analyze(compilation, file, false);
  return passedOver.filter(({ start }) => isChecked(compilation, file) && silencingLine(file, start) === undefined);
}

/** Whether one of TypeScript's errors says what a finding of ours says better, or objects to a comment that silences one. */
export function supersedes(compilation: Compilation, file: ts.SourceFile, code: number, start: number): boolean {
  return findingsIn(compilation, file).some(({ replaces, ...finding }) =>
    code === UNUSED_EXPECT_ERROR
      ? silencingLine(file, finding.start) === file.getLineAndCharacterOfPosition(start).line
      : ARGUMENT_ERRORS.has(code) && replaces !== undefined && start >= replaces.start && start < replaces.end,
  );
}
