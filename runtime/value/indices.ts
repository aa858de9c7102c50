// The keys of an array or a typed array, which may be too many to list, or mostly holes.

import type { Key } from "../shared/record.js";
import { nodeModule } from "./known/node.js";
import { visibleKeys } from "./reflect.js";

/** Listing so many indices takes longer than asking Node whether there is any other key. */
const MANY_INDICES = 128;

function isIndexOf(array: readonly unknown[], key: Key): boolean {
  return typeof key === "string" && `${Number(key) >>> 0}` === key && Number(key) < array.length;
}

/** The indices that an array really has, from `start` on, in order. It costs nothing per hole. */
export function presentIndices(array: readonly unknown[], start: number): number[] {
  return Object.getOwnPropertyNames(array)
    .filter((key) => isIndexOf(array, key))
    .map(Number)
    .filter((index) => index >= start);
}

/** Its own enumerable keys that are no indices. */
export function keysBesideIndices(array: readonly unknown[]): Key[] {
  if (array.length >= MANY_INDICES && nodeFindsOnlyIndices(array)) return [];
  const keys = visibleKeys(array);
  // The indices come first, so mostly the last key tells.
  if (keys.length === 0 || keys[keys.length - 1] === `${array.length - 1}`) return [];
  let start = keys.length;
  while (start > 0 && !isIndexOf(array, keys[start - 1]!)) start--;
  return keys.slice(start);
}

/** Only Node's `inspect` can list the other keys alone. It writes them after its count of the elements. */
function nodeFindsOnlyIndices(array: readonly unknown[]): boolean {
  const util = nodeModule("util");
  const options = { maxArrayLength: 0, depth: 0, customInspect: false, colors: false, getters: false };
  return util !== undefined && !util.types.isProxy(array) && util.inspect(array, options).endsWith(" more items ]");
}

/** Calls `visit` with each index that an array has, and each run of holes, until it gives false. Holes cost nothing. */
export function visitArray(array: readonly unknown[], visit: (index: number, holes: number) => boolean): void {
  const { length } = array;
  /** The indices that are still to come, last first. They are listed at the first hole. */
  let remaining: number[] | undefined;
  for (let index = 0, holes; index < length; index += holes || 1) {
    holes = 0;
    if (!(index in array)) {
      remaining ??= presentIndices(array, index).reverse();
      while (remaining.at(-1)! <= index) remaining.pop();
      holes = (remaining.at(-1) ?? length) - index;
    }
    if (!visit(index, holes)) return;
  }
}
