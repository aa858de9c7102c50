// Questions for a reader in a hurry. Each says whether `accountOf` would give a simple answer, without asking it.
// Unlike `accountOf`, they let a proxy's exception through.

import { NODE_INSPECT } from "../shared/record.js";
import { Debug } from "../shared/traits.js";
import { classInfo, type ClassInfo } from "./class-info.js";
import type { Field } from "./field.js";
import { Parts } from "./parts.js";
import { isHandWritten } from "./records.js";
import { prototypeOf } from "./reflect.js";

type Methods = Record<symbol, unknown>;

function hasNoMethods(object: object): boolean {
  return (object as Methods)[Debug] === undefined && (object as Methods)[NODE_INSPECT] === undefined;
}

/** Whether the object is shown as its fields, provided that it has any. */
export function isShownAsFields(object: object, info: ClassInfo): boolean {
  if (!info.isOnlyFields) return false;
  if (!info.isDerived) return hasNoMethods(object);
  return (object as Methods)[Debug] === info.debugMethod && !isHandWritten(info.debugMethod);
}

/** Whether no Debug, hook or number's `toString` has a say in how the object is shown. */
export function hasNoAuthorsCode(object: object, { debugMethod, hook, mayBeNumber }: ClassInfo): boolean {
  return !debugMethod && !hook && !mayBeNumber && hasNoMethods(object);
}

/** Whether the array is shown as its elements between square brackets, with no name. */
export function isShownAsList(array: readonly unknown[]): boolean {
  const prototype = prototypeOf(array);
  // The second is for an array of another realm.
  const isStandard =
    prototype === Array.prototype || (Array.isArray(prototype) && classInfo(prototype).name === "Array");
  return isStandard && hasNoMethods(array);
}

/** The object's whole text, if it is a standard date that has no method to say otherwise. */
export function dateText(object: object, info: ClassInfo): string | undefined {
  const isDate = info.builtIn === "Date" && info.chain.length === 1 && !info.isDerived && hasNoMethods(object);
  const internals = isDate ? new Parts(object, info).internals : undefined;
  return internals?.kind === "text" ? internals.debug : undefined;
}

/** Whether the field is shown as its label and then its value or `<redacted>`, whatever the other fields are. */
export function isShownInPlace({ hide, mask, withheldKeys }: Field): boolean {
  return hide !== "skip" && mask === undefined && withheldKeys === undefined;
}
