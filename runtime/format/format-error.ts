import { MISTAKES, type MistakeName } from "./mistakes.js";

/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Range {
  readonly text: string;
}

/** One mistake. The compiler shows it as a diagnostic; uncompiled code throws it. */
export interface Problem extends Range {
  readonly name: MistakeName;
  readonly message: string;
  /** The edits that mend it, in order; none where that is not known. */
  readonly edits: readonly Edit[];
}

/**
 * A malformed template, or arguments that do not match it.
 *
 * @example
 * const fromCatalogue: string = "{} and {}";
 * try {
 *   format(fromCatalogue, "tea");
 * } catch (error) {
 *   fmt`${error instanceof FormatError}`; // → true
 * }
 */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** The number of the matching compiler diagnostic. */
  readonly code: number;
  /** Where the mistake is in the template. In a tag, each hole counts as the three characters `${}`. */
  readonly start: number;
  readonly end: number;
  /** An edit that mends the template, where one is enough. */
  readonly fix: Edit | undefined;

  constructor(problem: Problem) {
    super(problem.message);
    this.code = MISTAKES[problem.name].code;
    this.start = problem.start;
    this.end = problem.end;
    this.fix = problem.edits.length === 1 ? problem.edits[0] : undefined;
  }
}

export const MAX_COUNT = 65_535;

export function problem(name: MistakeName, range: Range, message: string, ...edits: (Edit | undefined)[]): Problem {
  return { name, start: range.start, end: range.end, message, edits: edits.filter((edit) => edit !== undefined) };
}

export function replace(range: Range, text: string): Edit {
  return { start: range.start, end: range.end, text };
}

export function countTooLarge(count: string, range: Range): Problem {
  return problem("countTooLarge", range, `${count} is too large for a width or precision; use at most 65535`);
}
