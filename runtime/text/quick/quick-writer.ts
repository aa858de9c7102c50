// Most values are trees of data. The quick path writes their Debug text straight into a byte buffer. It gives up on
// whatever the account does not call simple, and at the limits on depth and length. The Printer then does the work.
//
// Each function takes a position in the buffer, and gives the next, or `Position.Failed`. `level` is the indentation of
// an object's entries, and 0 in the compact form.

import { MAX_DEPTH, MAX_LENGTH } from "../../format/limits.js";
import { formatNumber } from "../../format/number.js";
import type { Packed } from "../../format/packed.js";
import { realm } from "../../shared/realm.js";
import { itemShape, type Shape } from "../../shared/shape.js";
import { Debug } from "../../shared/traits.js";
import { classInfo, shapeBeyondClass, type ClassInfo } from "../../value/class-info.js";
import { markedShapeOf } from "../../value/contents.js";
import { MAX_RECORD_KEYS } from "../../value/field-table.js";
import { handleIfPromised, rawValue, typedField, variantOf, type Field } from "../../value/field.js";
import { mayBeRejection } from "../../value/known/validators.js";
import { toStringMethod } from "../../value/lineage.js";
import { CYCLE, HIDDEN, primitiveText, REDACTED } from "../../value/markers.js";
import { dateText, isShownAsFields, isShownAsList, isShownInPlace } from "../../value/quick-questions.js";
import { getterOf, prototypeOf } from "../../value/reflect.js";
import type { Cues } from "../cues.js";
import { bracketsOf, jointsOf, LIST, type Brackets, type Joints } from "../punctuation.js";
import { clear, finish, lengthAt, Position, splice, writePacked, writeQuoted, writeText } from "./byte-buffer.js";
import { writeNumber } from "./shortest-digits.js";
import { hasOnlyDeclaredKeys, packedJoints, packedLabel, stencilFor, textAroundGaps, type Stencil } from "./stencil.js";

const hasOwnProperty = Object.prototype.hasOwnProperty;

/** A class's latest stencil is kept on its derived Debug method, because that is looked up anyway. */
const LAST_STENCIL: unique symbol = /* @__PURE__ */ Symbol();

type WithDebug = { readonly [Debug]?: { readonly [LAST_STENCIL]?: Stencil } };
type MaybeShape = Shape | undefined;

/** What `inspect` needs beside the text. */
interface Layout {
  readonly cues: Cues;
  /** The position at which this text will stand in the whole. */
  readonly start: number;
  /** What the whole has cost besides its text, which grows by the indentation that this text will need. */
  overhead: number;
}

const enum Activity {
  Idle,
  Running,
  /** A derived instance's getter has called `fmt`. Only the Printer can tell a cycle then. */
  Interrupted,
}

let activity = Activity.Idle;
/** The objects that are open, outermost first. Where the quick path gives up, they are left here. */
const open: object[] = [];
let layout: Layout | undefined;

/** The object's Debug text; or else the objects around the place where it gave up, outermost last. */
export function tryQuickly(object: object, shape: MaybeShape, level: number, toLayOut?: Layout): string | object[] {
  if (activity !== Activity.Idle) {
    activity = Activity.Interrupted;
    return [];
  }
  activity = Activity.Running;
  layout = toLayOut;
  let text: string | undefined;
  try {
    const end = writeValue(0, object, shape, level);
    if (end <= Position.Last && activity === Activity.Running) text = finish(end);
  } catch {
    // The Printer will mark the value that threw.
  }
  activity = Activity.Idle;
  layout = undefined;
  clear();
  return text ?? open.splice(0).reverse();
}

/** `count` is how many entries the group has so far. */
function beginEntry(at: number, brackets: Brackets, joints: Joints<Packed>, count: number): number {
  if (count === 0) layout?.cues.open(layout.start + lengthAt(at), brackets);
  else layout?.cues.next(layout.start + lengthAt(at));
  return writePacked(at, count === 0 ? joints.first : joints.next);
}

