import type { Key } from "../shared/record.js";
import type { TraitMethod } from "../shared/traits.js";

// Ways to look at a value that run none of its getters.

export type { Key };

const { __lookupGetter__: lookupGetter, propertyIsEnumerable } = Object.prototype as unknown as Record<
  "__lookupGetter__" | "propertyIsEnumerable",
  (this: object, key: PropertyKey) => unknown
>;

/** The getter that reading the property would run. Cheaper than a descriptor, above all for an index. */
export function getterOf(object: object, key: PropertyKey): unknown {
  return lookupGetter.call(object, key);
}

/** A data property, own or inherited; undefined for an accessor. */
export function dataOf(object: object, key: PropertyKey): unknown {
  return getterOf(object, key) === undefined ? (object as Record<PropertyKey, unknown>)[key] : undefined;
}

export function ownDataOf(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** Own enumerable keys: strings, then symbols. */
export function visibleKeys(object: object): Key[] {
  const keys: Key[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/** The indices that an array really has, from `start` on, in order. It costs nothing per hole. */
export function presentIndices(array: readonly unknown[], start: number): number[] {
  return Object.getOwnPropertyNames(array)
    .filter((key) => /^(0|[1-9]\d*)$/.test(key))
    .map(Number)
    .filter((index) => index >= start && index < array.length);
}

/** For looking at a value that may be a revoked or hostile proxy. */
export function quietly<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Tolerates a proxy that rejects unknown keys, and one that answers every key with a function. */
export function traitMethod(object: object, trait: symbol): TraitMethod | undefined {
  let method: unknown;
  try {
    method = (object as Record<symbol, unknown>)[trait];
    if (method !== undefined && !(trait in object)) method = ownDataOf(object, trait);
  } catch {
    // An own method may be all that keeps the raw fields unseen.
    method = quietly(() => ownDataOf(object, trait));
  }
  return typeof method === "function" ? (method as TraitMethod) : undefined;
}

export function functionName(callable: unknown): string {
  const name = typeof callable === "function" ? ownDataOf(callable, "name") : undefined;
  return typeof name === "string" ? name : "";
}

export function sourceOf(callable: unknown): string {
  return typeof callable === "function" ? Function.prototype.toString.call(callable) : "";
}
