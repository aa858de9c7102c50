// A stand-in takes an object's place in a log line. It has the object's class and a copy of its properties, which the
// guard then changes. Its methods and getters run on the original, so `#private` fields work, and what they give is
// checked in turn. So `toJSON` and getters run just when the logger runs them, and only then.

import { NODE_INSPECT, type Key } from "../shared/record.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import { isNative } from "../value/reflect.js";
import { collectionKindOf } from "./audience.js";
import { setProperty } from "./edits.js";

/** What a stand-in needs of the guard that made it. */
export interface Checker {
  /** What a method of the original has returned. */
  result(original: object, result: unknown): unknown;
  /** A property of the original, which is an accessor. */
  property(original: object, key: Key): unknown;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A constructor that returns its argument, so that a subclass adds its `#private` fields to that object. */
export class Adopter {
  constructor(object: object) {
    return object;
  }
}

/** Ties a stand-in to its original, where no serializer or inspector looks. */
class Tie extends Adopter {
  readonly #original: object;
  readonly #checker: Checker;

  constructor(standIn: object, original: object, checker: Checker) {
    super(standIn);
    this.#original = original;
    this.#checker = checker;
  }

  /** A logger's own redaction may have cloned the stand-in. The clone is then its own original. */
  static of(object: object, checkerOfClones: Checker): [original: object, checker: Checker] {
    return #original in object ? [object.#original, object.#checker] : [object, checkerOfClones];
  }
}

function forwardMethod(method: Method, checkerOfClones: Checker): Method {
  function forward(this: unknown, ...args: unknown[]): unknown {
    const [original, checker] = Tie.of(this as object, checkerOfClones);
    const result = method.apply(original, args);
    return result === original ? this : checker.result(original, result);
  }
  // The marks on our own methods tell readers that nobody wrote them by hand.
  return Object.defineProperty(Object.assign(forward, method), "name", { value: method.name });
}

function forwardAccessor(
  key: Key,
  { get, set, enumerable = false }: PropertyDescriptor,
  checkerOfClones: Checker,
): PropertyDescriptor {
  const forward: PropertyDescriptor = { enumerable, configurable: true };
  if (get) {
    forward.get = function (this: object): unknown {
      const [original, checker] = Tie.of(this, checkerOfClones);
      return original === this ? checker.result(this, get.call(this)) : checker.property(original, key);
    };
  }
  // Nothing that the caller passed is changed.
  if (set) {
    forward.set = function (this: object, value: unknown): void {
      setProperty(this, key, value);
    };
  }
  return forward;
}

/** A collection's methods must see the copy's entries, and the engine's `toString` of an error the copy's message. */
function runsOnOriginal(key: Key, method: unknown, { builtIn }: ClassInfo): boolean {
  if (key === "toJSON" || key === NODE_INSPECT) return true;
  return key !== "constructor" && !isCollection(builtIn) && !isNative(method);
}

const prototypes = /* @__PURE__ */ new WeakMap<ClassInfo, object>();

/** It inherits from the class's prototype, and forwards each member to the original. */
function prototypeFor(info: ClassInfo, checkerOfClones: Checker): object {
  let prototype = prototypes.get(info);
  if (prototype !== undefined) return prototype;
  prototype = Object.create(info.prototype) as object;
  const seen = new Set<Key>();
  for (const link of info.chain) {
    for (const key of Reflect.ownKeys(link.prototype).filter((key) => !seen.has(key))) {
      seen.add(key);
      const descriptor = Object.getOwnPropertyDescriptor(link.prototype, key)!;
      const member: unknown = descriptor.get ?? descriptor.value;
      if (typeof member !== "function" || !runsOnOriginal(key, member, info)) continue;
      if (descriptor.get) Object.defineProperty(prototype, key, forwardAccessor(key, descriptor, checkerOfClones));
      else setProperty(prototype, key, forwardMethod(member as Method, checkerOfClones), false);
    }
  }
  prototypes.set(info, prototype);
  return prototype;
}

/** A stand-in with no properties or entries yet. */
export function emptyStandIn(original: object, info: ClassInfo, checker: Checker, checkerOfClones: Checker): object {
  const hasClass = info.chain.some(({ builtIn }) => !isCollection(builtIn));
  const prototype = hasClass ? prototypeFor(info, checkerOfClones) : (Object.getPrototypeOf(original) as object | null);
  const kind = collectionKindOf(info);
  const collection = Array.isArray(original) ? [] : kind && (kind === "Map" ? new Map() : new Set());
  const standIn = (collection ? Object.setPrototypeOf(collection, prototype) : Object.create(prototype)) as object;
  return new Tie(standIn, original, checker);
}

function isCollection(builtIn: ClassInfo["builtIn"]): boolean {
  return builtIn === "Array" || builtIn === "Map" || builtIn === "Set";
}

/** Copies each own property as it is, but that accessors, `toJSON` and a hook are forwarded. */
export function copyProperties(original: object, standIn: object, checkerOfClones: Checker): void {
  const isError = infoOf(original).builtIn === "Error";
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    const { value, enumerable } = descriptor as { value?: unknown; enumerable: boolean };
    if (key === "length" && Array.isArray(standIn)) standIn.length = value as number;
    // From Node 21 on, an error's stack is an accessor that only works on the error itself.
    else if (key === "stack" && isError) setProperty(standIn, key, (original as Error).stack, enumerable);
    else if (!("value" in descriptor))
      Object.defineProperty(standIn, key, forwardAccessor(key, descriptor, checkerOfClones));
    else {
      const isForwarded = typeof value === "function" && (key === "toJSON" || key === NODE_INSPECT);
      setProperty(standIn, key, isForwarded ? forwardMethod(value as Method, checkerOfClones) : value, enumerable);
    }
  }
}
