// All that an object holds, hidden or not, for the reader that must miss nothing: equality. What this gives must never
// reach an output.

import { RECORD, SECRET, type Key } from "../shared/record.js";
import { toStringMethod, type ClassInfo } from "./class-info.js";
import { internalsOf } from "./contents.js";
import { CAUSE_KEYS } from "./errors.js";
import { rawValue } from "./field.js";
import { bareText, OPAQUE, type Internals } from "./kinds.js";
import { LIBRARY_STATE } from "./libraries.js";
import { privateStateOf, type PrivateState } from "./private-state.js";
import { methodIn, usersLinks } from "./prototype-chain.js";
import { isShownAsFields, isShownAsList } from "./quick-questions.js";
import { dataOf, isNative, isObject, ownDataOf, quietly, visibleKeys } from "./reflect.js";

/** A class's own test of equality. */
export interface OwnEquality {
  /** As a note calls it. */
  readonly name: string;
  readonly method: (this: object, other: object) => unknown;
  /** Whether it compares nested objects by identity, and so is only right where there are none. */
  readonly isShallow: boolean;
}

/** What a class says of its instances' state, beyond its `ClassInfo`. */
export interface ClassState extends PrivateState {
  readonly equality: OwnEquality | undefined;
  readonly isSecret: boolean;
  /** Whether its `toString` gives all of its state, as with Temporal and its polyfills. */
  readonly isItsText: boolean;
  /** Whether its symbol keys are the platform's, as in the web's classes that Node writes in JavaScript. */
  readonly hasPlatformSymbols: boolean;
  /** Whether its keys are all of an instance's state. */
  readonly isOnlyKeys: boolean;
}

const cache = /* @__PURE__ */ new WeakMap<ClassInfo, ClassState>();

export function classStateOf(info: ClassInfo): ClassState {
  let state = cache.get(info);
  if (state === undefined) cache.set(info, (state = describe(info)));
  return state;
}

function describe(info: ClassInfo): ClassState {
  const { chain, builtIn, fields } = info;
  const tag = quietly(() => dataOf(info.prototype, Symbol.toStringTag));
  const isItsText = typeof tag === "string" && (tag.startsWith("Temporal.") || tag === "Intl.Locale");
  const privateState = isItsText ? { readers: [], isOutOfReach: false, passesItself: false } : privateStateOf(info);
  const equality = ownEqualityOf(info);
  const isSecret = methodIn(chain, SECRET) !== undefined;
  const isScripted = chain.some((link) => link.builtIn && !isNative(ownDataOf(link.prototype, "constructor")));
  const hasHiddenParts = fields.privateFields.length + privateState.readers.length > 0 || privateState.isOutOfReach;
  return {
    ...privateState,
    equality,
    isSecret,
    isItsText,
    hasPlatformSymbols: builtIn === "Promise" || builtIn === "Other" || (isScripted && builtIn !== "TypedArray"),
    isOnlyKeys: info.isOnlyFields && !hasHiddenParts && !equality && !isSecret && !isItsText,
  };
}

function ownEqualityOf({ chain }: ClassInfo): OwnEquality | undefined {
  const users = usersLinks(chain);
  const [ofLibrary] = LIBRARY_STATE.flatMap(({ equality }) => {
    const method = equality && methodIn(users, equality.key);
    return method ? { name: "`Equal`", method: method as never, isShallow: equality.isShallow === true } : [];
  });
  const equals = methodIn(users, "equals");
  return ofLibrary ?? (equals && { name: "`equals`", method: equals as never, isShallow: false });
}

const TYPED_ARRAY = /* @__PURE__ */ Object.getPrototypeOf(Uint8Array.prototype) as object;

function typedArrayName(view: object): string | undefined {
  const name: unknown = Reflect.get(TYPED_ARRAY, Symbol.toStringTag, view);
  return typeof name === "string" ? name : undefined;
}

/** What the engine made the object as, such as `[object Arguments]`. A new prototype does not change that. */
export function engineKindOf(object: object): string {
  if (ArrayBuffer.isView(object)) return typedArrayName(object) ?? "DataView";
  return Object.prototype.toString.call(object);
}

/** Whether the engine keeps state in the object that its prototype does not own up to, as in a Date without one. */
export function isDisguised(object: object, info: ClassInfo, engineKind: string): boolean {
  if (info.builtIn !== undefined || Array.isArray(object)) return false;
  if (engineKind === "[object Object]" || engineKind === "[object Arguments]") return false;
  return ArrayBuffer.isView(object) || !(Symbol.toStringTag in object);
}

