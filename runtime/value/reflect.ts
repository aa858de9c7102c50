// Ways to look at a value that run none of its getters.

import type { Key } from "../shared/record.js";
import type { TraitMethod } from "../shared/traits.js";

const lookupGetter = (Object.prototype as { __lookupGetter__: (this: object, key: PropertyKey) => unknown })
  .__lookupGetter__;

/** The getter that reading the property would run. Cheaper than a descriptor, above all for an index. */
export function getterOf(object: object, key: PropertyKey): unknown {
  return lookupGetter.call(object, key);
}

/**
 * `node --frozen-intrinsics` turns the data properties of the standard prototypes into accessors, `constructor` and an
 * error's `name` among them. It leaves each value on its getter.
 */
export function frozenValueOf(getter: unknown): unknown {
  return (getter as { value?: unknown } | undefined)?.value;
}

/** A data property, own or inherited; undefined for an accessor. */
export function dataOf(object: object, key: PropertyKey): unknown {
  const getter = getterOf(object, key);
  return getter === undefined ? (object as Record<PropertyKey, unknown>)[key] : frozenValueOf(getter);
}

/** An own data property; undefined for an accessor. */
export function ownDataOf(object: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor?.get ? frozenValueOf(descriptor.get) : descriptor?.value;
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
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Undefined if looking throws, as it may on a proxy. */
export function quietly<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** A method under a symbol. Some proxies throw on a key that they do not know, and some answer every key with a function. */
export function traitMethod(object: object, trait: symbol): TraitMethod | undefined {
  let method: unknown;
  try {
    method = (object as Record<symbol, unknown>)[trait];
    if (method !== undefined && !(trait in object)) method = ownDataOf(object, trait);
  } catch {
    // The method may be there to hide a secret, so look for it in another way before giving up.
    method = quietly(() => ownDataOf(object, trait));
  }
  return typeof method === "function" ? (method as TraitMethod) : undefined;
}

/** Empty for what is no function, or has no name. */
export function functionName(callable: unknown): string {
  const name = typeof callable === "function" ? ownDataOf(callable, "name") : undefined;
  return typeof name === "string" ? name : "";
}

export function sourceOf(callable: unknown): string {
  return typeof callable === "function" ? Function.prototype.toString.call(callable) : "";
}

/** Whether the function is the engine's own, rather than written in JavaScript. */
export function isNative(callable: unknown): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(callable));
}
