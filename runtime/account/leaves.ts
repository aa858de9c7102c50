import { debugNumber } from "../numbers/number.js";
import { quote, symbolText } from "../strings/escape.js";
import { TRUNCATED } from "../strings/limits.js";
import type { Field } from "./fields.js";
import { getterOf, ownDataOf } from "./reflect.js";

// Reading one value, and the text of one that has no parts.

export const REDACTED = "<redacted>";
export const UNREADABLE = "<unreadable>";
export const CYCLE = "<cycle>";

// Markers stand for a value that is not shown. Each prints as its description.
export const HIDDEN: symbol = /* @__PURE__ */ Symbol(REDACTED);
const NOT_RUN = /* @__PURE__ */ Symbol("<getter>");
const REFUSED = /* @__PURE__ */ Symbol(UNREADABLE);
const TOO_DEEP = /* @__PURE__ */ Symbol(TRUNCATED);
/** What a `with` function throws may quote the field, so none of it is shown. */
const MASK_FAILED = /* @__PURE__ */ Symbol("<threw>");

export function isMarker(value: unknown): value is symbol {
  return typeof value === "symbol" && [HIDDEN, NOT_RUN, REFUSED, TOO_DEEP, MASK_FAILED].includes(value);
}

/** Under `{:?}` alone. */
export function primitiveText(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return debugNumber(value);
  if (typeof value !== "symbol") return String(value);
  return isMarker(value) ? value.description! : symbolText(value);
}

/** The field itself, hidden or not. It runs a getter, and throws where a `#private` field is out of reach. */
export function rawValue(object: object, { isPrivate, key, read }: Field): unknown {
  return isPrivate ? read!(object as never) : (object as Record<PropertyKey, unknown>)[key];
}

/** Whether `shownValue` runs the user's code, and so may throw. */
export function runsCode(object: object, field: Field): boolean {
  return field.hide ? field.mask !== undefined : field.mayRun && getterOf(object, field.key) !== undefined;
}

/** What stands for the field in any output. A hidden one is not read. */
export function shownValue(object: object, field: Field): unknown {
  const { hide, mask } = field;
  if (hide === undefined && !field.isPrivate && !field.mayRun) return valueOrMarker(object, field.key);
  if (hide !== undefined && mask === undefined) return HIDDEN;
  try {
    const value = rawValue(object, field);
    return mask ? mask(value as never) : value;
  } catch (error) {
    if (mask) return MASK_FAILED;
    if (runsCode(object, field) || isStackOverflow(error)) throw error;
    return REFUSED;
  }
}

/** Reads a property without running its getter. */
export function valueOrMarker(object: object, key: PropertyKey): unknown {
  try {
    return getterOf(object, key) === undefined ? (object as Record<PropertyKey, unknown>)[key] : NOT_RUN;
  } catch (error) {
    return isStackOverflow(error) ? TOO_DEEP : REFUSED;
  }
}

/** No engine gives this failure a class of its own. A regular expression here might need compiling, on no stack. */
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