/** A Map or a Set does not tell its kind once it has lost its prototype, and asking it costs an exception. */
export function isDisguisedCollection(object: object): boolean {
  if (Object.getPrototypeOf(object) !== null) return false;
  return [Map, Set].some(({ prototype }) => quietly(() => Reflect.get(prototype, "size", object) > 0));
}

/** What the object keeps outside its properties. Opaque where that exists, and cannot be read. */
export function wholeInternalsOf(object: object, info: ClassInfo): Internals | undefined {
  if (classStateOf(info).isItsText) return bareText((object as { toString(): string }).toString());
  // A date's time tells as much as its text, and is far sooner had.
  const time = info.builtIn === "Date" ? quietly(() => Date.prototype.getTime.call(object)) : undefined;
  if (time !== undefined) return { kind: "wrapper", value: time };
  const internals = internalsOf(object, info);
  if (internals === undefined) return info.builtIn === "Other" ? OPAQUE : undefined;
  if (!("whole" in internals)) return internals;
  return internals.whole === undefined ? OPAQUE : bareText(internals.whole);
}

/** The common case, at little cost: the object's keys, if it has some and they are all of its state. */
export function onlyKeysOf(object: object, info: ClassInfo): string[] | undefined {
  try {
    if (!isShownAsFields(object, info) || !classStateOf(info).isOnlyKeys) return undefined;
  } catch {
    // Some proxies throw on a key that they do not know.
    return undefined;
  }
  const keys = Object.keys(object);
  return keys.length > 0 && Object.getOwnPropertySymbols(object).length === 0 ? keys : undefined;
}

/** The common case for a date: its time, if it is a standard one that has no properties. */
export function onlyTimeOf(object: object, { builtIn, chain }: ClassInfo): number | undefined {
  const isBare = builtIn === "Date" && chain.length === 1 && Reflect.ownKeys(object).length === 0;
  return isBare ? quietly(() => Date.prototype.getTime.call(object)) : undefined;
}

/** Whether it is an ordinary array that has no hole, and no key but its indices. */
export function isDenseList(array: readonly unknown[]): boolean {
  if (quietly(() => isShownAsList(array)) !== true) return false;
  const keys = visibleKeys(array);
  return keys.length === array.length && (keys.length === 0 || keys.at(-1) === `${keys.length - 1}`);
}

/** The keys under which the object holds state, in no particular order. */
export function stateKeysOf(object: object, info: ClassInfo, internals: Internals | undefined): Key[] {
  const isLibraryWrapper = internals !== undefined && info.mayBeWrapper && info.builtIn === undefined;
  const isLibraryCollection = info.builtIn !== "TypedArray" && info.chain.some(({ isImitation }) => isImitation);
  if (isLibraryWrapper || (isLibraryCollection && info.name === info.builtIn)) return [];

  let keys = classStateOf(info).hasPlatformSymbols ? Object.keys(object) : visibleKeys(object);
  // MobX copies our record onto each instance.
  if (typeof keys.at(-1) === "symbol") keys = keys.filter((key) => key !== RECORD);
  if (info.builtIn === "TypedArray") return keys.slice(Reflect.get(TYPED_ARRAY, "length", object) as number);
  if (info.builtIn !== "Error") return keys;
  const causes = CAUSE_KEYS.filter((key) => Object.hasOwn(object, key));
  return [...new Set([...keys.filter((key) => key !== "stack"), "name", "message", ...causes])];
}

/**
 * The properties that are state though they are not enumerable. Libraries hide a password so, and Babel's and SWC's
 * loose modes keep `#private` fields so. Any other object there is taken for bookkeeping, as Node takes it.
 */
export function unlistedKeysOf(object: object): string[] {
  return Object.getOwnPropertyNames(object).filter((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor?.enumerable !== false || !("value" in descriptor) || key === "stack") return false;
    return key.startsWith("__private_") || !isObject(descriptor.value);
  });
}

/** The state that is under no key, in an order that is the same for each instance of the class. */
export function keylessStateOf(object: object, info: ClassInfo): unknown[] {
  const { readers, isSecret } = classStateOf(info);
  if (readers.length + info.fields.privateFields.length === 0 && !isSecret) return [];
  return [
    ...info.fields.privateFields.map((field) => rawValue(object, field)),
    ...readers.map((reader) => reader.call(object)),
    ...(isSecret ? [(object as { expose(): unknown }).expose()] : []),
  ];
}

/** What an object with no visible state says of itself by its `toString`, if it has one. */
export function ownTextOf(object: object, info: ClassInfo): string | undefined {
  const method = toStringMethod(object, info);
  return method && String(method.call(object));
}
