// Hiding goes by place: a field is hidden in its own object, and in what was made from that object. An origin says what
// an object was made from, and so which of its properties are copies of hidden ones. There are two kinds:
//
// - `Merged`, in merged.ts: a logger has copied the properties of some objects into its line.
// - `Made`, in made.ts: a user's code was given something, and this is what it gave back.

import {
  getterOf,
  infoOf,
  isObject,
  Parts,
  quietly,
  type Hidden,
  type Key,
  type Shape,
} from "../../runtime/for-loggers.js";

/** Where an object stands, as far as that changes what it hides. */
export interface Place {
  /** The key that it is under. */
  readonly key: Key | undefined;
  readonly shape: Shape | undefined;
  /** Undefined unless it was made from another object. */
  readonly origin: Origin | undefined;
}

export interface Origin {
  /** Undefined unless this property of the copy repeats a hidden one. */
  hiddenAt(copy: object, key: Key, value: unknown): Hidden | undefined;
  /** Where an object inside the copy stands. */
  placeIn(key: Key, value: object): Place;
  /** The stream that the object is a copy of, listeners and all, as axios's `toJSON` makes one. Nothing was picked then. */
  streamCopiedBy?(copy: object): object | undefined;
}

/** Undefined where the value cannot be looked at, and so cannot have been copied either. */
export function partsOf(value: unknown, shape?: Shape): Parts | undefined {
  return isObject(value) ? quietly(() => new Parts(value, infoOf(value), shape)) : undefined;
}

/** A getter is not run again. Whoever made the copy has run it, so it may have given this value. */
export function mayHold({ object }: Parts, key: Key, value: unknown): boolean {
  return (
    key in object && (getterOf(object, key) !== undefined || Object.is((object as Record<Key, unknown>)[key], value))
  );
}
