// Each place inside a value gets a plan, which links to the plans of the places inside it. The plans form one graph for
// the whole program, so each is made once, however many templates reach it.

import { cached } from "../collections.js";
import type { Marks } from "../marks/read/marks.js";
import type { StaticType } from "../semantics/static-type.js";
import { ShapePlan, type PlannedRow } from "./shape-plan.js";
import { RowMaker, type Slot } from "./shape-rows.js";
import { TypeSets, type Merged, type TypeSet } from "./type-sets.js";

// A type can expand without end, as `Nest<T> { next: Nest<T[]> }` does. Past these bounds, values print as values,
// unless their type hides something: then they are hidden whole.
const MAX_REPEATS = 4000;
const MAX_SELF_NESTING = 8;

interface Step {
  readonly place: Slot;
  readonly plan: ShapePlan;
  readonly parent: Step | undefined;
  /** Whether it has an object type whose declaration no earlier place had. There are only so many of those. */
  readonly isNovel: boolean;
}

/** By the key of their place. A plan that adds nothing is undefined. */
type Plans = Map<string, ShapePlan | undefined>;

export class ShapeGraph {
  private readonly sets: TypeSets;
  private readonly complete: Plans = new Map();
  /** This also has the plans that a bound has cut short, which only hold from that root. */
  private readonly roots = new Map<TypeSet, ShapePlan | undefined>();

  constructor(readonly marks: Marks) {
    this.sets = new TypeSets(marks);
  }

  /** Undefined where the types add nothing. */
  planOf(list: readonly StaticType[]): ShapePlan | undefined {
    const types = this.sets.widened(this.sets.of(list));
    return cached(this.roots, types, () => new Exploration(this.sets, this.complete).run({ types }));
  }

  /** For a property of a union's member, whose tag may lie. `siblings` are the other members' types under its key. */
  planBeside(list: readonly StaticType[], siblings: readonly StaticType[]): ShapePlan | undefined {
    return new Exploration(this.sets, this.complete).run({
      types: this.sets.of(list),
      siblings: this.sets.of(siblings),
    });
  }

  /** For the fields of a class that is being derived. Its own rules hide its own fields. */
  planOfFields(instance: StaticType): ShapePlan | undefined {
    const { sets } = this;
    const { fields = new Map<string, []>(), hidden, others = [] } = instance.contents();
    const shown = [...fields].filter(([key]) => (hidden?.get(key) ?? "copies") === "copies");
    const inside = sets.merge([[instance, { fields: new Map(shown), others }]]);
    return new Exploration(sets, this.complete).run({ types: sets.empty }, inside);
  }
}

function keyOf({ types, siblings, hide, label, spec, onlyHides, isVariant, tag, within }: Slot): string {
  const rest = [
    hide,
    label,
    spec,
    onlyHides,
    isVariant,
    tag && [tag[0], typeof tag[1], tag[1]],
    within === null ? "none" : within?.id,
  ];
  return `${types.id}|${siblings?.id ?? ""}|${rest.some((part) => part !== undefined) ? JSON.stringify(rest) : ""}`;
}

/** Makes the plans that one root needs and the graph lacks. It goes breadth first, so a bound cuts off what is deepest. */
class Exploration {
  private readonly steps: Step[] = [];
  private readonly fresh = new Map<string, ShapePlan>();
  private readonly seenDeclarations = new Set<unknown>();
  /** How many places were neither novel nor directly inside a novel one. */
  private repeats = 0;
  private isCut = false;

  constructor(
    private readonly sets: TypeSets,
    private readonly complete: Plans,
  ) {}

  run(root: Slot, rootInside?: Merged): ShapePlan | undefined {
    const { sets } = this;
    const plan = rootInside ? this.add(root, undefined, true) : this.link(root, undefined);
    for (const step of this.steps) {
      const maker = new RowMaker(sets, step.place, (inner) => this.link(inner, step));
      step.plan.row = maker.row(step.parent === undefined ? rootInside : undefined);
      step.plan.needs = [...new Set(step.place.types.types.flatMap((type) => sets.marks.filesBehind(type)))];
    }
    const plans = this.steps.map((step) => step.plan);
    const kept = reaching(plans, addsByItself, () => true);
    for (const marked of reaching(
      plans,
      ({ row }) => hasMark(row),
      (known) => known.hasMarks,
    ))
      marked.hasMarks = true;
    const fresh = new Set(plans);
    const keep = (each: ShapePlan | undefined): ShapePlan | undefined =>
      each && (kept.has(each) || !fresh.has(each)) ? each : undefined;
    for (const each of kept) each.prune(keep);
    if (!this.isCut) for (const [key, each] of this.fresh) this.complete.set(key, keep(each));
    return keep(plan);
  }

