// How a logger will treat an object.

import { NODE_INSPECT, SECRET, type Key } from "../shared/record.js";
import type { ClassInfo } from "../value/class-info.js";
import { Parts } from "../value/parts.js";
import { hideInUrl } from "../value/credentials.js";
import type { Entry } from "../value/kinds.js";
import { isShownAsFields, isShownAsList } from "../value/quick-questions.js";
import { traitMethod } from "../value/reflect.js";
import { hideUrlPasswords } from "./url-passwords.js";

/** Who reads the checked value: only `JSON.stringify` and its like, or also `util.inspect` and users' code. */
export type Audience = "json" | "anyone";

export function hasToJson(object: object): boolean {
  return typeof (object as { toJSON?: unknown }).toJSON === "function";
}

export function isAccessor(object: object, key: Key): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get !== undefined;
}

export function isOwnData(object: object, key: Key): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor !== undefined && descriptor.get === undefined;
}

/** Whether a logger shows nothing of it but its own properties. */
export function isOrdinary(object: object, info: ClassInfo, audience: Audience): boolean {
  try {
    // A derived class's hook shows its `#private` fields too.
    const showsPrivateFields = audience === "anyone" && info.fields.privateFields.length > 0;
    return isShownAsFields(object, info) && !hasToJson(object) && !showsPrivateFields;
  } catch {
    // Some proxies throw on a key that they do not know.
    return false;
  }
}

/** Whether a logger shows nothing of it but its elements. `inspect` shows an array's other keys, and skips its holes. */
export function isOrdinaryArray(object: object, audience: Audience): object is unknown[] {
  if (!Array.isArray(object) || !isShownAsList(object) || hasToJson(object)) return false;
  return audience === "json" || Object.keys(object).length === object.length;
}

/** Whether the logger will run a method of the object's, whose result cannot be checked before then. */
export function isShownByCode(object: object, info: ClassInfo, audience: Audience): boolean {
  if (hasToJson(object)) return true;
  if (audience === "json") return false;
  return info.isDerived ? info.fields.privateFields.length > 0 : traitMethod(object, NODE_INSPECT) !== undefined;
}

/** Whether it holds nothing that is hidden, or hides that itself. */
export function isLeaf(object: object, { builtIn, chain }: ClassInfo): boolean {
  const isStandard = chain[0]?.builtIn !== undefined && !Object.prototype.hasOwnProperty.call(object, "toJSON");
  if (isStandard && (builtIn === "URL" || builtIn === "URLSearchParams")) {
    const text = (object as { toString(): string }).toString();
    return hideUrlPasswords(hideInUrl(text)) === text;
  }
  return (isStandard && (builtIn === "Date" || ArrayBuffer.isView(object))) || SECRET in object;
}

/** Undefined for a library's own kind of Map too. That keeps its entries in fields, where the guard finds them anyway. */
export function collectionKindOf({ builtIn, chain }: ClassInfo): "Map" | "Set" | undefined {
  return (builtIn === "Map" || builtIn === "Set") && !chain.some(({ isImitation }) => isImitation)
    ? builtIn
    : undefined;
}

/** A Map's entries as `inspect` reads them, whatever a subclass's iterator gives. A Set's members are the keys. */
export function entriesOf(object: object, info: ClassInfo): Entry[] {
  const internals = collectionKindOf(info) && new Parts(object, { ...info, hasUsersIterator: false }).internals;
  if (internals?.kind === "map") return [...internals.entries];
  return internals?.kind === "set" ? [...internals.items].map((member) => [member, undefined]) : [];
}
