import { Comparison } from "../equality/comparison.js";
import type { Shape } from "../shared/shape.js";
import type { Display } from "../shared/traits.js";
import { DISPLAY } from "../spec/spec.js";
import { escapeLines } from "../strings/escape.js";
import { MAX_LENGTH, truncate } from "../strings/limits.js";
import { displayText } from "../to-text/printer.js";
import { inspectAs } from "./inspect.js";

type Message = string | Display;
type Shapes = readonly [left?: Shape, right?: Shape];

/** It has no `actual` or `expected`: a test runner would print those with its own inspector, secrets and all. */
class AssertionError extends Error {
  override readonly name = "AssertionError";
}

/** Indented past its label. The two sides share the output limit with the lines around them. */
function sideText(side: unknown, shape: Shape | undefined): string {
  const maxLength = MAX_LENGTH / 2 - 1024;
  return truncate(inspectAs(shape, side, { width: 73, maxLength }).replaceAll("\n", "\n       "), maxLength);
}

function assert(wanted: boolean, shapes: Shapes, sides: readonly unknown[], message: Message | undefined): void {
  const verdict = new Comparison().compare(sides[0], sides[1]);
  if (verdict.kind === (wanted ? "equal" : "unequal")) return;
  const [left, right] = sides.map((side, index) => sideText(side, shapes[index]));
  const reason = message === undefined ? "" : `: ${escapeLines(displayText(message, DISPLAY))}`;
  const isHidden = verdict.kind === "unequal" && left === right;
  const note =
    ("note" in verdict ? verdict.note : undefined) ??
    (isHidden && "they differ in a hidden place, which Debug does not show");
  throw new AssertionError(
    `assertion \`left ${wanted ? "==" : "!="} right\` failed${reason}\n  left: ${left!}\n right: ${right!}${note ? `\n  note: ${note}` : ""}`,
  );
}

export function assertEqAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  assert(true, shapes, [left, right], message);
}

export function assertNeAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  assert(false, shapes, [left, right], message);
}

/** Throws unless the two are structurally equal. The error shows both as Debug. */
export function assertEq(left: unknown, right: unknown, message?: Message): void {
  assertEqAs([], left, right, message);
}

/** Throws if the two are structurally equal. */
export function assertNe(left: unknown, right: unknown, message?: Message): void {
  assertNeAs([], left, right, message);
}
