// Finds the WeakMaps and WeakSets in which a class keeps state for its instances. People write those by hand, and
// compilers lower `#private` fields to them.
//
// The engine gives every variable that the class closes over. In a bundle that is all the variables of all libraries,
// so only those count whose names occur in the class's own code.

import { LIBRARY_EQUALITY } from "../value/libraries.js";
import { nodeModule } from "../value/node.js";
import { dataOf, isNative, isObject, ownDataOf, quietly, sourceOf } from "../value/reflect.js";
import { insidesOf, type Named } from "./engine.js";

export type WeakCollection = WeakMap<object, unknown> | WeakSet<object>;

/** A name, and the one after its dot: `cents`, or `slots.cents`. */
const NAME_AND_MEMBER = /([#\p{ID_Continue}$]+)(?=(?:\s*\.\s*([\p{ID_Continue}$]+))?)/gu;

/** The constructor, the methods and the accessors. */
function functionsOn(prototype: object): object[] {
  return Reflect.ownKeys(prototype)
    .map((key) => Object.getOwnPropertyDescriptor(prototype, key)!)
    .flatMap(({ value, get, set }): unknown[] => [value, get, set])
    .filter((member) => typeof member === "function" && !isNative(member)) as object[];
}

/** Bundlers and test runners turn an import into a getter of the module's object. No other getter is run. */
function memberOf(holder: object, name: string): unknown {
  const isModule = dataOf(holder, "__esModule") === true || dataOf(holder, Symbol.toStringTag) === "Module";
  return isModule ? Reflect.get(holder, name) : ownDataOf(holder, name);
}

/** The values that this code names among the variables that `owner` closes over, and its static fields. */
function namedIn(code: readonly object[], owner: object): Named[] {
  const { scopes, privateFields } = insidesOf(owner);
  const statics = Object.getOwnPropertyNames(owner).map((name): Named => [name, ownDataOf(owner, name)]);
  const named = new Map<string, unknown>();
  for (const [, name, member] of code.map(sourceOf).join("\n").matchAll(NAME_AND_MEMBER)) {
    if (!named.has(name!)) {
      const scope = scopes.find((each) => Object.hasOwn(each, name!));
      named.set(name!, scope && quietly(() => ownDataOf(scope, name!)));
    }
    const holder = named.get(name!);
    if (member !== undefined && isObject(holder)) {
      named.set(
        `${name}.${member}`,
        quietly(() => memberOf(holder, member)),
      );
    }
  }
  const lowered = [...named].map(([name, value]): Named => [name, quietly(() => loweredStatic(value, owner))]);
  return [...named, ...statics, ...privateFields, ...lowered];
}

/** A `static #field` is lowered to a WeakMap with the class as its key, or to a box: `value` for tsc and SWC, `_` for Babel. */
function loweredStatic(storage: unknown, owner: object): unknown {
  if (isWeakCollection(storage)) return "get" in storage ? storage.get(owner) : undefined;
  return isObject(storage) ? (ownDataOf(storage, "value") ?? ownDataOf(storage, "_")) : undefined;
}

function namedByClass(prototype: object): Named[] {
  const code = functionsOn(prototype);
  const constructor = ownDataOf(prototype, "constructor") as object;
  // A prototype that is an object literal may have its methods from several modules.
  return code.includes(constructor) ? namedIn(code, constructor) : code.flatMap((method) => namedIn([method], method));
}

export function isWeakCollection(value: unknown): value is WeakCollection {
  const types = nodeModule("util")?.types;
  return types !== undefined && (types.isWeakMap(value) || types.isWeakSet(value));
}

function onlyCollections(named: readonly Named[]): Named<WeakCollection>[] {
  const isCache = (name: string): boolean => LIBRARY_EQUALITY.some(({ cache }) => cache === name);
  return named.flatMap(([name, value]) => (isWeakCollection(value) && !isCache(name) ? [[name, value] as const] : []));
}

/** Those that the class's own code names. */
export function weakCollectionsOf(prototype: object): Named<WeakCollection>[] {
  return onlyCollections(namedByClass(prototype));
}

/** Those of the functions that the class's own code names, as in `remember(this, value)`. */
export function weakCollectionsOfHelpers(prototype: object): Named<WeakCollection>[] {
  const helpers = namedByClass(prototype).flatMap(([, value]) => (typeof value === "function" ? [value] : []));
  return onlyCollections(helpers.flatMap((helper) => namedIn([helper], helper)));
}
