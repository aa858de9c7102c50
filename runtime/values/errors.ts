import { classInfo, type ClassInfo } from "./class-info.js";
import type { Field } from "./fields.js";
import { GETTER, REDACTED, UNREADABLE } from "./leaves.js";
import { dataOf, getterOf, prototypeOf, visibleKeys, type Key } from "./reflect.js";

/** A DOMException keeps its name and message behind the platform's own getters, which are safe to run. */
function platformText(error: object, key: Key): string | undefined {
  const isPlatform = (key === "name" || key === "message") && classInfo(prototypeOf(error)).name === "DOMException";
  return isPlatform && !Object.hasOwn(error, key) ? (Reflect.get(error, key) as string) : undefined;
}

/** An error's message, unless it is hidden or would take a getter to read. */
export function errorMessage(error: object, info: ClassInfo): string {
  if (info.fields.field("message").hide !== undefined) return REDACTED;
  const message = platformText(error, "message") ?? dataOf(error, "message");
  if (typeof message === "string") return message;
  return getterOf(error, "message") === undefined ? UNREADABLE : GETTER;
}

/** The message first and the causes last; no stack, and no name that only repeats the class's. */
export function errorFields(error: object, info: ClassInfo): Field[] {
  const table = info.fields;
  const fields = table.order(visibleKeys(error));
  const causes = ["cause", "errors"].map((key) => table.field(key));
  const isShownInPlace = ({ key, hide }: Field): boolean =>
    key === "name"
      ? hide !== undefined || dataOf(error, key) !== info.name
      : !["message", "stack", "cause", "errors"].includes(key as string);
  return [
    table.field("message"),
    ...fields.filter(isShownInPlace),
    ...causes.filter((field) => Object.hasOwn(error, field.key) || fields.includes(field)),
  ].filter(({ hide }) => hide !== "skip");
}

/** An ordinary error's stand-in for one whose state is behind the platform's getters. */
export function readableError(error: object): object {
  const message = platformText(error, "message");
  if (message === undefined) return error;
  const copy = Object.create(null, Object.getOwnPropertyDescriptors(error)) as object;
  return Object.defineProperties(copy, {
    message: { value: message },
    name: { value: platformText(error, "name") ?? dataOf(error, "name"), enumerable: true },
  });
}
