import { escapeName } from "../strings/escape.js";
import { infoOf, type ClassInfo } from "./class-info.js";
import type { Field } from "./fields.js";
import { primitiveText, REDACTED, shownValue, UNREADABLE, valueOrMarker } from "./leaves.js";
import { isObject } from "./reflect.js";

/** What an error holds without listing it. */
export const CAUSES = ["cause", "errors", "error", "suppressed"];

/** An error's message, unless it is hidden. */
export function errorMessage(error: object, info: ClassInfo): string {
  const field = info.fields.field("message");
  if (field.hide !== undefined) return REDACTED;
  try {
    const message = shownValue(error, field);
    return typeof message === "string" ? message : isObject(message) ? UNREADABLE : primitiveText(message);
  } catch {
    return UNREADABLE;
  }
}

/** The message first and the causes last; no stack, and no name that only repeats the class's. */
export function errorFields(error: object, info: ClassInfo, listed: readonly Field[]): Field[] {
  const table = info.fields;
  const name = table.field("name");
  const isLast = (key: string, index: number): boolean =>
    listed.includes(table.field(key)) ? index < 2 : Object.hasOwn(error, key);
  const causes = CAUSES.filter(isLast).map((key) => table.field(key));
  const isInPlace = (field: Field): boolean =>
    field === name
      ? field.hide !== undefined || valueOrMarker(error, "name") !== info.name
      : field.key !== "message" && field.key !== "stack" && !causes.includes(field);
  // A name behind a getter, as a DOMException's is, differs from one error to the next.
  const computed = typeof valueOrMarker(error, "name") === "symbol" && !listed.includes(name) ? [name] : [];
  return [table.field("message"), ...computed, ...listed.filter(isInPlace), ...causes];
}

/** `<threw TypeError: boom>`. `textOf` gives the Debug of what is no error. */
export function thrownText(thrown: unknown, textOf: (value: unknown) => string): string {
  const info = isObject(thrown) ? infoOf(thrown) : undefined;
  const isPlainError = info?.builtIn === "Error" && !info.hook && !info.unveiled;
  return `<threw ${isPlainError ? `${info.name}: ${escapeName(errorMessage(thrown as object, info))}` : textOf(thrown)}>`;
}
