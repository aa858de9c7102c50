import { shownValue, type Field } from "../../value/field.js";
import { isMarker, REDACTED } from "../../value/markers.js";
import { dataOf } from "../../value/reflect.js";
import { isPlainObject, type Plain } from "./plain.js";

/** What becomes of a hidden property: it is left out, or something is shown in its place. */
export type Hidden = { readonly isSkipped: true } | { readonly isSkipped: false; readonly shown: unknown };

export const SKIP: Hidden = { isSkipped: true };
export const REDACTION: Hidden = /* @__PURE__ */ showing(REDACTED);

export function showing(shown: unknown): Hidden {
  return { isSkipped: false, shown };
}

/** By its class, its type or `redactKeys`. */
export function hiddenByRule(object: object, field: Field): Hidden | undefined {
  if (field.hide === undefined) return undefined;
  if (field.hide === "skip") return SKIP;
  const shown = shownValue(object, field);
  return showing(isMarker(shown) ? shown.description : shown);
}

/** Where the plain data that the object's own Debug or hook gives leaves the property out, or changes it. */
export function hiddenByDescription(object: object, key: string, description: Plain): Hidden | undefined {
  if (!isPlainObject(description) || !Object.hasOwn(description, key)) return SKIP;
  return description[key] === dataOf(object, key) ? undefined : showing(description[key]);
}