/** For a group that has entries. */
function endGroup(at: number, brackets: Brackets, joints: Joints<Packed>, count: number, hasMore: boolean): number {
  if (hasMore) at = writeText(beginEntry(at, brackets, joints, count++), "..");
  if (layout !== undefined) {
    const end = layout.start + lengthAt(at);
    layout.overhead += layout.cues.close(end, brackets, count, !hasMore);
    if (end + layout.overhead > MAX_LENGTH) return Position.Failed;
  }
  return writePacked(at, hasMore ? joints.end : joints.last);
}

function isOpen(object: object): boolean {
  for (let index = 0; index < open.length; index++) if (open[index] === object) return true;
  return realm.ancestors.length > 0 && realm.ancestors.includes(object);
}

function writeValue(at: number, value: unknown, shape: MaybeShape, level: number): number {
  if (shape !== undefined) {
    const word = shape.hide === "redact" ? REDACTED : shape.names?.get(value);
    if (word !== undefined) return writeText(at, word);
    if (shape.brands !== undefined) return Position.Failed;
  }
  if (typeof value === "string") return writeQuoted(at, value);
  if (typeof value === "number") return writeNumber(at, value);
  if (typeof value === "object" && value !== null) return writeObject(at, value, shape, level);
  return typeof value === "function" ? Position.Failed : writeText(at, primitiveText(value));
}

function writeField(at: number, value: unknown, { shape, spec }: Field, level: number): number {
  if (spec === undefined) return writeValue(at, value, shape, level);
  // Any other fill may need escaping.
  const isSimple = typeof value === "number" && !spec.debug && spec.fill === " ";
  return isSimple ? writeText(at, formatNumber(value, spec, false)) : Position.Failed;
}

function writeObject(at: number, object: object, shape: MaybeShape, level: number): number {
  if (at > Position.Last) return at;
  if (isOpen(object)) return writeText(at, CYCLE);
  const depth = open.push(object) + realm.ancestors.length;
  if (depth > MAX_DEPTH || activity !== Activity.Running) at = Position.Failed;
  else if (Array.isArray(object)) at = writeArray(at, object, shape, level);
  else {
    // A stencil is only left on a method once the account has allowed it for that method and prototype.
    const stencil = (object as WithDebug)[Debug]?.[LAST_STENCIL];
    const prototype = prototypeOf(object);
    if (shape !== undefined) shape = variantOf(object, shape);
    at =
      stencil?.prototype === prototype && stencil.shape === shape && stencil.revision === realm.revision
        ? writeDerived(at, object, stencil, level)
        : writeInstance(at, object, classInfo(prototype), shape, level);
  }
  if (at > Position.Last || activity !== Activity.Running) return Position.Failed;
  open.pop();
  return at;
}

function writeInstance(at: number, object: object, info: ClassInfo, shape: MaybeShape, level: number): number {
  if (!isShownAsFields(object, info)) {
    const text = dateText(object, info);
    return text === undefined ? Position.Failed : writeText(at, text);
  }
  if (!info.isDerived) return writeOwnKeys(at, object, info, shape, level);
  const stencil = stencilFor(info, shape);
  if (info.debugMethod) Reflect.set(info.debugMethod, LAST_STENCIL, stencil);
  return writeDerived(at, object, stencil, level);
}

function writeDerived(at: number, object: object, stencil: Stencil, level: number): number {
  const { readers, gaps } = stencil;
  // A stencil joins all the text between two values, and so leaves no place for a cue.
  if (readers.length === 0 || layout !== undefined || !hasOnlyDeclaredKeys(object, stencil)) {
    return writeOrderedFields(at, object, stencil, level);
  }
  const pieces =
    level === 0 ? stencil.compact : (stencil.pretty[level] ??= textAroundGaps(stencil.info, stencil.declared, level));
  const innerLevel = level === 0 || stencil.info.style === "transparent" ? level : level + 1;
  let gap = 0;
  for (let step = 0; step < readers.length; step++) {
    const values = readers[step]!(object as never);
    for (let index = 0; index < values.length; index++, gap++) {
      at = writePacked(at, pieces[gap]!);
      at =
        gaps === undefined
          ? writeValue(at, values[index], undefined, innerLevel)
          : writeField(at, values[index], gaps[gap]!, innerLevel);
    }
    if (at > Position.Last) handlePromises(object, values, stencil, gap - values.length);
  }
  return writePacked(at, pieces[gap]!);
}

