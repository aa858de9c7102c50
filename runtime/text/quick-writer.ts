// Most values are small trees of data. The quick path writes their Debug text straight into a byte buffer, without
// tracking ancestors. It gives up on whatever the account does not call simple, and past a small depth or length,
// which a cycle must reach. The Printer then does the work.
//
// Each function takes a position in the buffer, and gives the next, or `Position.Failed`. `level` is the indentation of
// an object's entries, and 0 in the compact form. `depth` counts the objects that may still be entered.

import { formatNumber } from "../format/number.js";
import { realm } from "../shared/realm.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { Debug } from "../shared/traits.js";
import { classInfo, shapeBeyondClass, type ClassInfo } from "../value/class-info.js";
import { markedShapeOf } from "../value/contents.js";
import { handleIfPromised, rawValue, typedField, variantOf, type Field } from "../value/field.js";
import { HIDDEN, primitiveText, REDACTED } from "../value/markers.js";
import { dateText, isShownAsFields, isShownAsList, isShownInPlace } from "../value/quick-questions.js";
import { getterOf, prototypeOf } from "../value/reflect.js";
import { rejectionIn } from "../value/validators.js";
import { begin, finish, Position, writePacked, writeQuoted, writeText } from "./byte-buffer.js";
import { bracketsOf, LIST } from "./punctuation.js";
import { writeNumber } from "./shortest-digits.js";
import { hasOnlyDeclaredKeys, packedJoints, packedLabel, stencilFor, textAroundGaps, type Stencil } from "./stencil.js";

export const MAX_QUICK_DEPTH = 8;

const hasOwnProperty = Object.prototype.hasOwnProperty;

/** A class's latest stencil is kept on its derived Debug method, because that is looked up anyway. */
const LAST_STENCIL: unique symbol = /* @__PURE__ */ Symbol();

type WithDebug = { readonly [Debug]?: { readonly [LAST_STENCIL]?: Stencil } };
type MaybeShape = Shape | undefined;

const enum Activity {
  Idle,
  Running,
  /** A derived instance's getter has called `fmt`. Only the Printer can tell a cycle then. */
  Interrupted,
}

let activity = Activity.Idle;
/** The objects around the place where the quick path gave up, outermost last. */
const failures: object[] = [];

/** The object's Debug text; or else the objects around the place where it gave up, outermost last. */
export function tryQuickly(object: object, shape: MaybeShape, level: number): string | object[] {
  if (activity !== Activity.Idle) {
    activity = Activity.Interrupted;
    return [];
  }
  activity = Activity.Running;
  let end: number = Position.Failed;
  try {
    end = writeValue(begin(), object, shape, level, MAX_QUICK_DEPTH);
  } catch {
    // The Printer will mark the value that threw.
  }
  const isWhole = end <= Position.Last && activity === Activity.Running;
  activity = Activity.Idle;
  return isWhole ? finish(end) : failures.splice(0);
}

function writeValue(at: number, value: unknown, shape: MaybeShape, level: number, depth: number): number {
  if (shape !== undefined) {
    const word = shape.hide === "redact" ? REDACTED : shape.names?.get(value);
    if (word !== undefined) return writeText(at, word);
    if (shape.brands !== undefined) return Position.Failed;
  }
  if (typeof value === "string") return writeQuoted(at, value);
  if (typeof value === "number") return writeNumber(at, value);
  if (typeof value === "object" && value !== null) return writeObject(at, value, shape, level, depth);
  return typeof value === "function" ? Position.Failed : writeText(at, primitiveText(value));
}

function writeField(at: number, value: unknown, { shape, spec }: Field, level: number, depth: number): number {
  if (spec === undefined) return writeValue(at, value, shape, level, depth);
  // Any other fill may need escaping.
  const isSimple = typeof value === "number" && !spec.debug && spec.fill === " ";
  return isSimple ? writeText(at, formatNumber(value, spec, false)) : Position.Failed;
}

function writeObject(at: number, object: object, shape: MaybeShape, level: number, depth: number): number {
  if (at > Position.Last) return at;
  if (depth === 0 || activity !== Activity.Running) at = Position.Failed;
  else if (Array.isArray(object)) at = writeArray(at, object, shape, level, depth - 1);
  else {
    // A stencil is only left on a method once the account has allowed it for that method and prototype.
    const stencil = (object as WithDebug)[Debug]?.[LAST_STENCIL];
    const prototype = prototypeOf(object);
    if (shape !== undefined) shape = variantOf(object, shape);
    at =
      stencil?.prototype === prototype && stencil.shape === shape && stencil.revision === realm.revision
        ? writeDerived(at, object, stencil, level, depth - 1)
        : writeInstance(at, object, classInfo(prototype), shape, level, depth - 1);
  }
  if (at <= Position.Last && activity === Activity.Running) return at;
  failures.push(object);
  return Position.Failed;
}

