import { Comparison } from "../assert/comparison.js";
import { explainFailure } from "../assert/message.js";
import { escapeLines } from "../format/escape.js";
import { TRUNCATED, truncate } from "../format/limits.js";
import { DISPLAY } from "../format/spec.js";
import type { Shape } from "../shared/shape.js";
import type { Display } from "../shared/traits.js";
import { displayText } from "../text/printer.js";

type Message = string | Display;
type Shapes = readonly [left?: Shape, right?: Shape];
type Assertion = (...args: never[]) => void;

// The user's message shares the limits of the whole with the diff.
const MAX_MESSAGE_LINES = 12;
const MAX_MESSAGE_LENGTH = 1500;

/** It has no `actual` or `expected`: a test runner would print those with its own inspector, secrets and all. */
class AssertionError extends Error {
  override readonly name = "AssertionError";

  /** The stack starts at the caller of `assertion`, on the engines that can do so. */
  constructor(message: string, assertion: Assertion) {
    super(message);
    (Error as { captureStackTrace?(error: Error, above: Assertion): void }).captureStackTrace?.(this, assertion);
  }

  /** As Node's `assert.fail` has it. Without this, Jest adds "Expected value undefined" and a diff of nothing. */
  get operator(): string {
    return "fail";
  }
}

function messageText(message: Message): string {
  const lines = truncate(escapeLines(displayText(message, DISPLAY)), MAX_MESSAGE_LENGTH).split("\n");
  return (lines.length > MAX_MESSAGE_LINES ? [...lines.slice(0, MAX_MESSAGE_LINES - 1), TRUNCATED] : lines).join("\n");
}

function check(
  operator: "==" | "!=",
  assertion: Assertion,
  shapes: Shapes,
  left: unknown,
  right: unknown,
  message: Message | undefined,
): void {
  const comparison = new Comparison();
  const verdict = comparison.compare(left, right);
  if (verdict.kind === (operator === "==" ? "equal" : "unequal")) return;
  const title = `assertion \`left ${operator} right\` failed${message === undefined ? "" : `: ${messageText(message)}`}`;
  const lines = explainFailure(
    comparison,
    verdict,
    { value: left, shape: shapes[0] },
    { value: right, shape: shapes[1] },
  );
  throw new AssertionError([title, ...lines].join("\n"), assertion);
}

export function assertEqAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  check("==", assertEqAs, shapes, left, right, message);
}

export function assertNeAs(shapes: Shapes, left: unknown, right: unknown, message?: Message): void {
  check("!=", assertNeAs, shapes, left, right, message);
}

/**
 * Throws unless the two are structurally equal. The error shows where they differ.
 *
 * @example
 * assertEq(new Set([1, 2]), new Set([2, 1]), "the order of a set does not count");
 */
export function assertEq(left: unknown, right: unknown, message?: Message): void {
  check("==", assertEq, [], left, right, message);
}

/**
 * Throws unless the two are seen to differ.
 *
 * @example
 * assertNe({ id: 1 }, { id: "1" });
 */
export function assertNe(left: unknown, right: unknown, message?: Message): void {
  check("!=", assertNe, [], left, right, message);
}
