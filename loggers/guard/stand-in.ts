// A stand-in takes an object's place in a log line. It has the object's class and a copy of its properties, which the
// guard then changes. Its methods and getters run on the original, so `#private` fields work, and what they give is
// checked in turn. So `toJSON` and getters run just when the logger runs them, and only then.

import {
  collectionKindOf,
  infoOf,
  isHandWritten,
  isNative,
  NODE_INSPECT,
  ownDataOf,
  prototypeOf,
  type ClassInfo,
  type Key,
} from "../../runtime/for-loggers.js";
import { setProperty } from "./edits.js";

/** A method that has run on the original. */
export interface Called {
  readonly key: Key;
  /** False for the engine's, and for those that `derive` adds. */
  readonly isUsers: boolean;
}

/** What a stand-in needs of the guard that made it. */
export interface Checker {
  /** What a method of the original has returned. */
  result(original: object, result: unknown, method?: Called): unknown;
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

  static of(object: object, checkerOfClones: Checker): [original: object, checker: Checker] {
    return #original in object ? [object.#original, object.#checker] : [asOwnOriginal(object), checkerOfClones];
  }
}

/** The class's own prototype, by the one that forwards to it. */
const forwardedTo = new WeakMap<object, object>();

/**
 * A logger's own redaction clones a stand-in, and the clone has no tie. Its methods run on a copy of it that is of the
 * real class, so that the calls which they make among themselves are not checked one by one.
 */
function asOwnOriginal(clone: object): object {
  const prototype = prototypeOf(clone);
  return Object.create(forwardedTo.get(prototype!) ?? prototype, Object.getOwnPropertyDescriptors(clone)) as object;
}

function forwardMethod(key: Key, method: Method, checkerOfClones: Checker): Method {
  const called = { key, isUsers: isHandWritten(method) && !isNative(method) };
  function forward(this: unknown, ...args: unknown[]): unknown {
    const [original, checker] = Tie.of(this as object, checkerOfClones);
    const result = method.apply(original, args);
    return result === original ? this : checker.result(original, result, called);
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
      return checker === checkerOfClones
        ? checker.result(original, get.call(original))
        : checker.property(original, key);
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
  if (key === "constructor" || isCollection(builtIn)) return false;
  return !isNative(method) || (builtIn !== undefined && builtIn !== "Error");
}

const prototypes = new WeakMap<ClassInfo, object>();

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
      else setProperty(prototype, key, forwardMethod(key, member as Method, checkerOfClones), false);
    }
  }
  prototypes.set(info, prototype);
  forwardedTo.set(prototype, info.prototype);
  return prototype;
}

/** A stand-in with no properties or entries yet. */
export function emptyStandIn(original: object, info: ClassInfo, checker: Checker, checkerOfClones: Checker): object {
  const hasClass = info.chain.some(
    ({ builtIn, prototype }) => !isCollection(builtIn) && typeof prototype !== "function",
  );
  const prototype = hasClass ? prototypeFor(info, checkerOfClones) : (Object.getPrototypeOf(original) as object | null);
  const base = exoticLike(original, info);
  const standIn = (base ? Object.setPrototypeOf(base, prototype) : Object.create(prototype)) as object;
  return new Tie(standIn, original, checker);
}

/** An empty one of the engine's own kinds of object, which a prototype alone does not make. */
function exoticLike(original: object, info: ClassInfo): object | undefined {
  if (Array.isArray(original)) return [];
  // It calls the original, and has no properties but its name and length.
  if (typeof original === "function") return Function.prototype.bind.call(original, undefined) as object;
  if (info.builtIn === "Error") return bareError();
  const kind = collectionKindOf(info);
  return kind && (kind === "Map" ? new Map() : new Set());
}

/** Collecting a stack takes most of the time that making an error does. */
function bareError(): Error {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  const error = new Error();
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  delete error.stack;
  return error;
}

function isCollection(builtIn: ClassInfo["builtIn"]): boolean {
  return builtIn === "Array" || builtIn === "Map" || builtIn === "Set";
}

/** Copies each own property as it is, but that accessors, `toJSON` and a hook are forwarded. */
export function copyProperties(original: object, standIn: object, checkerOfClones: Checker): object {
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
      setProperty(standIn, key, isForwarded ? forwardMethod(key, value as Method, checkerOfClones) : value, enumerable);
    }
  }
  return standIn;
}

/** Gives the stand-in each own property as one that no printer lists, and that is checked when it is read. */
export function forwardProperties(original: object, standIn: object, checkerOfClones: Checker): void {
  for (const key of Object.keys(original)) {
    const value = ownDataOf(original, key);
    if (key === "toJSON" && typeof value === "function")
      setProperty(standIn, key, forwardMethod(key, value as Method, checkerOfClones), false);
    else Object.defineProperty(standIn, key, forwardAccessor(key, { get: () => undefined, set() {} }, checkerOfClones));
  }
}
