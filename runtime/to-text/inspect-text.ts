import type { Limits } from "../layout/budget.js";
import { fitLines } from "../layout/fit-lines.js";
import { Marks, type LayoutOptions } from "../layout/marks.js";
import { Output } from "../layout/output.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { DEBUG } from "../spec/spec.js";
import { MAX_DEPTH } from "../strings/limits.js";
import { Printer } from "./printer.js";

/** Debug text that keeps a group on one line if it fits. The limits' `maxDepth` counts from this value. */
export function inspectText(value: unknown, shape: Shape | undefined, layout: LayoutOptions, limits: Limits): string {
  const marks = new Marks(layout);
  const maxDepth = Math.min(MAX_DEPTH, shared.ancestors.length + limits.maxDepth);
  const out = new Output({ ...limits, maxDepth }, marks);
  new Printer(out, DEBUG, false).read(value, shape);
  return fitLines(out.finish(), marks.list, layout, limits.maxLength);
}
