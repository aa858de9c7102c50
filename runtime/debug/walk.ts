import { DERIVED_FOR } from "../derive/record.js";
import { Printer } from "../formatter.js";
import { MAX_LENGTH, truncate, TRUNCATED } from "../limits.js";
import { getterOf, isObject, ownDataOf, prototypeOf, traitMethod } from "../reflect.js";
import { shared } from "../shared-state.js";
import { createSpec, DEBUG, PRETTY, type Spec } from "../spec.js";
import { escapeName, quote, symbolText } from "../text/escape.js";
import { debugNumber, formatNumber } from "../text/number.js";
import { padToWidth } from "../text/pad.js";
import { Debug, type TraitMethod } from "../traits.js";
import { Colour, Writer } from "../writer.js";
import { writeArray, writeBuiltIn, writeFunction } from "./built-ins.js";
import { classInfo, type ClassInfo } from "./class-info.js";
import { errorMessage } from "./errors.js";
import { writeInstance, writeOrdinary } from "./objects.js";
import type { Shape } from "./shape.js";

/** A value under a Debug spec. */
export function debugText(value: unknown, spec: Spec, shape?: Shape, pretty = spec.alternate): string {
  const out = new Writer();
  const { element } = spec;
  // Before an element spec, the width belongs to the whole text and must not reach the values inside.
  const inner = element === undefined ? spec : createSpec({ debug: true, alternate: spec.alternate, element });
  writeDebug(value, new Printer(out, inner, pretty), shape);
  const text = truncate(out.finish(), MAX_LENGTH);
  if (out.isCompound && element === undefined) return text;
  return padToWidth(text, spec, typeof value === "number" && !shape?.names?.has(value) ? ">" : "<");
}

export function writeDebug(value: unknown, f: Printer, shape: Shape | undefined): void {
  if (isObject(value)) return writeObject(value, f, shape);
  const { out, spec } = f;
  const member = shape?.names?.get(value);
  if (member !== undefined) out.paint(member, Colour.Special);
  else if (typeof value === "string") out.paint(quote(value), Colour.Text);
  else if (typeof value === "number" && (spec === DEBUG || spec === PRETTY))
    out.paint(debugNumber(value), Colour.Literal);
  else if (typeof value === "number" || typeof value === "bigint") {
    out.paint(formatNumber(value, spec.element ?? spec, true), Colour.Literal);
  } else if (typeof value === "symbol") out.paint(symbolText(value), Colour.Text);
  else out.paint(String(value), Colour.Literal);
}

/** Stands for a property that was not read, and whose marker is already written. */
export const MARKED: unique symbol = /* @__PURE__ */ Symbol();

/** Reads a property without running its getter. `read` is the compiler's direct way to it. */
export function readOrMark(object: object, key: PropertyKey, f: Printer, read?: (self: never) => unknown): unknown {
  let marker = "<getter>";
  try {
    if (getterOf(object, key) === undefined) {
      return read === undefined ? (object as Record<PropertyKey, unknown>)[key] : read(object as never);
    }
  } catch (error) {
    marker = isStackOverflow(error) ? TRUNCATED : "<unreadable>";
  }
  f.out.paint(marker, Colour.Special);
  return MARKED;
}

/** Every object passes through here: cycles, limits and failures are handled in this one place. */
function writeObject(object: object, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  const { ancestors } = shared;
  const depth = ancestors.length;
  if (ancestors.includes(object)) return out.paint("<cycle>", Colour.Special);
  if (depth >= out.maxDepth || out.isFull()) return out.paint(TRUNCATED, Colour.Special);

  const { length, level, markCount } = out;
  if (depth === 0) shared.spent = 0;
  ancestors.push(object);
  try {
    writeContents(object, f, shape);
  } catch (error) {
    // No call before this line: after a stack overflow, any call may throw again.
    ancestors.length = depth;
    out.rollBack(length, level, markCount);
    const overflowed = isStackOverflow(error);
    if (overflowed) out.maxDepth = depth;
    return out.paint(overflowed ? TRUNCATED : "<unreadable>", Colour.Special);
  }
  ancestors.pop();
}

function writeContents(object: object, f: Printer, shape: Shape | undefined): void {
  const method = traitMethod(object, Debug);
  if (method !== undefined && !(DERIVED_FOR in method)) {
    f.shape = shape;
    return runUserCode(f, method, object);
  }
  const info = infoOf(object, method);
  if (info.fields !== undefined) writeInstance(object, info, f, shape);
  else if (Array.isArray(object)) writeArray(object, info.name, f, shape);
  else if (typeof object === "function") writeFunction(object, f);
  else if (info.builtIn !== "" || ArrayBuffer.isView(object)) writeBuiltIn(object, info, f, shape);
  else writeOrdinary(object, info, f, shape);
}

/** The derived method names its class too, which covers a prototype itself and a proxy that hides its prototype. */
export function infoOf(object: object, method = traitMethod(object, Debug)): ClassInfo {
  const info = classInfo(prototypeOf(object));
  const derivedFor = (method as { [DERIVED_FOR]?: object } | undefined)?.[DERIVED_FOR];
  return derivedFor !== undefined && (!info.isDerived || derivedFor === object) ? classInfo(derivedFor) : info;
}

/** Runs code that may throw halfway, or call back into the library. */
export function runUserCode(f: Printer, method: TraitMethod, self: unknown): void {
  const { out } = f;
  const { length, level, markCount } = out;
  out.account(0);
  try {
    method.call(self, f);
    out.level = level;
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    out.rollBack(length, level, markCount);
    writeThrown(thrown, f);
  }
  out.account(out.length === length ? 1 : 0);
}

function writeThrown(thrown: unknown, f: Printer): void {
  const info = isObject(thrown) ? infoOf(thrown) : undefined;
  const text =
    info?.builtIn === "Error"
      ? `${info.name}: ${escapeName(errorMessage(thrown as object, info))}`
      : debugText(thrown, DEBUG);
  f.out.paint(`<threw ${text}>`, Colour.Special);
}

/** No engine gives this failure a class of its own. A regular expression here might need compiling, on no stack. */
function isStackOverflow(error: unknown): boolean {
  try {
    const message = ownDataOf(error as object, "message");
    return (
      typeof message === "string" &&
      (message.includes("Maximum call stack") ||
        message === "too much recursion" ||
        message.endsWith(": Stack overflow"))
    );
  } catch (again) {
    return again instanceof RangeError;
  }
}
