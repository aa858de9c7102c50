// What Display needs to know of a class. It takes no table of built-ins or of libraries, so a bundle that prints no Debug
// does without those.

import { realm } from "../shared/realm.js";
import type { ClassRecord } from "../shared/record.js";
import { nameOn, prototypesFrom, recordOf } from "./records.js";
import { functionName, isNative, ownDataOf } from "./reflect.js";

/**
 * Which of the engine's own classes this very prototype belongs to: "Error", "TypedArray" and "Function" for those
 * families, and else its name. It never uses `instanceof`, which fails for a value from an iframe or a Jest test.
 */
export function nativeClassOf(prototype: object): string | undefined {
  const constructor = ownDataOf(prototype, "constructor");
  const name = functionName(constructor);
  if (name === "DOMException") return "Error";
  if (!isNative(constructor)) return undefined;
  if (name !== "Array" && name.endsWith("Array")) return "TypedArray";
  return ["Function", "Error"].find((family) => name.endsWith(family)) ?? name;
}

export interface Lineage {
  /** The nearest first, without `Object.prototype`. */
  readonly prototypes: readonly object[];
  /** The nearest first. */
  readonly records: readonly ClassRecord[];
  /** Of the nearest of the engine's own classes. */
  readonly nativeClass: string | undefined;
  /** That of the nearest class that has one. */
  readonly name: string;
  /** Whether the nearest `toString` gives text worth showing: it is not Object's, a container's or a function's. */
  readonly hasUsefulToString: boolean;
  /** The `realm.revision` at which all this held. */
  readonly revision: number;
}

const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

export function lineageFrom(first: object | null): Lineage {
  const known = lineages.get((first ??= Object.prototype));
  if (known?.revision === realm.revision) return known;
  const prototypes = prototypesFrom(first).filter((each) => nativeClassOf(each) !== "Object");
  const owner = prototypes.find((each) => typeof ownDataOf(each, "toString") === "function");
  const lineage = {
    prototypes,
    records: prototypes.flatMap((each) => recordOf(each) ?? []),
    nativeClass: prototypes.map(nativeClassOf).find(Boolean),
    name: prototypes.map(nameOn).find(Boolean) ?? "",
    hasUsefulToString:
      typeof owner === "object" && !["Array", "TypedArray", "Symbol"].includes(nativeClassOf(owner) ?? ""),
    revision: realm.revision,
  };
  lineages.set(first, lineage);
  return lineage;
}

/** The object's own `toString` if it has one; otherwise its class's, where that is worth showing. */
export function toStringMethod(object: object, info: Pick<Lineage, "hasUsefulToString">): (() => unknown) | undefined {
  const own = Object.getOwnPropertyDescriptor(object, "toString");
  const method: unknown = own ? own.value : info.hasUsefulToString && Reflect.get(object, "toString");
  return typeof method === "function" && object !== Object.prototype ? (method as () => unknown) : undefined;
}
