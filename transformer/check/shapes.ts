// What a static type adds to a value: the names of its enums, the properties that it hides, and what its marks say.
//
// Each place inside a value gets a plan, which links to the plans of the places inside it. The plans form one graph for
// the whole program, so each is made once, however many templates reach it.

import type { Contents, StaticType, Types } from "../semantics/index.js";
import { ShapePlan, type PlannedRow } from "../shape-plan.js";
import { hidesAnything, isComposite } from "./hiding.js";
import { isUnknown, rowOf, type Place } from "./shape-rows.js";

// A type can expand without end, as `Nest<T> { next: Nest<T[]> }` does. Past these bounds, values print as values,
// unless their type hides something: then they are hidden whole.
const MAX_REPEATS = 4000;
const MAX_SELF_NESTING = 8;

interface Step {
  readonly place: Place;
  readonly plan: ShapePlan;
  readonly parent: Step | undefined;
  /** Whether it has an object type whose declaration no earlier place had. There are only so many of those. */
  readonly isNovel: boolean;
}

/** By the key of their place. A plan that adds nothing is undefined. */
type Plans = Map<string, ShapePlan | undefined>;

/** `roots` also has the plans that a bound has cut short, which only hold from that root. */
const graphs = new WeakMap<Types, { readonly complete: Plans; readonly roots: Plans }>();

function isWorthLooking(type: StaticType): boolean {
  return type.enumMembers !== undefined || type.brand !== undefined || isComposite(type);
}

/** A derived class knows its own enums and secrets. But a mere copy may have its type, and needs them from there. */
function mayAddAnything({ types, hide, label, spec }: Place): boolean {
  if ((hide ?? label ?? spec) !== undefined) return true;
  return types.some(isUnknown) ? hidesAnything(types) : types.some(isWorthLooking);
}

function idsOf(types: readonly StaticType[] = []): string {
  return types.length <= 1 ? `${types[0]?.id ?? ""}` : [...new Set(types.map(({ id }) => id))].sort().join();
}

function keyOf({ types, siblings, ...rest }: Place): string {
  const hasMore = Object.values(rest).some((part) => part !== undefined);
  return `${idsOf(types)}|${idsOf(siblings)}|${hasMore ? JSON.stringify(rest) : ""}`;
}

/** Makes the plans that one root needs and the graph lacks. It goes breadth first, so a bound cuts off what is deepest. */
class Exploration {
  private readonly steps: Step[] = [];
  private readonly fresh = new Map<string, ShapePlan>();
  /** How many places hold an instance of each generic type. */
  private readonly instances = new Map<unknown, number>();
  /** How many places were neither novel nor directly inside a novel one. */
  private repeats = 0;
  private isCut = false;

  constructor(private readonly complete: Plans) {}

  run(root: Place, rootContents?: Contents): ShapePlan | undefined {
    const plan = rootContents ? this.add(root, undefined, true) : this.link(root, undefined);
    for (const step of this.steps) {
      const contents = step.parent === undefined ? rootContents : undefined;
      step.plan.row = rowOf(step.place, (inner) => this.link(inner, step), contents);
    }
    const plans = this.steps.map((step) => step.plan);
    const kept = reaching(plans, addsByItself, () => true);
    for (const marked of reaching(plans, hasMark, (known) => known.hasMarks)) marked.hasMarks = true;
    const fresh = new Set(plans);
    const keep = (each: ShapePlan | undefined): ShapePlan | undefined =>
      each && (kept.has(each) || !fresh.has(each)) ? each : undefined;
    for (const each of kept) each.prune(keep);
    if (!this.isCut) for (const [key, each] of this.fresh) this.complete.set(key, keep(each));
    return keep(plan);
  }

  private link(place: Place, parent: Step | undefined): ShapePlan | undefined {
    if (!mayAddAnything(place)) return undefined;
    if (place.hide === "skip" || place.hide === "redact") place = { types: [], hide: place.hide };
    const key = keyOf(place);
    if (this.complete.has(key)) return this.complete.get(key);
    if (!this.fresh.has(key)) {
      const isNovel = place.types.some((type) => type.kind === "object" && !this.instances.has(type.declaration));
      if (!isNovel && !parent?.isNovel) this.repeats++;
      if (place.types.length > 0 && (this.repeats > MAX_REPEATS || this.isExpanding(place.types, parent))) {
        this.isCut = true;
        return place.hide || hidesAnything(place.types) ? this.link({ types: [], hide: "redact" }, parent) : undefined;
      }
      this.fresh.set(key, this.add(place, parent, isNovel));
    }
    return this.fresh.get(key);
  }

  private add(place: Place, parent: Step | undefined, isNovel: boolean): ShapePlan {
    const plan = new ShapePlan();
    this.steps.push({ place: { ...place, types: [...new Set(place.types)] }, plan, parent, isNovel });
    return plan;
  }

  /** Whether a type lies inside many other instances of itself. The way up is only walked for a type that is met often. */
  private isExpanding(types: readonly StaticType[], parent: Step | undefined): boolean {
    return types.some((type) => {
      if (type.kind !== "object") return false;
      const { declaration } = type;
      const count = (this.instances.get(declaration) ?? 0) + 1;
      this.instances.set(declaration, count);
      const around = new Set<StaticType>();
      for (let step = count > MAX_SELF_NESTING ? parent : undefined; step; step = step.parent) {
        for (const outer of step.place.types)
          if (outer.kind === "object" && outer.declaration === declaration) around.add(outer);
      }
      return around.size > MAX_SELF_NESTING;
    });
  }
}

function hasMark({ name, brands, label, spec }: PlannedRow): boolean {
  return (name ?? brands ?? label ?? spec) !== undefined;
}

function addsByItself(row: PlannedRow): boolean {
  return hasMark(row) || (row.names ?? row.hide) !== undefined;
}

/** Those of the new plans from which a row can be reached that passes the test. `passesAsKnown` is for an earlier plan. */
function reaching(
  plans: readonly ShapePlan[],
  passes: (row: PlannedRow) => boolean,
  passesAsKnown: (plan: ShapePlan) => boolean,
): Set<ShapePlan> {
  const parents = new Map(plans.map((plan): [ShapePlan, ShapePlan[]] => [plan, []]));
  const reached = new Set(plans.filter(({ row }) => passes(row)));
  for (const plan of plans) {
    for (const inner of plan.links()) if (!parents.get(inner)?.push(plan) && passesAsKnown(inner)) reached.add(plan);
  }
  for (const plan of reached) for (const parent of parents.get(plan)!) reached.add(parent);
  return reached;
}

function graphOf(all: Types): { readonly complete: Plans; readonly roots: Plans } {
  if (!graphs.has(all)) graphs.set(all, { complete: new Map(), roots: new Map() });
  return graphs.get(all)!;
}

/** Undefined where the types add nothing. */
export function shapeOf(all: Types, types: readonly StaticType[]): ShapePlan | undefined {
  if (!mayAddAnything({ types })) return undefined;
  const { complete, roots } = graphOf(all);
  const key = keyOf({ types });
  if (!roots.has(key)) roots.set(key, new Exploration(complete).run({ types }));
  return roots.get(key);
}

/** The same for the fields of a class that is being derived. */
export function shapeOfFields(all: Types, instance: StaticType): ShapePlan | undefined {
  const { fields = new Map<string, []>(), hidden, others = [] } = instance.contents();
  // Its own rules hide its own fields.
  const shown = [...fields].filter(([key]) => (hidden?.get(key) ?? "copies") === "copies");
  return new Exploration(graphOf(all).complete).run({ types: [] }, { fields: new Map(shown), others });
}
