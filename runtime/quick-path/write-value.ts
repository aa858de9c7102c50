// Most values are small trees of data, whose text needs no writer and no record of ancestors. An attempt calls no
// method of the user's, and gives up at a small depth and length, which a cycle must reach.
//
// Each function takes a position in the scratch buffer, and gives the next. `level` is the indentation of an object's
// entries, and 0 in the compact form; `depth` counts the objects that may still be entered.

import { addedBy, classInfo, isHandWritten, type ClassInfo, type DebugMethod } from "../account/class-info.js";
import { builtInContents } from "../account/contents.js";
import { typedField, type Field } from "../account/fields.js";
import { HIDDEN, primitiveText, rawValue, REDACTED } from "../account/leaves.js";
import { getterOf, prototypeOf } from "../account/reflect.js";
import { LIST } from "../layout/punctuation.js";
import { formatNumber } from "../numbers/number.js";
import { NODE_INSPECT } from "../shared/record.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug } from "../shared/traits.js";
import { begin, finish, pack, Position, writePacked, writeQuoted, writeText } from "./byte-buffer.js";
import { writeNumber } from "./shortest-digits.js";
import { hasDeclaredKeys, packedJoints, planFor, punctuate, type Plan } from "./stencil.js";

export const ATTEMPT_DEPTH = 8;

const { hasOwnProperty } = Object.prototype;

/** Kept on a derived Debug method, which is looked up anyway. */
const LAST_PLAN: unique symbol = /* @__PURE__ */ Symbol();

type Method = DebugMethod & { readonly [LAST_PLAN]?: Plan };
type Hooked = { readonly [Debug]?: Method; readonly [NODE_INSPECT]?: unknown };
type Type = Shape | undefined;

const enum State {
  Idle,
  Running,
  /** A derived instance's getter called back. Only the walker can tell a cycle then. */
  Interrupted,
}

let state = State.Idle;
/** The objects around the place where the attempt gave up, outermost last. */
const failures: object[] = [];

/** The object's Debug text; or else the objects around the place where it gave up, outermost last. */
export function attempt(object: object, shape: Type, level: number): string | object[] {
  if (state !== State.Idle) {
    state = State.Interrupted;
    return [];
  }
  state = State.Running;
  let end: number = Position.Failed;
  try {
    end = writeValue(begin(), object, shape, level, ATTEMPT_DEPTH);
  } catch {
    // The walker marks the value that threw.
  }
  const isWhole = end <= Position.Last && state === State.Running;
  state = State.Idle;
  return isWhole ? finish(end) : failures.splice(0);
}

function writeValue(at: number, value: unknown, shape: Type, level: number, depth: number): number {
  if (shape !== undefined) {
    const text = shape.hide === "redact" ? REDACTED : shape.names?.get(value);
    if (text !== undefined) return writeText(at, text);
  }
  if (typeof value === "string") return writeQuoted(at, value);
  if (typeof value === "number") return writeNumber(at, value);
  if (typeof value === "object" && value !== null) return writeObject(at, value, shape, level, depth);
  return typeof value === "function" ? Position.Failed : writeText(at, primitiveText(value));
}

function writeField(at: number, value: unknown, { shape, spec }: Field, level: number, depth: number): number {
  if (spec === undefined) return writeValue(at, value, shape, level, depth);
  const isPlain = typeof value === "number" && !spec.debug && spec.fill === " ";
  return isPlain ? writeText(at, formatNumber(value, spec, false)) : Position.Failed;
}

function writeObject(at: number, object: object, shape: Type, level: number, depth: number): number {
  if (at > Position.Last) return at;
  if (depth === 0 || state !== State.Running) at = Position.Failed;
  else if (Array.isArray(object)) at = writeArray(at, object, shape, level, depth - 1);
  else {
    const method = (object as Hooked)[Debug];
    const prototype = prototypeOf(object);
    const plan = method?.[LAST_PLAN];
    at =
      plan?.prototype === prototype && plan.shape === shape && plan.revision === shared.revision
        ? writeDerived(at, object, plan, level, depth - 1)
        : writeByClass(at, object, classInfo(prototype), method, shape, level, depth - 1);
  }
  if (at <= Position.Last && state === State.Running) return at;
  failures.push(object);
  return Position.Failed;
}