function writeInstance(
  at: number,
  object: object,
  info: ClassInfo,
  shape: MaybeShape,
  level: number,
  depth: number,
): number {
  if (!isShownAsFields(object, info)) {
    const text = dateText(object, info);
    return text === undefined ? Position.Failed : writeText(at, text);
  }
  if (!info.isDerived) return writeOwnKeys(at, object, info, shape, level, depth);
  const stencil = stencilFor(info, shape);
  if (info.debugMethod) Reflect.set(info.debugMethod, LAST_STENCIL, stencil);
  return writeDerived(at, object, stencil, level, depth);
}

function writeDerived(at: number, object: object, stencil: Stencil, level: number, depth: number): number {
  const { readers, gaps } = stencil;
  if (readers.length === 0 || !hasOnlyDeclaredKeys(object, stencil)) {
    return writeOrderedFields(at, object, stencil, level, depth);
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
          ? writeValue(at, values[index], undefined, innerLevel, depth)
          : writeField(at, values[index], gaps[gap]!, innerLevel, depth);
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

function writeArray(at: number, array: readonly unknown[], shape: MaybeShape, level: number, depth: number): number {
  if (!isShownAsList(array)) return Position.Failed;
  const { length } = array;
  const { first, next, last } = packedJoints(LIST, level);
  for (let index = 0; index < length; index++) {
    // Not through `dataOf`: the engine reads an element faster where it has only ever seen indices. A hole, a getter
    // and `undefined` all come out as undefined, and are left to the Printer.
    const item = getterOf(array, index) === undefined ? array[index] : undefined;
    if (item === undefined || at > Position.Last) return Position.Failed;
    at = writePacked(at, index === 0 ? first : next);
    at = writeValue(at, item, shape && itemShape(shape, index), level && level + 1, depth);
  }
  return length === 0 ? writeText(at, LIST.empty) : writePacked(at, last);
}

/** An object of a class that derives nothing. `for…in` is used because the engine then reads each key without a search. */
function writeOwnKeys(
  at: number,
  object: object,
  info: ClassInfo,
  shape: MaybeShape,
  level: number,
  depth: number,
): number {
  if (Object.getOwnPropertySymbols(object).length > 0) return Position.Failed;
  const marked = markedShapeOf(info, shape);
  const brackets = bracketsOf(info, marked);
  const { first, next, last, rest } = packedJoints(brackets, level);
  let isEmpty = true;
  let hasSkipped = false;
  for (const key in object) {
    if (!hasOwnProperty.call(object, key) || getterOf(object, key) !== undefined) return Position.Failed;
    if (key === marked?.omits) continue;
    const untyped = info.fields.field(key);
    const field = shape === undefined ? untyped : typedField(untyped, shape, false);
    hasSkipped ||= field.hide === "skip";
    if (field.hide === "skip") continue;
    if (!isShownInPlace(field) || (field.mayMarkIssue && rejectionIn(object, info)) || at > Position.Last)
      return Position.Failed;
    const value = field.hide ? HIDDEN : (object as Record<string, unknown>)[key];
    at = writePacked(writePacked(at, isEmpty ? first : next), packedLabel(field.name === key ? untyped : field));
    at = writeField(at, value, field, level && level + 1, depth);
    isEmpty = false;
  }
  return isEmpty ? Position.Failed : writePacked(at, hasSkipped ? rest : last);
}

/** A derived instance without compiled code, or with keys that its class does not declare. */
function writeOrderedFields(at: number, object: object, stencil: Stencil, level: number, depth: number): number {
  const { info } = stencil;
  const table = info.fields;
  if (info.style !== "struct" || table.hasRuledSymbols) return Position.Failed;
  const objectShape = shapeBeyondClass(stencil.shape, info);
  const { first, next, last, rest } = packedJoints(bracketsOf(info), level);
  let isEmpty = true;
  for (const untyped of table.order(Object.keys(object))) {
    if (untyped.hide === "skip") continue;
    const field = typedField(untyped, objectShape, true);
    if (!isShownInPlace(field) || at > Position.Last) return Position.Failed;
    at = writePacked(
      writePacked(at, isEmpty ? first : next),
      packedLabel(field.name === untyped.name ? untyped : field),
    );
    at = writeField(at, field.hide ? HIDDEN : rawValue(object, field), field, level && level + 1, depth);
    isEmpty = false;
  }
  return isEmpty ? Position.Failed : writePacked(at, table.hasSkipped ? rest : last);
}