/** The quick path gives up on a promise. If a getter made it, the Printer will be given another, and never see this one. */
function handlePromises(object: object, values: readonly unknown[], { declared }: Stencil, firstGap: number): void {
  const read = declared.filter(({ hide }) => !hide);
  values.forEach((value, index) => handleIfPromised(object, read[firstGap + index]!.key, value));
}

function writeArray(at: number, array: readonly unknown[], shape: MaybeShape, level: number): number {
  if (!isShownAsList(array)) return Position.Failed;
  const { length } = array;
  const joints = packedJoints(LIST, level);
  for (let index = 0; index < length; index++) {
    // Not through `dataOf`: the engine reads an element faster where it has only ever seen indices. A hole, a getter
    // and `undefined` all come out as undefined, and are left to the Printer.
    const item = index in array && getterOf(array, index) === undefined ? array[index] : undefined;
    if (item === undefined || at > Position.Last) return Position.Failed;
    at = beginEntry(at, LIST, joints, index);
    at = writeValue(at, item, shape && itemShape(shape, index), level && level + 1);
  }
  return length === 0 ? writeText(at, LIST.empty) : endGroup(at, LIST, joints, length, false);
}

/** An object of a class that derives nothing. `for…in` is used because the engine then reads each key without a search. */
function writeOwnKeys(at: number, object: object, info: ClassInfo, shape: MaybeShape, level: number): number {
  if (Object.getOwnPropertySymbols(object).length > 0 || shape?.style) return Position.Failed;
  const marked = markedShapeOf(info, shape);
  const brackets = bracketsOf(info, marked);
  const joints = packedJoints(brackets, level);
  let count = 0;
  let hasSkipped = false;
  for (const key in object) {
    if (!hasOwnProperty.call(object, key) || getterOf(object, key) !== undefined) return Position.Failed;
    if (key === marked?.omits) continue;
    const isInRecord = count < MAX_RECORD_KEYS;
    const untyped = isInRecord ? info.fields.field(key) : info.fields.passingField(key);
    const field = shape === undefined ? untyped : typedField(untyped, shape, false);
    hasSkipped ||= field.hide === "skip";
    if (field.hide === "skip") continue;
    if (!isShownInPlace(field) || (field.mayMarkIssue && mayBeRejection(object, info)) || at > Position.Last)
      return Position.Failed;
    const value = field.hide ? HIDDEN : (object as Record<string, unknown>)[key];
    if (isInRecord) {
      at = writePacked(beginEntry(at, brackets, joints, count), packedLabel(field.name === key ? untyped : field));
    } else {
      // A dictionary's key comes once, and is not worth packing.
      layout?.cues.next(layout.start + lengthAt(at));
      at = splice(at, jointsOf(brackets, level).next + field.label);
    }
    count++;
    at = writeField(at, value, field, level && level + 1);
  }
  if (count > 0) return endGroup(at, brackets, joints, count, hasSkipped);
  // An object without fields is shown by its own text, if it has one.
  return hasSkipped || toStringMethod(object, info) ? Position.Failed : writeText(at, brackets.empty);
}

/** A derived instance without compiled code, or with keys that its class does not declare. */
function writeOrderedFields(at: number, object: object, stencil: Stencil, level: number): number {
  const { info } = stencil;
  const table = info.fields;
  if (info.style !== "struct" || table.hasRuledSymbols) return Position.Failed;
  const objectShape = shapeBeyondClass(stencil.shape, info);
  const brackets = bracketsOf(info);
  const joints = packedJoints(brackets, level);
  let count = 0;
  for (const untyped of table.order(Object.keys(object))) {
    if (untyped.hide === "skip") continue;
    const field = typedField(untyped, objectShape, true);
    if (!isShownInPlace(field) || at > Position.Last) return Position.Failed;
    at = beginEntry(at, brackets, joints, count++);
    at = writePacked(at, packedLabel(field.name === untyped.name ? untyped : field));
    at = writeField(at, field.hide ? HIDDEN : rawValue(object, field), field, level && level + 1);
  }
  return count === 0 ? Position.Failed : endGroup(at, brackets, joints, count, table.hasSkipped);
}
