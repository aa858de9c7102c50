// What an object holds, once its Debug and its hook have had no say: by the tables, or else its fields.

import { escapeName } from "../format/escape.js";
import { isRedactedKey } from "../shared/realm.js";
import type { Key } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { BUILT_INS, hasEntry, type ReadInternals } from "./built-ins.js";
import { shapeBeyondClass, type ClassInfo } from "./class-info.js";
import { hideInUrl, isCredentialHeader } from "./credentials.js";
import { errorFields } from "./errors.js";
import { rawValue, typedField, type Field } from "./field.js";
import { bareText, OPAQUE, type Contents, type Entry, type Fields, type Internals } from "./kinds.js";
import { askLibraries } from "./libraries.js";
import { HIDDEN, isStackOverflow } from "./markers.js";
import { functionName, getterOf, presentIndices, quietly, sourceOf, visibleKeys } from "./reflect.js";

/** What the table of built-ins or of libraries says that the object keeps outside its fields, with nothing hidden. */
export function internalsOf(object: object, info: ClassInfo): Internals | undefined {
  if (Array.isArray(object)) return { kind: "array" };
  try {
    if (hasEntry(info.builtIn)) return (BUILT_INS[info.builtIn] as ReadInternals)(object as never, info);
    return info.mayBeWrapper ? askLibraries((library) => library.unwrap?.(object as never)) : undefined;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return OPAQUE;
  }
}

export function contentsOf(object: object, info: ClassInfo, shape: Shape | undefined): Contents {
  if (typeof object === "function" && !info.isDerived) return bareText(functionText(object));
  const internals = internalsOf(object, info);
  if (internals === undefined || info.isDerived) return fieldsOf(object, info, shape, internals !== undefined);
  switch (internals.kind) {
    case "opaque":
      return { kind: "fields", fields: internals.keys.map((key) => platformField(info, key)), hasMore: true };
    case "wrapper":
      // A WeakRef's type says what it holds as a list's does. A ref's type has a field for it.
      return { ...internals, shape: shape?.items ?? shape?.fields?.get("value") };
    case "map":
      return { kind: "map", entries: hidingEntries(internals.entries, info), hasMore: addsFields(object, info) };
    case "array":
    case "set":
      return addsFields(object, info) ? { ...internals, hasMore: true } : internals;
    default:
      return internals;
  }
}

function functionText(callable: object): string {
  const name = functionName(callable);
  const isClass = /^class[\s{]/.test(sourceOf(callable));
  return `<${isClass ? "class" : "function"}${name && " "}${escapeName(name)}>`;
}

function platformField(info: ClassInfo, key: Key): Field {
  const field = { ...info.fields.field(key), runsGetter: true };
  return key === "url" && !field.hide ? { ...field, hide: "redact", mask: hideInUrl } : field;
}

/** Whether the entry of a map under this key is hidden. */
export function hidesEntry(key: unknown, info: ClassInfo | undefined): boolean {
  return isRedactedKey(key) || (info?.builtIn === "Headers" && isCredentialHeader(key as string));
}

/** The entries, with a marker for each value that is hidden. `info` is that of the map, where there is one. */
export function* hidingEntries(entries: Iterable<Entry>, info?: ClassInfo): Iterable<Entry> {
  for (const [key, value] of entries) yield [key, hidesEntry(key, info) ? HIDDEN : value];
}

/** Whether it is of a subclass of a collection, and has fields beside its entries. */
function addsFields(object: object, { name, builtIn }: ClassInfo): boolean {
  if (name === builtIn) return false;
  return Object.keys(object).length > (Array.isArray(object) ? presentIndices(object, 0).length : 0);
}

/** Whether the platform may keep its own state in the object's symbol keys and accessors. */
function isPlatformObject({ builtIn }: ClassInfo): boolean {
  return builtIn !== undefined && !["Array", "Error", "Map", "Set"].includes(builtIn);
}

/** Whether a visible key is a field: not the platform's bookkeeping, and not a library's symbol on a derived instance. */
function isFieldKey(object: object, info: ClassInfo, key: Key): boolean {
  if (typeof key === "symbol") return info.isDerived ? info.fields.knows(key) : !isPlatformObject(info);
  if (!isPlatformObject(info)) return true;
  const isEmitters = ["_events", "_eventsCount", "_maxListeners"].includes(key);
  return !isEmitters && (info.isDerived || !getterOf(object, key));
}

function listFields(object: object, info: ClassInfo): readonly Field[] {
  if (info.onlyFields !== undefined) return info.onlyFields;
  const listed = info.fields.order(visibleKeys(object).filter((key) => isFieldKey(object, info, key)));
  return info.builtIn === "Error" ? errorFields(object, info, listed) : listed;
}

function fieldsOf(object: object, info: ClassInfo, shape: Shape | undefined, hasInternals: boolean): Fields {
  const { fields: table, builtIn, isDerived } = info;
  const listed = listFields(object, info);
  const objectShape = shapeBeyondClass(shape, info);
  const bookkeeping = isDerived ? undefined : listed[0]?.bookkeepingKeys;
  // A proxy of an instance has no `#private` fields, and a prototype has no fields at all.
  const isInstance = table.privateFields.every((field) => isPresent(object, field));
  const fields: Field[] = [];
  for (const untyped of listed) {
    const field = typedField(untyped, objectShape, isDerived);
    const isLeftOut = field.hide === "skip" || bookkeeping?.includes(field.key);
    if (!isLeftOut && (isInstance || isPresent(object, field))) fields.push(field);
  }
  const hasOtherState = hasInternals || (builtIn !== undefined && builtIn !== "Error") || info.onlyFields !== undefined;
  return { kind: "fields", fields, hasMore: hasOtherState || table.hasSkipped || fields.length < listed.length };
}

/** A hidden `#private` field is taken to be there, since it must not be read. */
function isPresent(object: object, field: Field): boolean {
  if (!field.isPrivate) return field.key in object;
  return field.hide !== undefined || quietly(() => [rawValue(object, field)]) !== undefined;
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
