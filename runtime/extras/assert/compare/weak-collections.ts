// Finds the WeakMaps and WeakSets in which a class keeps state for its instances. People write those by hand, and
// compilers lower `#private` fields to them.
//
// The engine gives every variable that the class closes over. In a bundle that is all the variables of all libraries,
// so only those count whose names occur in the class's own code.

import { unicodePattern } from "../../../format/unicode-pattern.js";
import { LIBRARY_EQUALITY } from "../../../value/known/libraries.js";
import { nodeModule } from "../../../value/known/node.js";
import { dataOf, isNative, isObject, ownDataOf, quietly, sourceOf } from "../../../value/reflect.js";
import { insidesOf, type Named } from "./debugger.js";

export type WeakCollection = WeakMap<object, unknown> | WeakSet<object>;

/** A name, and the one after its dot: `cents`, or `slots.cents`. */
const NAME_AND_MEMBER = /* @__PURE__ */ unicodePattern(
  "([#\\p{ID_Continue}$]+)(?=(?:\\s*\\.\\s*([\\p{ID_Continue}$]+))?)",
  "g",
);

/** A function's source, with each name as the engine knows it. A bundler may write `ø` as `\u00F8`. */
export function codeOf(callable: unknown): string {
  return sourceOf(callable).replace(/\\u(?:([\da-f]{4})|\{([\da-f]{1,5})\})/gi, (_, short?: string, long?: string) =>
    String.fromCodePoint(parseInt(short ?? long!, 16)),
  );
}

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
  const statics = Object.entries(Object.getOwnPropertyDescriptors(owner)).flatMap(([name, { value, get }]): Named[] =>
    get === undefined && name !== "arguments" && name !== "caller" ? [[name, value]] : [],
  );
  const named = new Map<string, unknown>();
  for (const [, name, member] of code.map(codeOf).join("\n").matchAll(NAME_AND_MEMBER())) {
    const scope = named.has(name!) ? undefined : scopes.find((each) => Object.hasOwn(each, name!));
    if (scope !== undefined)
      named.set(
        name!,
        quietly(() => ownDataOf(scope, name!)),
      );
    const holder = named.get(name!);
    // An inherited member, such as a method, is not where a collection is kept.
    if (
      member !== undefined &&
      isObject(holder) &&
      !quietly(() => member in holder && !Object.hasOwn(holder, member))
    ) {
      named.set(
        `${name}.${member}`,
        quietly(() => memberOf(holder, member)),
      );
    }
  }
  const lowered = [...named].flatMap(([name, value]) => quietly(() => loweredStatic(name, value, owner)) ?? []);
  return [...named, ...statics, ...privateFields, ...lowered];
}

/** A `static #field` is lowered to a WeakMap with the class as its key, or to a box: `value` for tsc and SWC, `_` for Babel. */
function loweredStatic(name: string, storage: unknown, owner: object): Named[] {
  if (isWeakCollection(storage)) return "get" in storage && storage.has(owner) ? [[name, storage.get(owner)]] : [];
  const keys = isObject(storage) ? ["value", "_"].filter((key) => Object.hasOwn(storage, key)) : [];
  return keys.map((key) => [name, ownDataOf(storage as object, key)]);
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

export interface Found {
  readonly collections: readonly Named<WeakCollection>[];
  /** False if a later look may find others. That look takes milliseconds, and is made in each assertion. */
  readonly isSettled: boolean;
}

const MAKES_COLLECTION = /\bWeak(Map|Set)\b/;
/** `notes.set(this, …)`, where a compiler may have renamed `this`. */
const STORES_INSTANCE = /\.\s*(set|add)\s*\(\s*_?this\d*\s*[,)]/;
const STORES_ANYTHING = /\.\s*(set|add)\s*\(/;

/** A collection may come later if the code makes one, or if it `stores` while one of its variables is still empty. */
function foundAmong(named: readonly Named[], code: readonly unknown[], stores: RegExp): Found {
  const text = code.map(sourceOf).join("\n");
  const isCache = (name: string): boolean => LIBRARY_EQUALITY.some(({ cache }) => cache === name);
  const isEmpty = ([name, value]: Named): boolean => (value ?? undefined) === undefined && name !== "undefined";
  return {
    collections: named.flatMap(([name, value]) =>
      isWeakCollection(value) && !isCache(name) ? [[name, value] as const] : [],
    ),
    isSettled: !MAKES_COLLECTION.test(text) && !(stores.test(text) && named.some(isEmpty)),
  };
}

/** Those that the class's own code names. */
export function weakCollectionsOf(prototype: object): Found {
  return foundAmong(namedByClass(prototype), functionsOn(prototype), STORES_INSTANCE);
}

/** Those of the functions that the class's own code names, as in `remember(this, value)`. */
export function weakCollectionsOfHelpers(prototype: object): Found {
  const helpers = namedByClass(prototype).flatMap(([, value]) => (typeof value === "function" ? [value] : []));
  return foundAmong(
    helpers.flatMap((helper) => namedIn([helper], helper)),
    helpers,
    STORES_ANYTHING,
  );
}
