// What a static type adds to a value: the names of its enums, the properties that it hides, and what its marks say.
//
// A mark on another file's type only holds where its own file is imported. Nearly always it is, wherever that type is
// printed. So a shape is first planned with all the program's marks, and again without those that the file does not see.

import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { Compilation } from "../compilation.js";
import type { Marks } from "../marks/read/marks.js";
import type { StaticType } from "../semantics/static-type.js";
import { ShapeGraph } from "./shape-graph.js";
import type { ShapePlan } from "./shape-plan.js";

/** The file in which a value is printed. */
interface Site extends Pick<Compilation, "marks" | "imports"> {
  readonly file: ts.SourceFile;
  readonly printedIn?: ts.SourceFile;
}

/** By the paths of the files whose marks they leave out. */
const graphs = new WeakMap<Marks, Map<string, ShapeGraph>>();
/** The plans that hold in a file, with all that they link to. */
const verified = new WeakMap<Site, Set<ShapePlan>>();

function graphWithout(marks: Marks, unseen: readonly ts.SourceFile[]): ShapeGraph {
  const key = JSON.stringify(unseen.map(({ fileName }) => fileName).sort());
  const all = cached(graphs, marks, () => new Map());
  return cached(all, key, () => new ShapeGraph(marks.without(unseen)));
}

/** The files whose marks went into the plan, and which this file does not import. */
function unseenBehind(site: Site, root: ShapePlan): ts.SourceFile[] {
  const known = cached(verified, site, () => new Set());
  const reached = new Set(known.has(root) ? [] : [root]);
  for (const plan of reached) for (const inner of plan.links()) if (!known.has(inner)) reached.add(inner);
  const needed = new Set([...reached].flatMap(({ needs }) => needs));
  const unseen = [...needed].filter((file) => !site.imports.reach(site.printedIn ?? site.file, file));
  if (unseen.length === 0) for (const plan of reached) known.add(plan);
  return unseen;
}

function planInFile(
  site: Site,
  plan: (graph: ShapeGraph) => ShapePlan | undefined,
  unseen: readonly ts.SourceFile[] = [],
): ShapePlan | undefined {
  const root = plan(graphWithout(site.marks, unseen));
  const more = root ? unseenBehind(site, root) : [];
  return more.length === 0 ? root : planInFile(site, plan, [...unseen, ...more]);
}

/** Undefined where the types add nothing. */
export function shapeOf(
  site: Site,
  types: readonly StaticType[],
  siblings?: readonly StaticType[],
): ShapePlan | undefined {
  return planInFile(site, (graph) => (siblings ? graph.planBeside(types, siblings) : graph.planOf(types)));
}

/** The same for the fields of a class that is being derived. */
export function shapeOfFields(site: Site, instance: StaticType): ShapePlan | undefined {
  return planInFile(site, (graph) => graph.planOfFields(instance));
}
