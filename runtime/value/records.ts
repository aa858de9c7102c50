// The records that deriving leaves along a prototype chain. It needs no more than this, until something prints.

import { isRedactedKey, realm } from "../shared/realm.js";
import {
  DECLARED,
  DERIVED_FOR,
  mergeRecords,
  RECORD,
  type ClassRecord,
  type FieldRule,
  type Key,
  type WrittenRecord,
} from "../shared/record.js";
import type { TraitMethod } from "../shared/traits.js";
import { functionName, ownDataOf, prototypeOf } from "./reflect.js";

/** A proxy can make a chain endless. Its object is then unreadable. */
const MAX_PROTOTYPES = 256;

/** One that `derive` made is marked with the prototype that it was made for. */
export type DebugMethod = TraitMethod & { readonly [DERIVED_FOR]?: object };

export function isHandWritten(method: unknown): method is TraitMethod {
  return typeof method === "function" && (method as DebugMethod)[DERIVED_FOR] === undefined;
}

/** What decorators and compiled code have added to this very prototype. */
export function addedRecord(prototype: object): ClassRecord | undefined {
  return realm.sealedRecords?.get(prototype) ?? (ownDataOf(prototype, RECORD) as ClassRecord | undefined);
}

export function recordOf(prototype: object): ClassRecord | undefined {
  const declare = ownDataOf(prototype, DECLARED) as (() => WrittenRecord) | undefined;
  const added = addedRecord(prototype);
  return declare ? { ...mergeRecords(mergeRecords(undefined, declare()), added ?? {}), derives: true } : added;
}

/** The name of this very prototype's class. Empty if it has none. */
export function nameOn(prototype: object): string {
  return recordOf(prototype)?.name ?? functionName(ownDataOf(prototype, "constructor"));
}

/** It and those that it inherits from. */
export function prototypesFrom(first: object | null): object[] {
  const prototypes: object[] = [];
  for (let each = first; each !== null; each = prototypeOf(each))
    if (prototypes.push(each) > MAX_PROTOTYPES) throw new RangeError();
  return prototypes;
}

function isDerived(prototype: object): boolean {
  return addedRecord(prototype) !== undefined || Object.hasOwn(prototype, DECLARED);
}

/**
 * The prototype of an object's class. A derived Debug method names its class too, which serves where the object is that
 * very prototype, or a proxy that hides its prototype.
 */
export function classPrototypeOf(object: object, method: DebugMethod | undefined): object | null {
  const prototype = prototypeOf(object);
  const derivedFor = method?.[DERIVED_FOR];
  if (derivedFor === undefined || derivedFor === prototype) return prototype;
  return derivedFor === object || !prototypesFrom(prototype).some(isDerived) ? derivedFor : prototype;
}

/** How the class's rules, or `redactKeys`, hide a public field. */
export function hidingOf(records: readonly ClassRecord[], key: Key): FieldRule["hide"] {
  const rules = records.flatMap(({ rules = [] }) => rules.filter((rule) => rule.key === key));
  if (rules.some(({ hide }) => hide === "skip")) return "skip";
  return isRedactedKey(key) || rules.some(({ hide, label }) => hide ?? isRedactedKey(label)) ? "redact" : undefined;
}
