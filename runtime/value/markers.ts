// A marker stands for a value that is not shown. It is a symbol, so that it can go wherever a value can.

import { quote, symbolText } from "../format/escape.js";
import { TRUNCATED } from "../format/limits.js";
import { debugNumber } from "../format/number.js";
import { frozenValueOf, getterOf, ownDataOf } from "./reflect.js";

export const REDACTED = "<redacted>";
export const UNREADABLE = "<unreadable>";
export const CYCLE = "<cycle>";

export const HIDDEN: symbol = /* @__PURE__ */ Symbol(REDACTED);
export const GETTER: symbol = /* @__PURE__ */ Symbol("<getter>");
export const READ_FAILED: symbol = /* @__PURE__ */ Symbol(UNREADABLE);
/** For a getter that is declared to give a promise, and so is not run. */
export const UNSTARTED: symbol = /* @__PURE__ */ Symbol("Promise { .. }");
const TOO_DEEP = /* @__PURE__ */ Symbol(TRUNCATED);
/** For a `with` function that threw. The error may quote the field, so none of it is shown. */
export const MASK_FAILED: symbol = /* @__PURE__ */ Symbol("<threw>");

export function isMarker(value: unknown): value is symbol {
  return typeof value === "symbol" && [HIDDEN, GETTER, READ_FAILED, UNSTARTED, TOO_DEEP, MASK_FAILED].includes(value);
}

/** The text of a primitive or a marker under `{:?}`. */
export function primitiveText(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return debugNumber(value);
  if (typeof value !== "symbol") return String(value);
  return isMarker(value) ? value.description! : symbolText(value);
}

/** Reads a property without running its getter, and without throwing. */
export function valueOrMarker(object: object, key: PropertyKey): unknown {
  try {
    const getter = getterOf(object, key);
    return getter === undefined ? (object as Record<PropertyKey, unknown>)[key] : (frozenValueOf(getter) ?? GETTER);
  } catch (error) {
    return isStackOverflow(error) ? TOO_DEEP : READ_FAILED;
  }
}

/**
 * No engine gives this failure a class of its own, so it is known by its message. A regular expression is avoided,
 * because compiling one takes stack, and there is none left.
 */
export function isStackOverflow(error: unknown): boolean {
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
