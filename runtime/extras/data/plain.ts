// Data that `JSON.stringify` takes whole.

import { escapeName } from "../../format/escape.js";
import { REDACTED } from "../../value/markers.js";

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

/** What follows each place where the text has the key, as `inspect` or JSON writes one. */
function afterKey(text: string, key: string): string[] {
  return [`${key}: `, `'${key}': `, `"${key}":`].flatMap((label) => text.split(label).slice(1));
}

export function namesKey(text: string, key: string): boolean {
  return afterKey(text, key).length > 0;
}

/** The same where one rendering is a text that lists fields. `places` are the parts of it in which the data must stand. */
export function inCommonWithText(data: Plain, text: string, places?: readonly string[]): Plain {
  if (Array.isArray(data)) return data.map((item) => inCommonWithText(item, text));
  if (isPlainObject(data)) {
    const keys = Object.keys(data).filter((key) => namesKey(text, key));
    return Object.fromEntries(keys.map((key) => [key, inCommonWithText(data[key]!, text, afterKey(text, key))]));
  }
  const spelt = escapeName(`${data}`);
  const isShown = places
    ? places.some((place) => place.replace(/^ ?["'`]?/, "").startsWith(spelt))
    : text.includes(spelt);
  return isShown ? data : REDACTED;
}
