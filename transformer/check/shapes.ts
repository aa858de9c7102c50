// What a static type adds to a value: the names of its enums, the properties that it hides, and what its marks say.
//
// A mark on another file's type only holds where its own file is imported. Nearly always it is, wherever that type is
// printed. So a shape is first planned with all the program's marks, and again without those that the file does not see.

import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { StaticType, Types } from "../semantics/index.js";
import type { ShapePlan } from "../shape-plan.js";
import type { Context } from "./context.js";
import { ShapeGraph } from "./shape-graph.js";

/** By the paths of the files whose marks they leave out. */
const graphs = new WeakMap<Types, Map<string, ShapeGraph>>();
/** The plans that hold in a file, with all that they link to. */
const verified = new WeakMap<Context, Set<ShapePlan>>();

function graphWithout(types: Types, unseen: readonly ts.SourceFile[]): ShapeGraph {
  const key = JSON.stringify(unseen.map(({ fileName }) => fileName).sort());
  const all = cached(graphs, types, () => new Map());
  return cached(all, key, () => new ShapeGraph(types.marks.without(unseen)));
}

/** The files whose marks went into the plan, and which this file does not import. */
function unseenBehind(context: Context, root: ShapePlan): ts.SourceFile[] {
  const known = cached(verified, context, () => new Set());
  const reached = new Set(known.has(root) ? [] : [root]);
  for (const plan of reached) for (const inner of plan.links()) if (!known.has(inner)) reached.add(inner);
  const needed = new Set([...reached].flatMap(({ needs }) => needs));
  const unseen = [...needed].filter((file) => !context.imports.reach(context.file, file));
  if (unseen.length === 0) for (const plan of reached) known.add(plan);
  return unseen;
}

function planInFile(
  context: Context,
  plan: (graph: ShapeGraph) => ShapePlan | undefined,
  unseen: readonly ts.SourceFile[] = [],
): ShapePlan | undefined {
  const root = plan(graphWithout(context.types, unseen));
  const more = root ? unseenBehind(context, root) : [];
  return more.length === 0 ? root : planInFile(context, plan, [...unseen, ...more]);
}

/** Undefined where the types add nothing. */
export function shapeOf(context: Context, types: readonly StaticType[]): ShapePlan | undefined {
  return planInFile(context, (graph) => graph.planOf(types));
}

/** The same for the fields of a class that is being derived. */
export function shapeOfFields(context: Context, instance: StaticType): ShapePlan | undefined {
  return planInFile(context, (graph) => graph.planOfFields(instance));
}
