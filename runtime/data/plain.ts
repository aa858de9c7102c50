// Data that `JSON.stringify` takes whole.

import { REDACTED } from "../value/markers.js";

export type Plain = string | number | boolean | null | Plain[] | { [key: string]: Plain };
export type PlainObject = Record<string, Plain>;

export function isPlainObject(value: Plain | undefined): value is PlainObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a key. Assigning to `__proto__` would set the prototype. */
export function put<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** What two renderings of one value both show. Where they disagree, one of them may be a mask for the other. */
export function inCommon(first: Plain, second: Plain): Plain {
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.slice(0, second.length).map((item, index) => inCommon(item, second[index]!));
  }
  if (!isPlainObject(first) || !isPlainObject(second)) return first === second ? first : REDACTED;
  const keys = Object.keys(first).filter((key) => Object.hasOwn(second, key));
  return Object.fromEntries(keys.map((key) => [key, inCommon(first[key]!, second[key]!)]));
}
