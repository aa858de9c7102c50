import type { Packed } from "../quick-path/byte-buffer.js";
import type { ClassRecord, DeclaredField, FieldRule, Key } from "../shared/record.js";
import { fieldShape, type Shape } from "../shared/shape.js";
import { isRedactedKey } from "../shared/state.js";
import type { Spec } from "../spec/spec.js";
import { escapeName, keyText } from "../strings/escape.js";

// A dictionary's keys are data, so what is kept of them is bounded.
const MAX_KEPT_FIELDS = 2048;
const MAX_KEPT_LABEL_LENGTH = 100;

/** A field with all that its class, and the classes around it, say of it. */
export interface Field {
  readonly key: Key;
  readonly isPrivate: boolean;
  readonly read: DeclaredField["read"];
  /** Whether it is read even if it is an accessor. */
  readonly mayRun: boolean;
  /** The key, unless it was renamed. */
  name: Key;
  /** Such as `id: `. */
  label: string;
  packedLabel: Packed | undefined;
  hide: FieldRule["hide"];
  mask: FieldRule["with"];
  spec: Spec | undefined;
  shape: Shape | undefined;
}

/** The fields that one compiled class declares. */
export interface Block {
  readonly record: ClassRecord;
  readonly fields: readonly Field[];
  /** Whether its base class's fields are unknown, and must be found among the instance's keys. */
  readonly followsUnknown: boolean;
}

/** Which keys a kind of object always reads, and which it always hides. */
export interface FieldPolicy {
  readonly runs?: RegExp | undefined;
  readonly redacts?: RegExp | undefined;
}

/** Merges the records of a prototype chain, and puts an instance's fields in order. */
export class FieldTable {
  hasSkipped = false;
  /** Whether a rule names a symbol, which `Object.keys` would not list. */
  hasRuledSymbols = false;
  readonly privateFields: Field[] = [];
  readonly rules: FieldRule[] = [];
  readonly blocks: Block[] = [];
  readonly declared = new Map<Key, Field>();

  private readonly met = new Map<Key, Field>();
  private shape: Shape | undefined = undefined;
  // Instances of one class nearly always have the same keys.
  private lastKeys: readonly Key[] | undefined = undefined;
  private lastOrder: readonly Field[] = [];

  /** One record for each class, the base first. */
  constructor(
    records: readonly (ClassRecord | undefined)[],
    private readonly policy: FieldPolicy,
  ) {
    records.forEach((record, index) => {
      if (record === undefined) return;
      if (record.fields !== undefined) {
        const fields = record.fields.map((declaration) => this.declare(declaration, record.shape));
        this.blocks.push({ record, fields, followsUnknown: index > 0 && records[index - 1]?.fields === undefined });
      }
      for (const rule of record.rules ?? []) {
        this.rules.push(rule);
        this.hasSkipped ||= rule.hide === "skip";
        this.hasRuledSymbols ||= typeof rule.key === "symbol";
        // A rule for `#key` means the nearest one: a subclass's `#key` is another field.
        const privateField = this.privateFields.findLast(({ key }) => key === rule.key);
        if (privateField !== undefined) applyRule(privateField, rule);
      }
      this.shape = record.shape ?? this.shape;
    });
    for (const field of this.declared.values()) this.complete(field);
  }

  /** The public field of that name, declared or not. */
  field(key: Key): Field {
    return this.met.get(key) ?? this.meet(key);
  }

  /** Whether the class declares the key, or has a rule for it. */
  knows(key: Key): boolean {
    return this.declared.has(key) || this.rules.some((rule) => rule.key === key);
  }

  /** The fields of an instance that has these keys, but for skipped ones: each class's after its base's. */
  order(keys: readonly Key[]): readonly Field[] {
    const { lastKeys } = this;
    let isSame = lastKeys?.length === keys.length;
    for (let index = 0; isSame && index < keys.length; index++) isSame = keys[index] === lastKeys![index];
    return isSame ? this.lastOrder : this.arrange(keys);
  }

  private meet(key: Key): Field {
    const field = this.declared.get(key) ?? this.complete(this.create({ key }));
    if (this.met.size === MAX_KEPT_FIELDS) this.met.clear();
    if (field.label.length <= MAX_KEPT_LABEL_LENGTH) this.met.set(key, field);
    return field;
  }

  private arrange(keys: readonly Key[]): readonly Field[] {
    const present = keys.map((key) => this.field(key));
    if (this.blocks.length === 0 && !this.hasSkipped && keys.length > MAX_KEPT_FIELDS) return present;
    this.lastKeys = keys;
    return (this.lastOrder = this.withDeclared(present).filter(({ hide }) => hide !== "skip"));
  }

  private withDeclared(present: readonly Field[]): readonly Field[] {
    if (this.blocks.length === 0) return present;
    const order = new Set<Field>();
    for (const { fields, followsUnknown } of this.blocks) {
      if (followsUnknown) {
        // A base's constructor runs first, so its keys stand before the last of this class's.
        const last = present.findLastIndex((field) => fields.includes(field));
        const before = last < 0 ? present : present.slice(0, last);
        const inherited = before.findLastIndex(({ key }) => !this.declared.has(key));
        for (const field of before.slice(0, inherited + 1)) order.add(field);
      }
      for (const field of fields) order.add(field);
    }
    return [...new Set([...order, ...present])];
  }

  private create({ key, private: isPrivate = false, read }: DeclaredField): Field {
    const text = String(key);
    const isRedacted = isRedactedKey(isPrivate ? text.slice(1) : key) || this.policy.redacts?.test(text);
    return {
      key,
      isPrivate,
      read,
      mayRun: !isPrivate && this.policy.runs?.test(text) === true,
      name: key,
      label: `${isPrivate ? escapeName(text) : keyText(key)}: `,
      packedLabel: undefined,
      hide: isRedacted ? "redact" : undefined,
      mask: undefined,
      spec: undefined,
      shape: undefined,
    };
  }

  private declare(declaration: DeclaredField, shape: Shape | undefined): Field {
    const field = this.create(declaration);
    if (field.isPrivate) {
      field.shape = shape?.fields?.get(field.key);
      this.privateFields.push(field);
      return field;
    }
    if (!this.declared.has(field.key)) this.declared.set(field.key, field);
    return this.declared.get(field.key)!;
  }

  private complete(field: Field): Field {
    field.shape = fieldShape(this.shape, field.key);
    for (const rule of this.rules) if (rule.key === field.key) applyRule(field, rule);
    return field;
  }
}

/** No rule shows what another has hidden. */
function applyRule(field: Field, { hide, with: mask, label, spec }: FieldRule): void {
  if (isRedactedKey(label)) hide ??= "redact";
  if (hide !== undefined) field.mask = field.hide ? mask && field.mask : mask;
  if (field.hide !== "skip") field.hide = hide ?? field.hide;
  if (label !== undefined) field.label = `${keyText((field.name = label))}: `;
  field.spec = spec ?? field.spec;
}

/** The field as the static type around it sees it. That type knows a generic class's arguments, and may hide more. */
export function typedField(field: Field, outer: Shape | undefined, isDerived: boolean): Field {
  const shape = fieldShape(outer, field.key) ?? field.shape;
  const hide = shape?.hide === "copies" ? (isDerived ? undefined : "redact") : shape?.hide;
  return shape === field.shape && (field.hide || !hide) ? field : { ...field, shape, hide: field.hide ?? hide };
}
