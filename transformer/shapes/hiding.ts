import { reachesGoal } from "../reach.js";
import type { Held, StaticType } from "../semantics/static-type.js";

/**
 * A generic type can expand without end, as `Nest<T> { next: Nest<T[]> }` does. Past this many instances of one, an
 * instance that lies inside another only has its arguments searched.
 */
const MAX_INSTANCES = 8;
/** Some have no arguments to ask for, as a generic function's result. Past this many, one counts as hiding something. */
const MAX_ANONYMOUS_INSTANCES = 200;

/** Many properties share one list of types, so the lists are searched as steps of their own, each once. */
type Step = StaticType | readonly StaticType[] | typeof ENDLESS;

const ENDLESS = {};
const known = new WeakMap<Step, boolean>([[ENDLESS, true]]);

/** What Debug finds inside a value of the type. */
export function contentsOf(type: StaticType): Held {
  if (type.joined !== undefined) return { items: type.joined };
  return type.traits.has("Debug") ? {} : type.contents();
}

export function isComposite(type: StaticType): boolean {
  const { kind } = type;
  // A signal is a function that prints as what it holds.
  if (kind === "function") return type.contents().items !== undefined;
  return kind === "object" || kind === "list" || kind === "map" || kind === "error";
}

function isType(step: Step): step is StaticType {
  return "kind" in step;
}

function listsInside(type: StaticType): (readonly StaticType[])[] {
  const { tuple = [], items = [], keys = [], values = [], fields = [], others = [] } = contentsOf(type);
  return [...tuple, items, keys, values, ...fields.values(), others];
}

/** Whether a value of these types has, at any depth, a property that some class hides. */
export function hidesAnything(types: StaticType | readonly StaticType[]): boolean {
  const instances = new Map<unknown, number>();
  function next(step: Step, around: () => Step[]): readonly Step[] {
    if (!isType(step)) return (step as readonly StaticType[]).filter(isComposite);
    const { declaration } = step;
    const isNested =
      step.kind === "object" && around().some((each) => isType(each) && each.declaration === declaration);
    if (!isNested) return listsInside(step);
    const count = (instances.get(declaration) ?? 0) + 1;
    instances.set(declaration, count);
    const given = count > MAX_INSTANCES ? step.typeArguments() : [];
    if (given.length > 0) return [given];
    return count > MAX_ANONYMOUS_INSTANCES ? [ENDLESS] : listsInside(step);
  }
  const isGoal = (step: Step): boolean => isType(step) && Boolean(contentsOf(step).hidden?.size);
  return known.get(types) ?? reachesGoal({ isGoal, next }, isType(types) ? [types] : types, known);
}