  private link(given: Slot, parent: Step | undefined): ShapePlan | undefined {
    const place = this.simplified(given);
    if (!mayAddAnything(place)) return undefined;
    const key = keyOf(place);
    if (this.complete.has(key)) return this.complete.get(key);
    if (this.fresh.has(key)) return this.fresh.get(key);

    // The members of a union are no step further in, however many they are.
    const isNovel = place.isVariant ? parent!.isNovel : this.noteDeclarations(place.types);
    const mayBeCut = !place.isVariant && !(place.types.isEmpty && place.siblings === undefined);
    if (mayBeCut && !isNovel && !parent?.isNovel) this.repeats++;
    if (mayBeCut && (this.repeats > MAX_REPEATS || isExpanding(place.types, parent))) {
      this.isCut = true;
      const hides = place.hide !== undefined || place.siblings !== undefined || !place.types.hiding.isEmpty;
      return hides ? this.link({ types: this.sets.empty, hide: "redact" }, parent) : undefined;
    }
    const plan = this.add(place, parent, isNovel);
    this.fresh.set(key, plan);
    return plan;
  }

  /** Without what makes no difference to its row. */
  private simplified(place: Slot): Slot {
    const { sets } = this;
    if (place.hide === "skip" || place.hide === "redact") return { types: sets.empty, hide: place.hide };
    const hiding = place.siblings?.hiding ?? sets.empty;
    if (place.isVariant) return { ...place, siblings: hiding.isEmpty ? undefined : hiding };
    const types = sets.widened(place.types);
    if (types.isEmpty && !hiding.isEmpty)
      return { ...place, types: sets.widened(hiding), siblings: undefined, onlyHides: true };
    return { ...place, types, siblings: sets.join([types, hiding]) === types ? undefined : hiding };
  }

  /** Says whether any is new. */
  private noteDeclarations({ declarations }: TypeSet): boolean {
    const { size } = this.seenDeclarations;
    for (const declaration of declarations) this.seenDeclarations.add(declaration);
    return this.seenDeclarations.size > size;
  }

  private add(place: Slot, parent: Step | undefined, isNovel: boolean): ShapePlan {
    const plan = new ShapePlan();
    this.steps.push({ place, plan, parent, isNovel });
    return plan;
  }
}

/** A derived class knows its own enums and secrets. But a mere copy may have its type, and needs them from there. */
function mayAddAnything({ types, siblings, hide, label, spec }: Slot): boolean {
  if ((siblings ?? hide ?? label ?? spec) !== undefined) return true;
  return types.hasUnknown ? !types.hiding.isEmpty : !types.isEmpty;
}

/** Whether a type lies inside many other instances of itself. */
function isExpanding({ types }: TypeSet, parent: Step | undefined): boolean {
  const around: TypeSet[] = [];
  for (let step = parent; step; step = step.parent) if (!step.place.isVariant) around.push(step.place.types);
  const holdsAnother = (outer: TypeSet, type: StaticType): boolean =>
    outer.declarations.has(type.declaration) && !outer.members.has(type);
  return (
    around.length > MAX_SELF_NESTING &&
    types.some((type) => around.filter((outer) => holdsAnother(outer, type)).length > MAX_SELF_NESTING)
  );
}

function hasMark({ name, brands, label, spec }: PlannedRow): boolean {
  return (name ?? brands ?? label ?? spec) !== undefined;
}

function addsByItself({ row, needs }: ShapePlan): boolean {
  return hasMark(row) || (row.names ?? row.hide) !== undefined || needs.length > 0;
}

/** Those of the new plans from which one can be reached that passes the test. `passesAsKnown` is for an earlier plan. */
function reaching(
  plans: readonly ShapePlan[],
  passes: (plan: ShapePlan) => boolean,
  passesAsKnown: (plan: ShapePlan) => boolean,
): Set<ShapePlan> {
  const parents = new Map(plans.map((plan): [ShapePlan, ShapePlan[]] => [plan, []]));
  const reached = new Set(plans.filter(passes));
  for (const plan of plans) {
    for (const inner of plan.links()) {
      if (parents.has(inner)) parents.get(inner)!.push(plan);
      else if (passesAsKnown(inner)) reached.add(plan);
    }
  }
  for (const plan of reached) for (const parent of parents.get(plan)!) reached.add(parent);
  return reached;
}
