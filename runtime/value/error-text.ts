import { escapeName } from "../format/escape.js";
import { type Lineage } from "./lineage.js";
import { REDACTED, UNREADABLE } from "./markers.js";
import { hidingOf } from "./records.js";
import { dataOf, isObject, quietly } from "./reflect.js";

/** An error's message, unless it is hidden. It is often a getter, as in DOMException. `textOf` is for another primitive. */
export function errorMessage(error: object, lineage: Lineage, textOf: (primitive: unknown) => string): string {
  if (hidingOf(lineage.records, "message")) return REDACTED;
  try {
    const { message } = error as { message: unknown };
    return typeof message === "string" ? message : isObject(message) ? UNREADABLE : textOf(message);
  } catch {
    return UNREADABLE;
  }
}

/** An error goes by its class's name, unless it has one of its own. */
export function errorName(error: object, lineage: Lineage, isHidden = !!hidingOf(lineage.records, "name")): string {
  const name = isHidden ? undefined : quietly(() => dataOf(error, "name"));
  return typeof name === "string" && name !== "Error" ? name : escapeName(lineage.name);
}
