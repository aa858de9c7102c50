// One field of an object: what is known of it, and how to read it.

import { keyText } from "../format/escape.js";
import type { Packed } from "../format/packed.js";
import type { Spec } from "../format/spec.js";
import { isRedactedKey } from "../shared/realm.js";
import type { DeclaredField, FieldRule, Key } from "../shared/record.js";
import { fieldShape, type Shape } from "../shared/shape.js";
import { HIDDEN, isStackOverflow, MASK_FAILED, READ_FAILED, UNSTARTED, valueOrMarker } from "./markers.js";
import { getterOf, isObject, quietly } from "./reflect.js";

export interface Field {
  readonly key: Key;
  /** Whether it is a `#private` field. `key` is then its name with the `#`, and only `read` reaches it. */
  readonly isPrivate: boolean;
  readonly read: DeclaredField["read"];
  /** Whether it is read even if it is an accessor. */
  readonly runsGetter: boolean;
  /** Whether it is declared as a promise. Its getter is then never run, since ORMs load relations there. */
  readonly isPromise: boolean;
  /** Set where this key, as the first, shows the object to be a library's: its keys that Debug withholds. */
  readonly withheldKeys: readonly Key[] | undefined;
  /** Whether an object with this key may be a validator's issue, or hold some. */
  readonly mayMarkIssue: boolean;
  /** The key, unless the field was renamed. */
  name: Key;
  /** The name as text, such as `id: `. */
  label: string;
  /** Where the quick path keeps the label as bytes. */
  packedLabel: Packed | undefined;
  hide: FieldRule["hide"];
  /** What the function returns is shown in place of the hidden value. */
  mask: FieldRule["with"];
  spec: Spec | undefined;
  shape: Shape | undefined;
}

/** The field itself, hidden or not. It runs a getter, and throws where a `#private` field is out of reach. */
export function rawValue(object: object, { isPrivate, isPromise, key, read }: Field): unknown {
  if (isPrivate) return read!(object as never);
  if (isPromise && getterOf(object, key)) return UNSTARTED;
  const value = (object as Record<Key, unknown>)[key];
  if (typeof value === "object") handleIfPromised(object, key, value);
  return value;
}

/** A promise that a getter has made for us is ours to handle. If it failed and nobody did, Node would end the process. */
export function handleIfPromised(object: object, key: Key, value: unknown): void {
  try {
    if (!isObject(value) || !("then" in value) || getterOf(object, key) === undefined) return;
    void Promise.prototype.then.call(value, undefined, () => {});
  } catch {
    // It is no promise.
  }
}

/** Whether it is a getter that a spread would run, and that Debug only runs on request. A hidden field's never is. */
export function isSpreadGetter(object: object, { key, hide, isPrivate, runsGetter }: Field): boolean {
  if (hide !== undefined || isPrivate || runsGetter) return false;
  const descriptor = quietly(() => Object.getOwnPropertyDescriptor(object, key));
  return descriptor?.enumerable === true && descriptor.get !== undefined;
}

/** What stands for the field in any output. A hidden one is not read, unless it has a mask. A getter may throw. */
export function shownValue(object: object, field: Field): unknown {
  const { hide, mask } = field;
  if (hide === undefined && !field.isPrivate && !field.runsGetter) return valueOrMarker(object, field.key);
  if (hide !== undefined && mask === undefined) return HIDDEN;
  try {
    const value = rawValue(object, field);
    return mask && value !== UNSTARTED ? mask(value as never) : value;
  } catch (error) {
    if (mask) return MASK_FAILED;
    if (getterOf(object, field.key) || isStackOverflow(error)) throw error;
    return READ_FAILED;
  }
}

/** The field as the static type of its object sees it. That type knows a generic class's arguments, and may hide more. */
export function typedField(field: Field, objectShape: Shape | undefined, isDerived: boolean): Field {
  const shape = fieldShape(objectShape, field.key) ?? field.shape;
  const hideByType = shape?.hide === "copies" ? (isDerived ? undefined : "redact") : shape?.hide;
  const hide = field.hide ?? hideByType;
  if (shape === field.shape && hide === field.hide) return field;
  const typed = { ...field, shape, hide, spec: field.spec ?? shape?.spec };
  if (shape?.label !== undefined && field.name === field.key) rename(typed, shape.label);
  return typed;
}

export function rename(field: Field, name: string): void {
  field.name = name;
  field.label = `${keyText(name)}: `;
  field.packedLabel = undefined;
  if (isRedactedKey(name)) field.hide ??= "redact";
}

/** The shape of the union's member that the object is, by its tag. */
export function variantOf(object: object, shape: Shape | undefined): Shape | undefined {
  if (shape?.variants === undefined) return shape;
  const tag = valueOrMarker(object, shape.tag!);
  const variant = (shape.variants.has(tag) ? shape : shape.otherwise)?.variants?.get(tag);
  return variant === undefined ? shape : variantOf(object, variant);
}
