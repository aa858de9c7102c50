import { changesNumbers } from "../debug/walk.js";
import { fieldShape, itemShape, type Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug } from "../shared/traits.js";
import type { Spec } from "../spec/spec.js";
import { escapeString } from "../text/escape.js";
import { MAX_DEPTH } from "../text/limits.js";
import { debugNumber } from "../text/number.js";
import { classInfo, type ClassInfo } from "../values/class-info.js";
import { contentsOf } from "../values/contents.js";
import { HIDDEN, primitiveText } from "../values/leaves.js";
import { getterOf, prototypeOf, type Key } from "../values/reflect.js";
import { After, closing, joint, Opens, LIST } from "../write/punctuation.js";
import type { ShortCut } from "../write/sink.js";
import { debugText } from "./printer.js";

// Most values are small trees of data, whose text needs no writer and no record of ancestors.
// This path runs no method of the user's, and gives up at a small depth and length, which a cycle must reach.
// The walker prints what it gives up on, and offers it each object inside.
//
// A `level` is the indentation of an object's entries, and 0 in the compact form.

const QUICK_DEPTH = 8;
const QUICK_LENGTH = 4096;

/** Undefined where the path gave up. */
type Text = string | undefined;

/** The objects around the place where the path has just given up, outermost last. */
const failed: object[] = [];

/** `debugText`, by this path wherever it can be taken. */
export function quickDebugText(value: unknown, spec: Spec, shape?: Shape): string {
  if (changesNumbers(spec)) return debugText(value, spec, shape);
  // A call from inside a user's method must count against the outer call's limits, as the walker sees to.
  const text = shared.ancestors.length === 0 ? attempt(value, spec.alternate ? 1 : 0, shape) : undefined;
  return text ?? debugText(value, spec, shape, spec.alternate, shortCutPast(failed.splice(0)));
}

/** It tries no object twice, so a failure costs no more than its own text. */
function shortCutPast(failures: object[]): ShortCut {
  return (object, level, shape) => {
    if (failures.at(-1) === object) return void failures.pop();
    const text = shared.ancestors.length + QUICK_DEPTH <= MAX_DEPTH ? attempt(object, level, shape) : undefined;
    // The outermost is this object, which the walker now enters.
    if (text === undefined) failures.push(...failed.splice(0).slice(0, -1));
    return text;
  };
}

function attempt(value: unknown, level: number, shape: Shape | undefined): Text {
  try {
    return appendValue("", value, QUICK_DEPTH, level, shape);
  } catch {
    return undefined;
  }
}

function appendValue(text: string, value: unknown, depth: number, level: number, shape: Shape | undefined): Text {
  if (typeof value === "object" && value !== null) {
    const longer = depth > 0 ? appendObject(text, value, depth - 1, level, shape) : undefined;
    if (longer === undefined) failed.push(value);
    return longer;
  }
  if (typeof value === "number" && shape === undefined) return text + debugNumber(value);
  if (typeof value === "function" || (typeof value === "string" && !isShortString(value))) return undefined;
  return text + (shape?.names?.get(value) ?? primitiveText(value));
}

function appendObject(text: string, object: object, depth: number, level: number, shape: Shape | undefined): Text {
  const info = classInfo(prototypeOf(object));
  if ((object as { [Debug]?: unknown })[Debug] !== info.derivedMethod) return undefined;
  if (!info.isData || ArrayBuffer.isView(object)) {
    const contents = info.builtIn === "Date" && !info.hasDebug ? contentsOf(object, info) : undefined;
    return contents?.kind === "text" ? text + contents.text : undefined;
  }
  if (info.isDerived || !Array.isArray(object)) return appendFields(text, object, info, depth, level, shape);
  return info.name === "Array" ? appendItems(text, object, depth, level, shape) : undefined;
}

function appendItems(
  text: Text,
  array: readonly unknown[],
  depth: number,
  level: number,
  shape: Shape | undefined,
): Text {
  const { length } = array;
  let after = After.Nothing;
  for (let index = 0; index < length; index++) {
    // `dataOf`, written out so that the engine sees only indices at this read.
    const item = getterOf(array, index) === undefined ? array[index] : undefined;
    if (item === undefined) return undefined;
    if (shape === undefined && isShortString(item)) {
      text = text! + joint(LIST, LIST.blank, level, after, Opens.String) + escapeString(item);
      after = After.UnclosedString;
    } else {
      text = text! + joint(LIST, LIST.blank, level, after, Opens.Value);
      text = appendValue(text, item, depth, level && level + 1, shape && itemShape(shape, index));
      after = After.Value;
    }
    if (text === undefined || text.length > QUICK_LENGTH) return undefined;
  }
  return text! + (length === 0 ? LIST.empty : closing(LIST, level, after));
}

function appendFields(
  text: Text,
  object: object,
  info: ClassInfo,
  depth: number,
  level: number,
  outerShape: Shape | undefined,
): Text {
  const { brackets, fields: table } = info;
  if (Object.getOwnPropertySymbols(object).length > 0) return undefined;
  const keys = Object.keys(object);
  const ordered = info.isDerived ? table.order(keys) : undefined;
  const { length } = ordered ?? keys;
  if (length === 0) return undefined;
  let after = After.Nothing;
  for (let index = 0; index < length; index++) {
    const field = ordered === undefined ? table.field(keys[index]!) : ordered[index]!;
    const { key, read, hide } = field;
    if (field.spec !== undefined || (hide === undefined && getterOf(object, key) !== undefined)) return undefined;
    const value = hide !== undefined ? HIDDEN : read ? read(object as never) : (object as Record<Key, unknown>)[key];
    const shape = (outerShape && fieldShape(outerShape, key)) ?? field.shape;
    if (shape === undefined && isShortString(value)) {
      text = text! + joint(brackets, field.label, level, after, Opens.String) + escapeString(value);
      after = After.UnclosedString;
    } else {
      text = appendValue(
        text! + joint(brackets, field.label, level, after, Opens.Value),
        value,
        depth,
        level && level + 1,
        shape,
      );
      after = After.Value;
    }
    if (text === undefined || text.length > QUICK_LENGTH) return undefined;
  }
  if (!table.hasSkipped) return text! + closing(brackets, level, after);
  return `${text!}${joint(brackets, brackets.blank, level, after, Opens.Value)}..${closing(brackets, level, After.Ellipsis)}`;
}

function isShortString(value: unknown): value is string {
  return typeof value === "string" && value.length <= QUICK_LENGTH;
}
