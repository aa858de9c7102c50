import { Display } from "../../api/display-trait.js";
import { escapeLines } from "../../format/escape.js";
import { TRUNCATED, truncate } from "../../format/limits.js";
import { DEBUG, DISPLAY } from "../../format/spec.js";
import type { Key } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import { debugText, displayText } from "../../text/printer.js";
import { infoOf } from "../../value/class-info.js";
import { forgetSearches } from "../../value/known/validators.js";
import { isObject } from "../../value/reflect.js";
import { Comparison, type Verdict } from "./compare/comparison.js";
import { Ignored } from "./compare/ignored.js";
import { renamedTo } from "./compare/renamed.js";
import { explainFailure } from "./diff/message.js";

type Message = string | Display;
interface Options {
  readonly message?: Message | undefined;
  /** The names of fields that count at no depth. */
  readonly ignore?: readonly (string | symbol)[] | undefined;
}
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

/** Any other object is a message, as it is to a caller without types. */
function isOptions(given: unknown): given is Options {
  if (!isObject(given) || infoOf(given).name !== "" || Array.isArray(given) || Display in given) return false;
  return Reflect.ownKeys(given).every((key) => key === "message" || key === "ignore");
}

function readIgnored(ignore: unknown = []): Ignored {
  const isKey = (key: unknown): key is Key => typeof key === "string" || typeof key === "symbol";
  if (Array.isArray(ignore) && ignore.every(isKey)) return new Ignored(new Set(ignore));
  throw new TypeError(
    `\`ignore\` is ${debugText(ignore, DEBUG)}; pass a list of field names, as in { ignore: ["loc"] }`,
  );
}

function compare(ignored: Ignored, shapes: Shapes, left: unknown, right: unknown): [Comparison, Verdict] {
  forgetSearches();
  const comparison = new Comparison(ignored);
  const verdict = comparison.compare(left, right);
  if (verdict.kind === "equal" || ignored.isEmpty) return [comparison, verdict];
  // Finding the labels of marked types takes a walk of its own, which equal values are spared.
  const renamed = renamedTo(ignored.names, [
    [left, shapes[0]],
    [right, shapes[1]],
  ]);
  if (renamed.size === 0) return [comparison, verdict];
  const again = new Comparison(new Ignored(ignored.names, renamed));
  return [again, again.compare(left, right)];
}

function check(
  operator: "==" | "!=",
  assertion: Assertion,
  shapes: Shapes,
  left: unknown,
  right: unknown,
  given: Message | Options | undefined,
): void {
  const { message, ignore } = isOptions(given) ? given : { message: given, ignore: undefined };
  const [comparison, verdict] = compare(readIgnored(ignore), shapes, left, right);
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

export function assertEqAs(shapes: Shapes, left: unknown, right: unknown, message?: Message | Options): void {
  check("==", assertEqAs, shapes, left, right, message);
}

export function assertNeAs(shapes: Shapes, left: unknown, right: unknown, message?: Message | Options): void {
  check("!=", assertNeAs, shapes, left, right, message);
}

/**
 * Throws unless the two are structurally equal. The error shows where they differ.
 *
 * @example
 * assertEq(new Set([1, 2]), new Set([2, 1]), "the order of a set does not count");
 * assertEq({ id: 1, at: 5 }, { id: 1, at: 6 }, { ignore: ["at"] });
 */
export function assertEq(left: unknown, right: unknown, message?: Message | Options): void {
  check("==", assertEq, [], left, right, message);
}

/**
 * Throws unless the two are seen to differ.
 *
 * @example
 * assertNe({ id: 1 }, { id: "1" });
 */
export function assertNe(left: unknown, right: unknown, message?: Message | Options): void {
  check("!=", assertNe, [], left, right, message);
}