function writeByClass(
  at: number,
  object: object,
  info: ClassInfo,
  method: Method | undefined,
  shape: Type,
  level: number,
  depth: number,
): number {
  if (method !== info.debugMethod) return Position.Failed;
  if (info.isDerived) {
    if (!info.isData || isHandWritten(method)) return Position.Failed;
    const plan = planFor(info, shape);
    if (method !== undefined) Reflect.set(method, LAST_PLAN, plan);
    return writeDerived(at, object, plan, level, depth);
  }
  if ((object as Hooked)[NODE_INSPECT] !== undefined) return Position.Failed;
  if (info.isData) return writeEntries(at, object, info, shape, level, depth);
  const date = info.builtIn === "Date" && !method && !info.hook ? builtInContents(object, info) : undefined;
  return date?.kind === "text" ? writeText(at, date.debug ?? `${info.name}("${date.text}")`) : Position.Failed;
}

function writeDerived(at: number, object: object, plan: Plan, level: number, depth: number): number {
  const { readers, fields } = plan;
  if (readers.length === 0 || !hasDeclaredKeys(object, plan)) return writeFields(at, object, plan, level, depth);
  const pieces = level === 0 ? plan.compact : (plan.pretty[level] ??= punctuate(plan.info, plan.declared, level));
  const inner = level === 0 || plan.info.style === "transparent" ? level : level + 1;
  let count = 0;
  for (let step = 0; step < readers.length; step++) {
    const values = readers[step]!(object as never);
    for (let index = 0; index < values.length; index++, count++) {
      at = writePacked(at, pieces[count]!);
      at =
        fields === undefined
          ? writeValue(at, values[index], undefined, inner, depth)
          : writeField(at, values[index], fields[count]!, inner, depth);
    }
  }
  return writePacked(at, pieces[count]!);
}

function writeArray(at: number, array: readonly unknown[], shape: Type, level: number, depth: number): number {
  if (!isPlainArray(array)) return Position.Failed;
  const { length } = array;
  const { first, next, last } = packedJoints(LIST, level);
  for (let index = 0; index < length; index++) {
    // `dataOf`, written out so that the engine sees only indices at this read.
    const item = getterOf(array, index) === undefined ? array[index] : undefined;
    if (item === undefined || at > Position.Last) return Position.Failed;
    at = writePacked(at, index === 0 ? first : next);
    at = writeValue(at, item, shape && itemShape(shape, index), level && level + 1, depth);
  }
  return length === 0 ? writeText(at, LIST.empty) : writePacked(at, last);
}

function isPlainArray(array: readonly unknown[]): boolean {
  if ((array as Hooked)[Debug] !== undefined || (array as Hooked)[NODE_INSPECT] !== undefined) return false;
  const prototype = prototypeOf(array);
  // The second is for an array of another realm.
  return prototype === Array.prototype || (Array.isArray(prototype) && classInfo(prototype).name === "Array");
}

/** An object of a class that derives nothing. Inside `for…in`, the engine reads a key without looking it up. */
function writeEntries(at: number, object: object, info: ClassInfo, shape: Type, level: number, depth: number): number {
  if (Object.getOwnPropertySymbols(object).length > 0) return Position.Failed;
  const { first, next, last } = packedJoints(info.brackets, level);
  let isEmpty = true;
  for (const key in object) {
    if (!hasOwnProperty.call(object, key) || getterOf(object, key) !== undefined || key === "$$typeof") {
      return Position.Failed;
    }
    const known = info.fields.field(key);
    const field = shape === undefined ? known : typedField(known, shape, false);
    if (field.hide === "skip" || at > Position.Last) return Position.Failed;
    const value = field.hide ? HIDDEN : (object as Record<string, unknown>)[key];
    at = writePacked(writePacked(at, isEmpty ? first : next), (known.packedLabel ??= pack(known.label)));
    at = writeValue(at, value, field.shape, level && level + 1, depth);
    isEmpty = false;
  }
  return isEmpty ? Position.Failed : writePacked(at, last);
}

/** A derived instance without compiled code, or with keys that its class does not declare. */
function writeFields(at: number, object: object, { info, shape }: Plan, level: number, depth: number): number {
  const { brackets, fields: table } = info;
  const outer = addedBy(shape, info);
  if (info.style !== "struct" || table.hasRuledSymbols) return Position.Failed;
  const { first, next, last, rest } = packedJoints(brackets, level);
  let isEmpty = true;
  for (const known of table.order(Object.keys(object))) {
    const field = typedField(known, outer, true);
    if (field.hide === "skip" || field.mask || at > Position.Last) return Position.Failed;
    at = writePacked(writePacked(at, isEmpty ? first : next), (known.packedLabel ??= pack(known.label)));
    at = writeField(at, field.hide ? HIDDEN : rawValue(object, field), field, level && level + 1, depth);
    isEmpty = false;
  }
  return isEmpty ? Position.Failed : writePacked(at, table.hasSkipped ? rest : last);
}
