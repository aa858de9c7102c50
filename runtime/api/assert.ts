import { inspectAs } from "../print/inspect.js";
import { displayText } from "../print/printer.js";
import type { Shape } from "../shared/shape.js";
import type { Display } from "../shared/traits.js";
import { DISPLAY } from "../spec/spec.js";
import { escapeLines } from "../text/escape.js";
import { MAX_LENGTH, truncate } from "../text/limits.js";
import { isEqual } from "./equal.js";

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

function failure(operator: string, shapes: Shapes, sides: readonly unknown[], message: Message | undefined): Error {
  const [left, right] = sides.map((side, index) => sideText(side, shapes[index]));
  const reason = message === undefined ? "" : `: ${escapeLines(displayText(message, DISPLAY))}`;
  const note = operator === "==" && left === right ? "\n  note: they differ in something that Debug does not show" : "";
  return new AssertionError(
    `assertion \`left ${operator} right\` failed${reason}\n  left: ${left!}\n right: ${right!}${note}`,
  );
}

export function assertEqAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  if (!isEqual(left, right)) throw failure("==", shapes, [left, right], message);
}

export function assertNeAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  if (isEqual(left, right)) throw failure("!=", shapes, [left, right], message);
}

/** Throws unless the two are structurally equal. The error shows both as Debug. */
export function assertEq(left: unknown, right: unknown, message?: Message): void {
  assertEqAs([], left, right, message);
}

/** Throws if the two are structurally equal. */
export function assertNe(left: unknown, right: unknown, message?: Message): void {
  assertNeAs([], left, right, message);
}
