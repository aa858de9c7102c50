import { DERIVED_FOR } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug } from "../shared/traits.js";
import { type Spec } from "../spec/spec.js";
import { TRUNCATED } from "../text/limits.js";
import { formatNumber } from "../text/number.js";
import { infoWith, type ClassInfo, type DebugMethod } from "../values/class-info.js";
import { isMarker, isStackOverflow, primitiveText, UNREADABLE } from "../values/leaves.js";
import { isObject, prototypeOf, traitMethod } from "../values/reflect.js";
import type { Sink } from "../write/sink.js";
import { Colour } from "../write/writer.js";
import { writeArray, writeBuiltIn, writeFunction } from "./built-ins.js";
import { writeFields } from "./objects.js";
import { runUserCode } from "./user-code.js";

export function writeDebug(value: unknown, f: Sink, shape: Shape | undefined): void {
  if (isObject(value)) return writeObject(value, f, shape);
  const { out, spec } = f;
  const member = shape?.names?.get(value);
  if (member !== undefined) out.paint(member, Colour.Special);
  else if ((typeof value === "number" || typeof value === "bigint") && changesNumbers(spec)) {
    out.paint(formatNumber(value, spec.element ?? spec, true), Colour.Literal);
  } else {
    const isText = typeof value === "string" || typeof value === "symbol";
    out.paint(primitiveText(value), isMarker(value) ? Colour.Special : isText ? Colour.Text : Colour.Literal);
  }
}

export function changesNumbers({ width, precision, type, plus, grouping, element }: Spec): boolean {
  return width > 0 || type !== "" || plus || (precision ?? grouping ?? element) !== undefined;
}

/** Every object passes through here: cycles, limits and failures are handled in this one place. */
function writeObject(object: object, f: Sink, shape: Shape | undefined): void {
  const { out } = f;
  const { ancestors } = shared;
  const depth = ancestors.length;
  if (ancestors.includes(object)) return out.paint("<cycle>", Colour.Special);
  if (depth >= out.maxDepth || out.isFull()) return out.paint(TRUNCATED, Colour.Special);

  const text = f.shortCut?.(object, f.pretty ? out.level + 1 : 0, shape);
  if (text !== undefined) return void (out.tail += text);

  const { length, level, markCount, openGroups } = out;
  if (depth === 0) shared.spent = 0;
  ancestors.push(object);
  try {
    writeContents(object, f, shape);
  } catch (error) {
    // No call before this line: after a stack overflow, any call may throw again.
    ancestors.length = depth;
    out.rollBack(length, level, markCount, openGroups);
    const overflowed = isStackOverflow(error);
    if (overflowed) out.maxDepth = depth;
    return out.paint(overflowed ? TRUNCATED : UNREADABLE, Colour.Special);
  }
  ancestors.pop();
}

function writeContents(object: object, f: Sink, shape: Shape | undefined): void {
  let method = traitMethod(object, Debug);
  if (!isHandWritten(method)) {
    const info = infoWith(object, method);
    // A proxy may hide its class's method, which may be all that keeps the raw fields unseen.
    if (method === undefined && info.hasDebug) method = traitMethod(prototypeOf(object)!, Debug);
    if (!isHandWritten(method)) return writeByKind(object, info, f, shape);
  }
  f.shape = shape;
  runUserCode(f, method!, object);
}

function isHandWritten(method: DebugMethod | undefined): boolean {
  return method !== undefined && method[DERIVED_FOR] === undefined;
}

function writeByKind(object: object, info: ClassInfo, f: Sink, shape: Shape | undefined): void {
  if (info.isDerived || info.builtIn === "Error") writeFields(object, info, f, shape);
  else if (Array.isArray(object)) writeArray(object, info.name, f, shape);
  else if (typeof object === "function") writeFunction(object, f);
  else if (info.builtIn !== "" || ArrayBuffer.isView(object)) writeBuiltIn(object, info, f, shape);
  else writeFields(object, info, f, shape);
}
