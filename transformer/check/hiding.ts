import type { Contents, StaticType } from "../semantics/index.js";

/** A generic type can expand without end. Past this many instances of one, only their arguments are searched. */
const MAX_INSTANCES = 8;
/** For one whose arguments cannot be asked for, as that of a generic function's result. */
const MAX_ANONYMOUS_INSTANCES = 200;

const known = new WeakMap<StaticType, boolean>();

/** What Debug finds inside a value of the type. */
export function contentsOf(type: StaticType): Contents {
  if (type.joined !== undefined) return { items: type.joined };
  return type.traits.has("Debug") ? {} : type.contents();
}

export function isComposite(type: StaticType): boolean {
  const { kind } = type;
  // A signal is a function that prints as what it holds.
  if (kind === "function") return type.contents().items !== undefined;
  return kind === "object" || kind === "list" || kind === "map" || kind === "error";
}

function inside(type: StaticType): StaticType[] {
  const { tuple = [], items = [], keys = [], values = [], fields = [], others = [] } = contentsOf(type);
  return [...tuple.flat(), ...items, ...keys, ...values, ...[...fields.values()].flat(), ...others];
}

function search(root: StaticType): boolean {
  const parents = new Map<StaticType, StaticType | undefined>([[root, undefined]]);
  const instances = new Map<unknown, number>();
  for (const type of parents.keys()) {
    if (known.get(type) === false) continue;
    if (known.get(type) ?? contentsOf(type).hidden?.size) {
      for (let around: StaticType | undefined = type; around; around = parents.get(around)) known.set(around, true);
      return true;
    }
    const count = type.kind === "object" ? (instances.get(type.declaration) ?? 0) + 1 : 0;
    if (count > 0) instances.set(type.declaration, count);
    const given = count > MAX_INSTANCES ? type.typeArguments() : [];
    const next = given.length > 0 || count > MAX_ANONYMOUS_INSTANCES ? given : inside(type);
    for (const inner of next) if (isComposite(inner) && !parents.has(inner)) parents.set(inner, type);
  }
  for (const type of parents.keys()) known.set(type, false);
  return false;
}

/** Whether a value of these types has, at any depth, a property that some class hides. */
export function hidesAnything(types: readonly StaticType[]): boolean {
  return types.some((type) => isComposite(type) && (known.get(type) ?? search(type)));
}
