// Merges the records of a prototype chain into one `Field` for each key, and puts an instance's fields in order.

import { escapeName, keyText } from "../format/escape.js";
import { isRedactedKey } from "../shared/realm.js";
import type { ClassRecord, DeclaredField, FieldRule, Key } from "../shared/record.js";
import { fieldShape, type Shape } from "../shared/shape.js";
import { rename, type Field } from "./field.js";
import { TELLING_KEYS } from "./known/issues.js";
import { WITHHELD_KEYS } from "./known/libraries.js";

// An object that serves as a dictionary can have any number of keys, of any length. The caches are bounded.
const MAX_CACHED_FIELDS = 2048;
const MAX_CACHED_LABEL_LENGTH = 100;
const MAX_CACHED_ORDERS = 64;
/** An object with more keys is taken for a dictionary. */
export const MAX_RECORD_KEYS = 128;

/** The fields that one compiled class of the chain declares. */
export interface Declarations {
  readonly record: ClassRecord;
  readonly fields: readonly Field[];
  /** Whether its base class is not compiled, so that the base's fields must be found among the instance's keys. */
  readonly hasUnknownBase: boolean;
}

export class FieldTable {
  hasSkipped = false;
  /** Whether a rule names a symbol, which `Object.keys` would not list. */
  hasRuledSymbols = false;
  readonly privateFields: Field[] = [];
  readonly rules: FieldRule[] = [];
  /** The base class's first. */
  readonly classes: Declarations[] = [];
  /** The public fields of `classes`. */
  readonly declared = new Map<Key, Field>();

  readonly #cache = new Map<Key, Field>();
  readonly #runsGetter: (key: Key) => boolean;
  #shape: Shape | undefined;
  /** By first key. Objects that begin alike nearly always have the same keys, so the last order of each is kept. */
  readonly #orders = new Map<Key | undefined, { readonly keys: readonly Key[]; readonly order: readonly Field[] }>();

  /** `records` has an entry for each class, the base first. `runsGetter` says which accessors count as fields. */
  constructor(records: readonly (ClassRecord | undefined)[], runsGetter: (key: Key) => boolean) {
    this.#runsGetter = runsGetter;
    records.forEach((record, index) => {
      if (record === undefined) return;
      if (record.fields !== undefined) {
        const fields = record.fields.map((declaration) => this.#declare(declaration, record.shape));
        this.classes.push({ record, fields, hasUnknownBase: index > 0 && records[index - 1]?.fields === undefined });
      }
      for (const rule of record.rules ?? []) this.#addRule(rule);
      this.#shape = record.shape ?? this.#shape;
    });
    for (const field of this.declared.values()) this.#applyRules(field);
  }

  /** The public field of that name, declared or not. */
  field(key: Key): Field {
    return this.#cache.get(key) ?? this.#addToCache(key);
  }

  /** The same for a key that may be one of a dictionary's. Keeping those would push out the keys that come again. */
  passingField(key: Key): Field {
    return this.#cache.get(key) ?? this.#make(key);
  }

  /** Whether the class declares the key, or has a rule for it. */
  knows(key: Key): boolean {
    return this.declared.has(key) || this.rules.some((rule) => rule.key === key);
  }

  /** The fields of an instance that has these keys, each class's after its base's. */
  order(keys: readonly Key[]): readonly Field[] {
    const last = this.#orders.get(keys[0]);
    let isSame = last?.keys.length === keys.length;
    for (let index = 1; isSame && index < keys.length; index++) isSame = keys[index] === last!.keys[index];
    return isSame ? last!.order : this.#orderAnew(keys);
  }

  #addRule(rule: FieldRule): void {
    this.rules.push(rule);
    this.hasSkipped ||= rule.hide === "skip";
    this.hasRuledSymbols ||= typeof rule.key === "symbol";
    // A rule for `#key` means the latest one so far: a subclass's `#key` is another field.
    const privateField = this.privateFields.filter(({ key }) => key === rule.key).at(-1);
    if (privateField !== undefined) applyRule(privateField, rule);
  }

  #make(key: Key): Field {
    return this.declared.get(key) ?? this.#applyRules(this.#create({ key }));
  }

  #addToCache(key: Key): Field {
    const field = this.#make(key);
    if (this.#cache.size === MAX_CACHED_FIELDS) this.#cache.clear();
    if (field.label.length <= MAX_CACHED_LABEL_LENGTH) this.#cache.set(key, field);
    return field;
  }

  #orderAnew(keys: readonly Key[]): readonly Field[] {
    const order = this.#withDeclared(
      keys.map((key, index) => (index < MAX_RECORD_KEYS ? this.field(key) : this.passingField(key))),
    );
    if (this.#orders.size === MAX_CACHED_ORDERS) this.#orders.clear();
    if (keys.length <= MAX_RECORD_KEYS) this.#orders.set(keys[0], { keys, order });
    return order;
  }

  #withDeclared(present: readonly Field[]): readonly Field[] {
    if (this.classes.length === 0) return present;
    const declared = this.classes.flatMap(({ fields, hasUnknownBase }) => {
      if (!hasUnknownBase) return fields;
      // A base's constructor runs first, so the instance has the base's keys before the last of this class's.
      const lastOwn = present.map((field) => fields.includes(field)).lastIndexOf(true);
      const earlier = lastOwn < 0 ? present : present.slice(0, lastOwn);
      const lastInherited = earlier.map(({ key }) => this.declared.has(key)).lastIndexOf(false);
      return [...earlier.slice(0, lastInherited + 1), ...fields];
    });
    return [...new Set([...declared, ...present])];
  }

  #create({ key, private: isPrivate = false, promise: isPromise = false, read }: DeclaredField): Field {
    return {
      key,
      isPrivate,
      read,
      runsGetter: !isPrivate && this.#runsGetter(key),
      isPromise,
      withheldKeys: WITHHELD_KEYS.get(key),
      mayMarkIssue: (TELLING_KEYS as readonly Key[]).includes(key),
      name: key,
      label: `${isPrivate ? escapeName(key as string) : keyText(key)}: `,
      packedLabel: undefined,
      hide: isRedactedKey(isPrivate ? (key as string).slice(1) : key) ? "redact" : undefined,
      mask: undefined,
      spec: undefined,
      shape: undefined,
    };
  }

  #declare(declaration: DeclaredField, classShape: Shape | undefined): Field {
    const field = this.#create(declaration);
    if (field.isPrivate) {
      field.shape = classShape?.fields?.get(field.key);
      this.privateFields.push(field);
      return field;
    }
    if (!this.declared.has(field.key)) this.declared.set(field.key, field);
    return this.declared.get(field.key)!;
  }

  #applyRules(field: Field): Field {
    field.shape = fieldShape(this.#shape, field.key);
    for (const rule of this.rules) if (rule.key === field.key) applyRule(field, rule);
    return field;
  }
}

/** A later rule can hide more, and never less: it cannot replace a mask, or give one to a field that is fully hidden. */
function applyRule(field: Field, { hide, with: mask, label, spec }: FieldRule): void {
  if (isRedactedKey(label)) hide ??= "redact";
  if (hide !== undefined) {
    if (field.hide === undefined) field.mask = mask;
    else if (mask === undefined) field.mask = undefined;
  }
  if (field.hide !== "skip") field.hide = hide ?? field.hide;
  if (label !== undefined) rename(field, label);
  field.spec = spec ?? field.spec;
}
