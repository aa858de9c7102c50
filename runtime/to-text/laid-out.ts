import { layOut } from "../layout/layout.js";
import { Writer, type LayoutOptions } from "../layout/writer.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { DEBUG } from "../spec/spec.js";
import { MAX_DEPTH } from "../strings/limits.js";
import { Printer } from "./printer.js";

export interface Limits {
  readonly maxDepth: number;
  readonly maxItems: number;
  readonly maxLength: number;
}

/** Debug text that keeps a group on one line if it fits. */
export function laidOutText(
  value: unknown,
  shape: Shape | undefined,
  options: LayoutOptions & Limits,
  maxString = Infinity,
): string {
  const out = new Writer();
  const marks: number[] = (out.marks = []);
  out.maxDepth = Math.min(MAX_DEPTH, shared.ancestors.length + options.maxDepth);
  out.maxItems = options.maxItems;
  out.maxLength = options.maxLength;
  out.maxString = maxString;
  out.layout = options;
  new Printer(out, DEBUG, false).debug(value, shape);
  return layOut(out.finish(), marks, options);
}
