import { MAX_DEPTH, MAX_LENGTH } from "../../format/limits.js";
import { DEBUG } from "../../format/spec.js";
import type { Shape } from "../../shared/shape.js";
import type { Limits } from "../../text/budget.js";
import { Cues, type LayoutOptions } from "../../text/cues.js";
import { cutToLength } from "../../text/fit-lines.js";
import { inspectText, StackPrinter } from "../../text/inspect-text.js";
import { debugText, Printer } from "../../text/printer.js";
import { FillingCues } from "./filling-cues.js";

export interface LimitOptions {
  /** Objects nested deeper than this print as `<truncated>`. At most 256. */
  readonly maxDepth?: number | undefined;
  /** A list, set, map or plain object with more entries ends in `..`. */
  readonly maxItems?: number | undefined;
  /** Longer text is cut, and ends in `<truncated>`. At most 16,777,216. */
  readonly maxLength?: number | undefined;
  /** Run own enumerable getters, as a spread does. A hidden field's never runs. Default: false. */
  readonly getters?: boolean | undefined;
}

export interface InspectOptions extends LimitOptions {
  /** The columns that a line may take. Default: 80. */
  readonly width?: number | undefined;
  /** Spaces for each level. Default: 4. */
  readonly indent?: number | undefined;
  /** Use ANSI colours. Default: false. */
  readonly colors?: boolean | undefined;
  /** Let a long list of short values fill its lines. Default: false. */
  readonly fill?: boolean | undefined;
  /** Follow each error with its frames. Default: false. */
  readonly stack?: boolean | undefined;
}

const MAX_INDENT = 64;

export function size(owner: string, name: string, given: unknown, initial: number, most = initial): number {
  const value = given ?? initial;
  if (typeof value === "number" && value >= 0) return Math.min(Math.trunc(value), most);
  throw new RangeError(`${owner}'s \`${name}\` is ${debugText(value, DEBUG)}; pass a number that is 0 or more`);
}

/** `owner` is the function that was given the options. */
export function readLimits(owner: string, options: LimitOptions): Limits {
  return {
    maxDepth: size(owner, "maxDepth", options.maxDepth, MAX_DEPTH),
    maxItems: size(owner, "maxItems", options.maxItems, MAX_LENGTH),
    maxLength: size(owner, "maxLength", options.maxLength, MAX_LENGTH),
    getters: options.getters === true,
  };
}

export function readLayout(owner: string, options: InspectOptions): LayoutOptions {
  return {
    width: size(owner, "width", options.width, 80, Infinity),
    indent: size(owner, "indent", options.indent, 4, MAX_INDENT),
    colors: options.colors === true,
  };
}

export function inspectAs(shape: Shape | undefined, value: unknown, options: InspectOptions = {}): string {
  const limits = readLimits("inspect", options);
  const layout = readLayout("inspect", options);
  const cues = options.fill === true ? new FillingCues(layout) : new Cues(layout);
  const text = inspectText(value, shape, limits, cues, options.stack === true ? StackPrinter : Printer);
  return cutToLength(text, layout.colors, limits.maxLength);
}

/**
 * Debug text that keeps a group on one line if it fits, and else breaks it as `{:#?}` does.
 *
 * @example
 * inspect({ id: 1, tags: ["a", "b", "c"] }, { maxItems: 2 }); // → { id: 1, tags: ["a", "b", ..] }
 */
export function inspect(value: unknown, options?: InspectOptions): string {
  return inspectAs(undefined, value, options);
}
