import { infoOf, isHandWritten } from "../account/class-info.js";
import { hookOf } from "../account/contents.js";
import { callHook } from "../account/hooks.js";
import { CYCLE, HIDDEN, isMarker, isStackOverflow, primitiveText, UNREADABLE } from "../account/leaves.js";
import { isObject, traitMethod } from "../account/reflect.js";
import type { Sink } from "../layout/sink.js";
import { Colour } from "../layout/writer.js";
import { formatNumber } from "../numbers/number.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug } from "../shared/traits.js";
import type { Spec } from "../spec/spec.js";
import { quote } from "../strings/escape.js";
import { TRUNCATED } from "../strings/limits.js";
import { headOf } from "../strings/pad.js";
import { runUserCode } from "./user-code.js";
import { writeContents } from "./write-contents.js";

export function writeDebug(value: unknown, f: Sink, shape: Shape | undefined): void {
  if (shape?.hide === "redact") value = HIDDEN;
  if (isObject(value)) return writeObject(value, f, shape);
  const { out, spec } = f;
  const member = shape?.names?.get(value);
  if (member !== undefined) out.paint(member, Colour.Special);
  else if ((typeof value === "number" || typeof value === "bigint") && changesNumbers(spec)) {
    out.paint(formatNumber(value, spec.element ?? spec, true), Colour.Literal);
  } else if (typeof value === "string" && value.length > out.maxString) {
    out.paint(quote(headOf(value, out.maxString)) + TRUNCATED, Colour.Text);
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
  if (ancestors.includes(object)) return out.paint(CYCLE, Colour.Special);
  if (depth >= out.maxDepth || out.isFull()) return out.paint(TRUNCATED, Colour.Special);

  const text = f.shortCut?.(object, f.pretty ? out.level + 1 : 0, shape);
  if (text !== undefined) return void (out.tail += text);

  const { length, level, markCount, openGroups } = out;
  if (depth === 0) shared.spent = 0;
  ancestors.push(object);
  try {
    writeAsAuthorWants(object, f, shape);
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

function writeAsAuthorWants(object: object, f: Sink, shape: Shape | undefined): void {
  const found = traitMethod(object, Debug);
  const info = isHandWritten(found) ? undefined : infoOf(object, found);
  // A proxy may hide its class's method, which may be all that keeps the raw fields unseen.
  const method = found ?? info!.debugMethod;
  if (isHandWritten(method)) {
    f.shape = shape;
    return runUserCode(f, method, object);
  }
  const hook = hookOf(object, info!);
  if (hook === undefined) return writeContents(object, info!, f, shape);
  runUserCode(f, () => {
    const depth = f.out.maxDepth - shared.ancestors.length;
    const result = callHook(hook, object, depth, f, (inner) => writeContents(object, info!, inner, shape));
    if (typeof result === "string") f.out.paint(result, Colour.Text);
    else if (result === object) writeContents(object, info!, f, shape);
    else f.debug(result, shape);
  });
}
