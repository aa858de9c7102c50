// A class's own equality, which can make two values unequal, and never equal.

import { prototypeOf, quietly } from "../../../value/reflect.js";
import type { OwnEquality } from "./class-facts.js";
import type { Holdings } from "./holdings.js";

/** Two objects whose parts are all equal. */
export interface AlikePair {
  readonly left: Holdings;
  readonly right: Holdings;
  readonly equality: OwnEquality;
  /** Whether some two of those parts are two objects, and not the same one. */
  readonly holdsTwins: boolean;
}

/** Whether the class says that the two differ, and for a reason that the comparison cannot have seen. */
export function isRefused({ left, right, equality, holdsTwins }: AlikePair): boolean {
  const { object } = left.parts;
  const ask = (other: object): unknown => quietly(() => equality.method.call(object, other));
  // A method that finds a value unequal to itself is no equality: it may be a query's `equals`, or see a NaN.
  if (ask(right.parts.object) !== false || ask(object) !== true) return false;
  if (!holdsTwins) return true;
  // It may only have compared the twins by identity. That is ruled out if it also refuses a copy with the very same
  // parts. But private state and a collection's entries cannot be copied.
  const canCopy = left.internals === undefined && left.privateParts.length === 0;
  return (
    canCopy && ask(Object.create(prototypeOf(object), Object.getOwnPropertyDescriptors(object)) as object) !== true
  );
}
