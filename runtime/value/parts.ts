// Takes one object, and gives its parts: its fields, and what its class keeps beside them, such as a Map's entries.
//
// Nothing is thrown away here. A part that is hidden is given like any other, and says how it is hidden. So text, data,
// log lines, equality and the diff all start from the same parts, and only differ in what they do with a hidden one.

import { isRedactedKey } from "../shared/realm.js";
import { RECORD, type Key } from "../shared/record.js";
import { itemShape, REDACTING, type Shape } from "../shared/shape.js";
import { shapeBeyondClass, type ClassInfo } from "./class-info.js";
import { CAUSE_KEYS, errorFields } from "./errors.js";
import { typedField, variantOf, type Field } from "./field.js";
import { keysBesideIndices } from "./indices.js";
import { OPAQUE, type Entry, type Internals, type MapEntry } from "./kinds.js";
import { BUILT_INS, hasEntry, type ReadInternals } from "./known/built-ins.js";
import { hideInUrl, isCredentialHeader } from "./known/credentials.js";
import { askLibraries } from "./known/libraries.js";
import { rejectionIn, type Rejection } from "./known/validators.js";
import { isStackOverflow, valueOrMarker } from "./markers.js";
import { isScriptedBuiltIn } from "./prototype-chain.js";
import { getterOf, visibleKeys } from "./reflect.js";

/** The keys in which Node's EventEmitter keeps its listeners. */
const EMITTER_KEYS: readonly Key[] = ["_events", "_eventsCount", "_maxListeners"];

export class Parts {
  /** What the table of built-ins or of libraries says that the object keeps outside its fields. */
  readonly internals: Internals | undefined;
  /** What the object's static type adds. Of a union, that is what the object's own member adds. */
  readonly shape: Shape | undefined;
  /** Set for a validator's issue or error that repeats something hidden. */
  readonly rejection: Rejection | undefined;

  constructor(
    readonly object: object,
    readonly info: ClassInfo,
    shape?: Shape,
  ) {
    this.internals = internalsOf(object, info);
    // A collection beside a union's members has no tag either, and must not be taken for the member that has none.
    this.shape = this.internals === undefined ? variantOf(object, shape) : shape;
    this.rejection = rejectionIn(object, info);
  }

  /** The field under any key, whether the object has it or not. Its value is only read when a reader asks for it. */
  field(key: Key): Field {
    return this.#typed(this.info.fields.field(key));
  }

  /** The fields under these keys, and those that its class declares, in order. */
  fields(keys: readonly Key[]): readonly Field[] {
    return this.#allTyped(this.info.fields.order(keys));
  }

  /** The fields that Debug has a place for, skipped ones too. */
  listedFields(): readonly Field[] {
    const { object, info, internals } = this;
    if (internals !== undefined && !info.isDerived) {
      return internals.kind === "opaque" ? internals.keys.map((key) => platformField(info, key)) : [];
    }
    if (info.onlyFields !== undefined) return this.#allTyped(info.onlyFields);
    const fields = info.fields.order(visibleKeys(object).filter((key) => isListedKey(object, info, key)));
    return this.#allTyped(info.builtIn === "Error" ? errorFields(object, info, fields) : fields);
  }

  #allTyped(fields: readonly Field[]): readonly Field[] {
    return this.shape === undefined && this.rejection === undefined
      ? fields
      : fields.map((field) => this.#typed(field));
  }

  /** The field as it is in this very object, whose type or whose other fields may hide it. */
  #typed(field: Field): Field {
    const { object, shape, info } = this;
    const rule = field.hide === undefined ? this.rejection?.(field.key) : undefined;
    if (rule !== undefined && !holdsNothing(object, field.key)) return { ...field, hide: "redact", mask: rule.with };
    return shape === undefined ? field : typedField(field, shapeBeyondClass(shape, info), info.isDerived);
  }
}

function holdsNothing(object: object, key: Key): boolean {
  const value = valueOrMarker(object, key);
  return value === undefined || (Array.isArray(value) && value.length === 0);
}

/** What the class or the static type says of the value under a key, or in an array under an index. */
export function shapeUnder(parts: Parts, key: Key, field = parts.field(key)): Shape | undefined {
  const isIndex = parts.shape !== undefined && Array.isArray(parts.object) && typeof key === "string";
  return isIndex ? itemShape(parts.shape, Number(key)) : field.shape;
}

/** Says of each entry of a map how it is hidden. A hand-written Debug's entries have no `info`. */
export function* mapEntries(
  entries: Iterable<Entry>,
  { shape, info }: Partial<Pick<Parts, "shape" | "info">> = {},
): Iterable<MapEntry> {
  for (const [key, value] of entries) {
    const isHidden = isRedactedKey(key) || (info?.builtIn === "Headers" && isCredentialHeader(key as string));
    yield { key, keyShape: shape?.keys, value, shape: isHidden ? REDACTING : shape?.values };
  }
}

function internalsOf(object: object, info: ClassInfo): Internals | undefined {
  if (Array.isArray(object)) return { kind: "array" };
  try {
    if (hasEntry(info.builtIn)) return (BUILT_INS[info.builtIn] as ReadInternals)(object as never, info);
    if (typeof object === "function") return askLibraries((library) => library.unwrapFunction?.(object));
    return info.mayBeWrapper ? askLibraries((library) => library.unwrap?.(object as never)) : undefined;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return OPAQUE;
  }
}

/** The keys of all the properties that belong to its value, listed or not: no index, and nobody's bookkeeping. */
export function keysOf({ object, info, internals }: Parts): readonly Key[] {
  const { builtIn, chain } = info;
  const isLibraryWrapper = internals !== undefined && builtIn === undefined && internals.kind !== "array";
  const isLibraryCollection = info.name === builtIn && chain.some(({ isImitation }) => isImitation);
  if (isLibraryWrapper || isLibraryCollection) return [];

  const hasIndices = internals?.kind === "array" || builtIn === "TypedArray";
  let keys = hasIndices ? keysBesideIndices(object as unknown[]) : visibleKeys(object);
  if (typeof keys[keys.length - 1] === "symbol") {
    // Node writes some of the web's classes in JavaScript, with symbols for keys. MobX copies our record onto instances.
    const hasPlatformSymbols = builtIn !== "Other" && builtIn !== "TypedArray" && chain.some(isScriptedBuiltIn);
    keys = keys.filter((key) => typeof key === "string" || (key !== RECORD && !hasPlatformSymbols));
  }
  if (builtIn !== "Error") return keys;
  const causes = CAUSE_KEYS.filter((key) => Object.hasOwn(object, key));
  return [...new Set([...keys.filter((key) => key !== "stack"), "name", "message", ...causes])];
}

/** Debug lists neither the platform's own keys, nor a library's symbol on a derived instance. */
function isListedKey(object: object, { builtIn, isDerived, fields }: ClassInfo, key: Key): boolean {
  const isPlatformObject = builtIn !== undefined && !["Array", "Error", "Map", "Set"].includes(builtIn);
  if (typeof key === "symbol") return isDerived ? fields.knows(key) : !isPlatformObject;
  return !isPlatformObject || (!EMITTER_KEYS.includes(key) && (isDerived || !getterOf(object, key)));
}

export function platformField(info: ClassInfo, key: Key): Field {
  const field = { ...info.fields.field(key), runsGetter: true };
  return key === "url" && !field.hide ? { ...field, hide: "redact", mask: hideInUrl } : field;
}
