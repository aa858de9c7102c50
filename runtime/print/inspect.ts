import { writeDebug } from "../debug/walk.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { DEBUG } from "../spec/spec.js";
import { MAX_DEPTH, MAX_LENGTH } from "../text/limits.js";
import { layOut } from "../write/layout.js";
import { Writer } from "../write/writer.js";
import { Printer, debugText } from "./printer.js";

interface InspectOptions {
  /** The columns that a line may take. Default: 80. */
  readonly width?: number | undefined;
  /** Spaces for each level. Default: 4. */
  readonly indent?: number | undefined;
  /** Use ANSI colours. Default: false. */
  readonly colors?: boolean | undefined;
  /** Objects nested deeper than this print as `<truncated>`. At most 256. */
  readonly maxDepth?: number | undefined;
  /** A list, set, map or plain object with more entries ends in `..`. */
  readonly maxItems?: number | undefined;
  /** Longer text is cut, and ends in `<truncated>`. At most 16,777,216. */
  readonly maxLength?: number | undefined;
}

const MAX_INDENT = 64;

function size(
  options: InspectOptions,
  name: Exclude<keyof InspectOptions, "colors">,
  initial: number,
  most: number,
): number {
  const value = options[name] ?? initial;
  if (typeof value === "number" && value >= 0) return Math.min(Math.trunc(value), most);
  throw new RangeError(`inspect's \`${name}\` is ${debugText(value, DEBUG)}; pass a number that is 0 or more`);
}

export function inspectAs(shape: Shape | undefined, value: unknown, options: InspectOptions = {}): string {
  const out = new Writer();
  const marks: number[] = (out.marks = []);
  out.maxDepth = Math.min(MAX_DEPTH, shared.ancestors.length + size(options, "maxDepth", MAX_DEPTH, MAX_DEPTH));
  out.maxItems = size(options, "maxItems", MAX_LENGTH, MAX_LENGTH);
  out.maxLength = size(options, "maxLength", MAX_LENGTH, MAX_LENGTH);
  out.layout = {
    width: size(options, "width", 80, Infinity),
    indent: size(options, "indent", 4, MAX_INDENT),
    colors: options.colors === true,
    maxLength: out.maxLength,
  };
  writeDebug(value, new Printer(out, DEBUG, false), shape);
  return layOut(out.finish(), marks, out.layout);
}

/** Debug text that keeps a group on one line if it fits, and else breaks it as `{:#?}` does. */
export function inspect(value: unknown, options?: InspectOptions): string {
  return inspectAs(undefined, value, options);
}
