// What is special about errors.

import { escapeName } from "../format/escape.js";
import { infoOf, type ClassInfo } from "./class-info.js";
import { errorMessage } from "./error-text.js";
import type { Field } from "./field.js";
import { lineageFrom } from "./lineage.js";
import { isMarker, primitiveText, valueOrMarker } from "./markers.js";
import { isObject } from "./reflect.js";

/** The keys under which an error holds other errors. The engine does not make them enumerable. */
export const CAUSE_KEYS = ["cause", "errors", "error", "suppressed"];

/** The message first and the causes last; no stack, and no name that only repeats the class's. */
export function errorFields(error: object, info: ClassInfo, listed: readonly Field[]): Field[] {
  const [message, nameField, stack, ...causeFields] = ["message", "name", "stack", ...CAUSE_KEYS].map((key) =>
    info.fields.field(key),
  ) as [Field, Field, Field, ...Field[]];
  // An enumerable `error` or `suppressed` is a user's own field, and keeps its place.
  const causes = causeFields.filter((field) =>
    listed.includes(field) ? field.key === "cause" || field.key === "errors" : Object.hasOwn(error, field.key),
  );
  const name = valueOrMarker(error, "name");
  const repeatsClass = name === info.name && nameField.hide === undefined;
  const others = listed.filter((field) =>
    field === nameField ? !repeatsClass : field !== message && field !== stack && !causes.includes(field),
  );
  // A name behind a getter, as a DOMException's is, differs from one error to the next.
  if (isMarker(name) && !listed.includes(nameField)) others.unshift(nameField);
  return [message, ...others, ...causes];
}

/** `<threw TypeError: boom>`. `debugText` serves for what is no error, or is one that chooses its own text. */
export function thrownText(thrown: unknown, debugText: (value: unknown) => string): string {
  const info = isObject(thrown) ? infoOf(thrown) : undefined;
  const isPlainError = info?.builtIn === "Error" && !info.hook && !info.onlyFields;
  const text = isPlainError
    ? `${info.name}: ${escapeName(errorMessage(thrown as object, lineageFrom(info.prototype), primitiveText))}`
    : debugText(thrown);
  return `<threw ${text}>`;
}
