// The Debug text of one value in a message, which is always short.

import { MAX_DEPTH, TRUNCATED, truncate } from "../../../format/limits.js";
import { DEBUG } from "../../../format/spec.js";
import type { Shape } from "../../../shared/shape.js";
import { Debug, type DebugStruct, type Formatter } from "../../../shared/traits.js";
import { StructBuilder } from "../../../text/builders.js";
import { fitLines } from "../../../text/fit-lines.js";
import { outputFor } from "../../../text/inspect-text.js";
import type { Output } from "../../../text/output.js";
import { Printer } from "../../../text/printer.js";
import type { ClassInfo } from "../../../value/class-info.js";
import type { Contents } from "../../../value/kinds.js";
import { FillingCues } from "../../inspect/filling-cues.js";
import type { Ignored } from "../compare/ignored.js";
import type { Part } from "./views.js";

export const INDENT = 4;
export const MAX_VALUE_LINES = 24;
export const MAX_VALUE_LENGTH = 1200;
/** A string keeps this much, however little room there is. */
const MIN_ROOM = 8;

class CountedFieldsBuilder extends StructBuilder {
  constructor(
    f: Printer,
    name: string,
    private readonly ignored: Ignored,
  ) {
    super(f, name);
  }

  override field(name: string, value: unknown, shape?: Shape): this {
    return this.ignored.has(name) ? this : super.field(name, value, shape);
  }
}

/** Leaves out the fields that the assertion ignores. */
class MessagePrinter extends Printer {
  constructor(
    out: Output,
    private readonly ignored: Ignored,
  ) {
    super(out, DEBUG, false);
  }

  override debugStruct(name: string): DebugStruct {
    return new CountedFieldsBuilder(this, name, this.ignored);
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    super.contents(object, info, this.ignored.leftOutOf(object, contents), shape);
  }
}

/** The printer ends each group that is open once it has written `room` characters, so even a huge value costs little. */
function textWithin({ value, shape, field }: Part, ignored: Ignored, width: number, room: number): string {
  const shown =
    field && shape?.hide !== "redact" ? { [Debug]: (f: Formatter) => (f as Printer).readField(...field) } : value;
  const limits = { maxDepth: MAX_DEPTH, maxItems: Infinity, maxLength: room, maxString: Math.max(room, MIN_ROOM) };
  const cues = new FillingCues({ width, indent: INDENT, colors: false });
  const out = outputFor(limits, cues);
  new MessagePrinter(out, ignored).read(shown, shape);
  return fitLines(out.finish(), cues.list, cues.options, Infinity);
}

/** Cutting the text would leave brackets open. So it is written again with less room, until it fits with their ends. */
function fittingText(
  part: Part,
  ignored: Ignored,
  width: number,
  maxLength: number,
  fits: (text: string) => boolean,
): string {
  let text = textWithin(part, ignored, width, maxLength);
  for (let room = maxLength; !fits(text) && room > 0;)
    text = textWithin(part, ignored, width, (room = Math.floor(room * 0.75)));
  return text;
}

/** For comparing and measuring: it is simply cut. */
export function textOf(part: Part, ignored: Ignored, width: number, maxLength: number): string {
  return truncate(textWithin(part, ignored, width, maxLength), maxLength);
}

export function oneLineOf(part: Part, ignored: Ignored, maxLength: number): string {
  const text = fittingText(part, ignored, Infinity, maxLength, ({ length }) => length <= maxLength);
  return truncate(text, maxLength).replaceAll("\n", " ");
}

/** The lines of a value that stands `indentation` columns in. */
export function linesOf(part: Part, ignored: Ignored, width: number, indentation: number): string[] {
  function linesThatFit(text: string): string[] {
    let length = 0;
    const lines = text.split("\n", MAX_VALUE_LINES);
    return lines.filter((line, index) => (length += (index > 0 ? indentation : 0) + line.length) <= MAX_VALUE_LENGTH);
  }
  const fits = (text: string): boolean => linesThatFit(text).join("\n") === text;
  const text = truncate(fittingText(part, ignored, width, MAX_VALUE_LENGTH, fits), MAX_VALUE_LENGTH);
  // Only an author's own text can still be too long.
  return fits(text) ? text.split("\n") : [...linesThatFit(text).slice(0, MAX_VALUE_LINES - 1), TRUNCATED];
}
