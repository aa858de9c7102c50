import { quote, symbolText } from "../text/escape.js";
import { TRUNCATED } from "../text/limits.js";
import { debugNumber } from "../text/number.js";
import type { Field } from "./fields.js";
import { getterOf, ownDataOf } from "./reflect.js";

// Reading one value, and the text of one that has no parts.

export const REDACTED = "<redacted>";
export const GETTER = "<getter>";
export const UNREADABLE = "<unreadable>";

// Markers stand for a value that is not shown. Each prints as its description.
export const HIDDEN: symbol = /* @__PURE__ */ Symbol(REDACTED);
const NOT_RUN = /* @__PURE__ */ Symbol(GETTER);
const REFUSED = /* @__PURE__ */ Symbol(UNREADABLE);
const TOO_DEEP = /* @__PURE__ */ Symbol(TRUNCATED);

export function isMarker(value: unknown): value is symbol {
  return value === HIDDEN || value === NOT_RUN || value === REFUSED || value === TOO_DEEP;
}

/** Under `{:?}` alone. */
export function primitiveText(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return debugNumber(value);
  if (typeof value !== "symbol") return String(value);
  return isMarker(value) ? value.description! : symbolText(value);
}

/** A hidden field is never read. A `#private` one throws where the object is a proxy or a prototype. */
export function fieldValue(object: object, { hide, isPrivate, key, read }: Field): unknown {
  if (hide !== undefined) return HIDDEN;
  return isPrivate ? read!(object as never) : valueOrMarker(object, key, read);
}

/** Reads a property without running its getter. `read` is the compiler's direct way to it. */
export function valueOrMarker(object: object, key: PropertyKey, read?: (self: never) => unknown): unknown {
  try {
    if (getterOf(object, key) !== undefined) return NOT_RUN;
    return read === undefined ? (object as Record<PropertyKey, unknown>)[key] : read(object as never);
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
