// How a logger's printer will treat an object: what it shows of it, and whether it runs any of its code.

import {
  getterOf,
  hideInUrl,
  infoOf,
  isRedactedKey,
  isShownAsFields,
  isShownAsList,
  keysBesideIndices,
  keysOf,
  mapEntries,
  NODE_INSPECT,
  nodeModule,
  Parts,
  SECRET,
  traitMethod,
  visibleKeys,
  type ClassInfo,
  type Entry,
  type Key,
} from "../../runtime/for-loggers.js";
import { hideCredentials } from "./addresses.js";

/**
 * Who reads the checked value: only `JSON.stringify` and its like; also `util.inspect` and users' code; `util.inspect`
 * with `showHidden`; or a tool that listens to the logger, which is as anyone but must get an error itself where it can.
 */
export type Audience = "json" | "anyone" | "showHidden" | "listener";

const nodeIsProxy = nodeModule("util")?.types.isProxy;

export function hasToJson(object: object): boolean {
  if ("toJSON" in object) return getterOf(object, "toJSON") !== undefined || typeof object.toJSON === "function";
  // A proxy may give a method that it does not own up to.
  return (nodeIsProxy?.(object) ?? true) && typeof (object as { toJSON?: unknown }).toJSON === "function";
}

/** `util.inspect` looks past a proxy's traps, at what the guard has not seen. So it is always given a copy. */
function isSeenThrough(object: object, audience: Audience): boolean {
  return audience !== "json" && nodeIsProxy !== undefined && nodeIsProxy(object);
}

/** Whether a logger shows nothing of it but its own enumerable properties. */
export function isOrdinary(object: object, info: ClassInfo, audience: Audience): boolean {
  try {
    if (!isShownAsFields(object, info) || typeof object === "function" || hasToJson(object)) return false;
    // A derived class's hook shows its `#private` fields too.
    return (
      audience === "json" ||
      (audience !== "showHidden" && info.fields.privateFields.length === 0 && !isSeenThrough(object, audience))
    );
  } catch {
    // Some proxies throw on a key that they do not know.
    return false;
  }
}

/** Whether a logger shows nothing of it but its elements. `inspect` shows an array's other keys too. */
export function isOrdinaryArray(object: object, audience: Audience): object is unknown[] {
  if (!Array.isArray(object) || !isShownAsList(object) || hasToJson(object)) return false;
  return (
    audience === "json" ||
    (audience !== "showHidden" && keysBesideIndices(object).length === 0 && !isSeenThrough(object, audience))
  );
}

/** The keys of the properties that a logger prints. */
export function printedKeysOf({ object, info }: Parts, audience: Audience): Key[] {
  if (audience === "json") return Object.keys(object);
  const isFunctionsOwn = (key: Key): boolean =>
    typeof object === "function" && (key === "arguments" || key === "caller");
  return audience === "showHidden" || info.builtIn === "Error"
    ? Reflect.ownKeys(object).filter((key) => !isFunctionsOwn(key))
    : visibleKeys(object);
}

/** Whether the printer needs a copy even if no property is hidden, since it runs a method or looks past a proxy. */
export function needsCopy({ object, info }: Parts, audience: Audience): boolean {
  if (hasToJson(object) || isSeenThrough(object, audience)) return true;
  if (audience === "json") return false;
  return info.isDerived ? info.fields.privateFields.length > 0 : traitMethod(object, NODE_INSPECT) !== undefined;
}

/** Whether `util.inspect` shows what it holds, which no other code can read, or not without using it up. */
export function isSealed({ info: { builtIn, name } }: Parts, audience: Audience): boolean {
  if (audience === "json") return false;
  if (builtIn === "Iterator") return name === "Map Iterator" || name === "Set Iterator";
  return builtIn === "Promise" || (audience === "showHidden" && builtIn === "Other" && name.startsWith("Weak"));
}

/** Whether it holds nothing that is hidden, or hides that itself. */
export function isLeaf(parts: Parts): boolean {
  const { object, info } = parts;
  const { builtIn, chain } = info;
  if (SECRET in object) return true;
  const isKnown =
    builtIn === "Date" || builtIn === "URL" || builtIn === "URLSearchParams" || ArrayBuffer.isView(object);
  if (!isKnown || chain[0]!.builtIn === undefined || Object.hasOwn(object, "toJSON") || keysOf(parts).length > 0)
    return false;
  const text = builtIn?.startsWith("URL") ? (object as { toString(): string }).toString() : "";
  return hideCredentials(hideInUrl(text)) === text;
}

/** The hidden values in one of the web's objects. Those write their own text for `inspect`, which is then searched. */
export function webSecretsOf(parts: Parts): Entry[] {
  const { object, info, internals } = parts;
  const inner = (part: object): Entry[] => webSecretsOf(new Parts(part, infoOf(part)));
  switch (info.builtIn) {
    case "Request":
    case "Response":
      return inner((object as { headers: object }).headers);
    case "URL": {
      const { href, username, password, searchParams } = object as Record<"href" | "username" | "password", string> & {
        searchParams: object;
      };
      const isToken = !hideInUrl(href).includes(`//${username}`);
      return [isToken ? ["username", username] : ["password", password], ...inner(searchParams)];
    }
    case "URLSearchParams":
      return [...(object as Iterable<Entry>)].filter(([key]) => isRedactedKey(key));
    case "Headers":
    case "FormData": {
      const entries = internals?.kind === "map" ? [...mapEntries(internals.entries, parts)] : [];
      return entries.flatMap(({ key, value, shape }): Entry[] => (shape?.hide ? [[key, value]] : []));
    }
    default:
      return [];
  }
}
