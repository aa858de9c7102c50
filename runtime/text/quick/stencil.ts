// A stencil is the text of a derived class with a gap for each value, so that printing an instance only fills gaps.

import type { Packed } from "../../format/packed.js";
import type { CompiledValues } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import { shapeBeyondClass, type ClassInfo } from "../../value/class-info.js";
import { typedField, type Field } from "../../value/field.js";
import { REDACTED } from "../../value/markers.js";
import { bracketsOf, jointsOf, type Brackets, type Joints } from "../punctuation.js";
import { pack } from "./byte-buffer.js";

/** It repeats parts of `info`: with many classes in use, each step to another object misses the processor's cache. */
export interface Stencil {
  readonly prototype: object;
  /** The shape that it was made for. */
  readonly shape: Shape | undefined;
  readonly revision: number;
  /** The compiled functions that give the values, the base class's first. Empty where they cannot give them all. */
  readonly readers: readonly CompiledValues[];
  /** The field of each gap. Undefined where none has a spec or a shape. */
  readonly gaps: readonly Field[] | undefined;
  /** Declared keys, in the order that the last instance had them. */
  readonly keys: string[];
  /** The text before each gap, and after the last. */
  readonly compact: readonly Packed[];
  /** The same for the pretty form, by level. */
  readonly pretty: (readonly Packed[])[];
  readonly info: ClassInfo;
  /** All the declared fields, hidden ones too. */
  readonly declared: readonly Field[];
}

/** Whether the compiled functions give just the fields that are shown. A rule that came later may hide more. */
function readersServe({ fields: table, style }: ClassInfo, declared: readonly Field[]): boolean {
  const { classes } = table;
  const isUnread = classes.flatMap(({ record, fields }) => fields.map((_, index) => record.unread?.includes(index)));
  const isReadAsShown = ({ hide, mask }: Field, index: number): boolean => {
    const isShown = hide === undefined;
    const isRead = isUnread[index] !== true;
    return mask === undefined && isShown === isRead;
  };
  const isRedeclared = new Set(classes.flatMap(({ fields }) => fields)).size < declared.length;
  const shownCount = declared.filter(({ hide }) => hide !== "skip").length;
  return (
    classes.every(({ record }) => record.values) &&
    declared.every(isReadAsShown) &&
    !isRedeclared &&
    !table.hasRuledSymbols &&
    (style === "transparent" ? shownCount === 1 : shownCount > 0)
  );
}

function createStencil(info: ClassInfo, shape: Shape | undefined): Stencil {
  const { classes } = info.fields;
  const objectShape = shapeBeyondClass(shape, info);
  const declared = classes.flatMap(({ fields }) => fields).map((field) => typedField(field, objectShape, true));
  const gaps = declared.filter(({ hide }) => !hide);
  return {
    prototype: info.prototype,
    shape,
    revision: info.revision,
    readers: readersServe(info, declared) ? classes.map(({ record }) => record.values!) : [],
    gaps: gaps.some((field) => field.shape ?? field.spec) ? gaps : undefined,
    keys: [],
    compact: textAroundGaps(info, declared, 0),
    pretty: [],
    info,
    declared,
  };
}

/** By class, then by shape. The class itself is the key for no shape. */
const stencils = /* @__PURE__ */ new WeakMap<ClassInfo, WeakMap<object, Stencil>>();

export function stencilFor(info: ClassInfo, shape: Shape | undefined): Stencil {
  if (!stencils.has(info)) stencils.set(info, new WeakMap());
  const known = stencils.get(info)!;
  if (!known.has(shape ?? info)) known.set(shape ?? info, createStencil(info, shape));
  return known.get(shape ?? info)!;
}

/** Joins all that stands between two values, hidden fields included, into one piece. */
export function textAroundGaps(info: ClassInfo, declared: readonly Field[], level: number): Packed[] {
  const { first, next, last, end } = jointsOf(bracketsOf(info), level);
  const isBare = info.style === "transparent";
  const shown = declared.filter(({ hide }) => hide !== "skip");
  const pieces: Packed[] = [];
  let text = "";
  shown.forEach(({ hide, label }, index) => {
    if (!isBare) text += (index === 0 ? first : next) + (info.style === "tuple" ? "" : label);
    if (!hide) pieces.push(pack(text));
    text = hide ? text + REDACTED : "";
  });
  if (!isBare) text += info.fields.hasSkipped || shown.length < declared.length ? `${next}..${end}` : last;
  return [...pieces, pack(text)];
}

/** Whether nothing was added to the instance. A field that it lacks prints as `undefined` on every path. */
export function hasOnlyDeclaredKeys(object: object, { keys, info }: Stencil): boolean {
  let index = 0;
  for (const key in object) {
    if (index >= keys.length || key !== keys[index]) {
      if (!info.fields.declared.has(key)) return false;
      keys[index] = key;
    }
    index++;
  }
  return true;
}

export function packedJoints(brackets: Brackets, level: number): Joints<Packed> {
  return (brackets.packedJoints[level] ??= packJoints(jointsOf(brackets, level)));
}

function packJoints({ first, next, last, end }: Joints): Joints<Packed> {
  return { first: pack(first), next: pack(next), last: pack(last), end: pack(end) };
}

export function packedLabel(field: Field): Packed {
  return (field.packedLabel ??= pack(field.label));
}
