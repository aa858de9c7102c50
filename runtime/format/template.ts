import type { Problem, Range } from "./format-error.js";
import type { Spec } from "./spec.js";

/** A use of one of the values that a template is given. */
export interface Argument extends Range {
  /** Positional values come first, then the named ones in the order of `Template.names`. */
  index: number;
  readonly name?: string;
}

/** The width and precision that come from arguments. */
export interface Counts {
  width?: Argument;
  precision?: Argument;
  element?: Counts;
}

export interface ParsedSpec {
  readonly spec: Spec;
  /** Undefined where the whole spec is written out. */
  readonly counts: Counts | undefined;
  /** Where each part stands. A `#`, a width or a type that is not written has the empty range where it would go. */
  readonly ranges: Record<"alternate" | "width" | "type", Range> &
    Partial<Record<"fill" | "plus" | "unsignedZero" | "zero" | "grouping" | "precision", Range>>;
}

export interface Placeholder {
  readonly argument: Argument;
  readonly spec: Spec;
  readonly counts: Counts | undefined;
  /** Undefined for a hole that has no spec. */
  readonly ranges: ParsedSpec["ranges"] | undefined;
  /** From `{` to `}`; for a hole that has no spec, the empty range after it. */
  readonly range: Range;
}

/** `texts[0]`, `placeholders[0]`, `texts[1]`, and so on. With problems, only the sound placeholders are listed. */
export interface Template {
  readonly texts: string[];
  readonly placeholders: Placeholder[];
  readonly problems: Problem[];
}

export function countArguments(counts: Counts | undefined): Argument[] {
  if (counts === undefined) return [];
  return [counts.width ?? [], counts.precision ?? [], countArguments(counts.element)].flat();
}
