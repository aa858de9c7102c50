// How a class's compiled functions serve one static type, and the punctuation between the values that they give.

import { addedBy, type ClassInfo } from "../account/class-info.js";
import { typedField, type Field } from "../account/fields.js";
import { REDACTED } from "../account/leaves.js";
import { jointsOf, type Brackets, type Joints } from "../layout/punctuation.js";
import type { CompiledValues } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { pack, type Packed } from "./byte-buffer.js";

/** What printing an instance needs is kept flat: with many classes, each step to another object misses the cache. */
export interface Plan {
  readonly prototype: object;
  /** As it was given. */
  readonly shape: Shape | undefined;
  readonly revision: number;
  /** The base class's first. Empty where they cannot give this class's text. */
  readonly readers: readonly CompiledValues[];
  /** The field of each value. Undefined where none has a spec, or a type that adds something. */
  readonly fields: readonly Field[] | undefined;
  /** Declared keys, in the order that the last instance had them. */
  readonly keys: string[];
  /** What stands before each value, and after the last. */
  readonly compact: readonly Packed[];
  /** The same, by level. */
  readonly pretty: (readonly Packed[])[];
  readonly info: ClassInfo;
  /** Hidden ones too. */
  readonly declared: readonly Field[];
}

function createPlan(info: ClassInfo, shape: Shape | undefined): Plan {
  const { blocks, hasRuledSymbols } = info.fields;
  const untyped = blocks.flatMap((block) => block.fields);
  const declared = untyped.map((field) => typedField(field, addedBy(shape, info), true));
  const isUnread = blocks.flatMap(({ record, fields }) => fields.map((_, index) => record.unread?.includes(index)));
  const shownCount = declared.filter(({ hide }) => hide !== "skip").length;
  const serves =
    blocks.every(({ record }) => record.values) &&
    declared.every(({ hide, mask }, index) => !mask && !hide === !isUnread[index]) &&
    new Set(untyped).size === untyped.length &&
    !hasRuledSymbols &&
    (info.style === "transparent" ? shownCount === 1 : shownCount > 0);
  const fields = declared.filter(({ hide }) => !hide);
  return {
    prototype: info.prototype,
    shape,
    revision: info.revision,
    readers: serves ? blocks.map(({ record }) => record.values!) : [],
    fields: fields.some((field) => field.shape ?? field.spec) ? fields : undefined,
    keys: [],
    compact: punctuate(info, declared, 0),
    pretty: [],
    info,
    declared,
  };
}

const plans = /* @__PURE__ */ new WeakMap<ClassInfo, WeakMap<object, Plan>>();

export function planFor(info: ClassInfo, shape: Shape | undefined): Plan {
  if (!plans.has(info)) plans.set(info, new WeakMap());
  const known = plans.get(info)!;
  if (!known.has(shape ?? info)) known.set(shape ?? info, createPlan(info, shape));
  return known.get(shape ?? info)!;
}

/** Joins all that stands between two values, hidden fields included, into one piece. */
export function punctuate(info: ClassInfo, declared: readonly Field[], level: number): Packed[] {
  const { first, next, last, rest } = jointsOf(info.brackets, level);
  const isBare = info.style === "transparent";
  const shown = declared.filter(({ hide }) => hide !== "skip");
  const pieces: Packed[] = [];
  let text = "";
  shown.forEach(({ hide, label }, index) => {
    if (!isBare) text += (index === 0 ? first : next) + (info.style === "tuple" ? "" : label);
    if (!hide) pieces.push(pack(text));
    text = hide ? text + REDACTED : "";
  });
  if (!isBare) text += info.fields.hasSkipped || shown.length < declared.length ? rest : last;
  return [...pieces, pack(text)];
}

export function packedJoints(brackets: Brackets, level: number): Joints<Packed> {
  return (brackets.packed[level] ??= packJoints(jointsOf(brackets, level)));
}

function packJoints({ first, next, last, rest }: Joints): Joints<Packed> {
  return { first: pack(first), next: pack(next), last: pack(last), rest: pack(rest) };
}

/** Whether nothing was added to the instance. A field that it lacks prints as `undefined` on every path. */
export function hasDeclaredKeys(object: object, plan: Plan): boolean {
  const { keys } = plan;
  let index = 0;
  for (const key in object) {
    if (index >= keys.length || key !== keys[index]) {
      if (!plan.info.fields.declared.has(key)) return false;
      keys[index] = key;
    }
    index++;
  }
  return true;
}
