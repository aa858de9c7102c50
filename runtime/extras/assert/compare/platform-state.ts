// What the engine or the platform keeps in an object, hidden or not, as far as it can be read.

import type { Key } from "../../../shared/record.js";
import type { ClassInfo } from "../../../value/class-info.js";
import { bareText, OPAQUE, type Internals } from "../../../value/kinds.js";
import { nodeModule } from "../../../value/known/node.js";
import type { Parts } from "../../../value/parts.js";
import { dataOf, functionName, ownDataOf, quietly } from "../../../value/reflect.js";

export type ReadState = (object: never) => unknown;

/** Classes that hold no value of their own. Where the platform writes them in JavaScript, their keys are compared. */
const STATELESS = ["EventTarget", "TextEncoder"];

/** For a class that Debug shows no insides of, but whose state is known all the same: a function that gives it. */
export function readerOfPlatformState({ prototype, chain }: ClassInfo): ReadState | undefined {
  const tag = quietly(() => dataOf(prototype, Symbol.toStringTag));
  // The tag also knows the polyfills.
  if (typeof tag === "string" && (tag.startsWith("Temporal.") || tag === "Intl.Locale")) {
    return (object: { toString(): string }) => object.toString();
  }
  if (typeof tag === "string" && tag.startsWith("Intl.") && "resolvedOptions" in prototype) {
    return (formatter: { resolvedOptions(): unknown }) => formatter.resolvedOptions();
  }
  const builtIns = chain.filter(({ builtIn }) => builtIn !== undefined);
  const names = builtIns.map((link) => functionName(ownDataOf(link.prototype, "constructor")));
  return names.length > 0 && names.every((name) => STATELESS.includes(name)) ? () => undefined : undefined;
}

/** The object's internals with nothing taken out. Opaque where it has some that cannot be read. */
export function wholeInternalsOf(
  { object, info, internals }: Parts,
  read: ReadState | undefined,
): Internals | undefined {
  if (read !== undefined) return { kind: "wrapper", value: read(object as never) };
  if (internals === undefined) return info.builtIn === "Other" ? OPAQUE : undefined;
  if (!("whole" in internals)) return internals;
  return internals.whole === undefined ? OPAQUE : bareText(internals.whole);
}

/** The common case for a date, at little cost: its time, if it is a standard one that has no properties. */
export function onlyTimeOf(object: object, { builtIn, chain }: ClassInfo): number | undefined {
  const isBare = builtIn === "Date" && chain.length === 1 && Reflect.ownKeys(object).length === 0;
  return isBare ? quietly(() => Date.prototype.getTime.call(object)) : undefined;
}

const TYPED_ARRAY = /* @__PURE__ */ Object.getPrototypeOf(Uint8Array.prototype) as object;
const ORDINARY = "[object Object]";

/** What the engine made the object as, such as `[object Arguments]`. A new prototype does not change that. */
export function engineKindOf(object: object): string {
  if (ArrayBuffer.isView(object)) return (Reflect.get(TYPED_ARRAY, Symbol.toStringTag, object) as string) ?? "DataView";
  const kind = Object.prototype.toString.call(object);
  // A tag takes the kind's place, and may name any.
  return kind !== ORDINARY && Symbol.toStringTag in object ? `tagged ${kind}` : kind;
}

/** Whether the engine keeps state in the object that its prototype does not own up to, as in a Date without one. */
export function isDisguised(object: object, info: ClassInfo, engineKind: string): boolean {
  if (engineKind === ORDINARY || info.builtIn !== undefined || Array.isArray(object)) return false;
  return !["[object Arguments]", "[object Function]"].includes(engineKind) && !engineKind.startsWith("tagged");
}

/** A Map or a Set does not tell its kind once it has lost its prototype, and asking it costs an exception. */
export function isDisguisedCollection(object: object): boolean {
  if (Object.getPrototypeOf(object) !== null) return false;
  return [Map, Set].some(({ prototype }) => quietly(() => Reflect.get(prototype, "size", object) > 0));
}

/** Whether two typed arrays have the same bytes, if Node is there to tell at once. Equal numbers may differ in theirs. */
export function haveSameBytes(left: object, right: object): boolean {
  const bytesOf = (view: object): Uint8Array => {
    const read = (key: string): never => Reflect.get(TYPED_ARRAY, key, view) as never;
    return new Uint8Array(read("buffer"), read("byteOffset"), read("byteLength"));
  };
  // A detached buffer throws.
  return quietly(() => nodeModule("buffer")?.Buffer.compare(bytesOf(left), bytesOf(right))) === 0;
}

function isInStack(error: object, key: Key): boolean {
  const value = ownDataOf(error, key);
  const { stack } = error as Error;
  if (typeof stack !== "string") return false;
  return typeof value === "string" ? stack.includes(value) : stack.split(/[:)\n]/).includes(`${value as number}`);
}

/**
 * Whether the engine keeps the place where the error was made under this key, as Bun does under `line` and Firefox
 * under `lineNumber`. A parser's error may put a line of its own there, which its stack then does not have.
 */
export function tellsWhereMade(error: object, key: Key): boolean {
  // Bun adds these, which no stack has, for the place in the code that it has made of the source.
  if (key === "originalLine" || key === "originalColumn") return "Bun" in globalThis;
  return key !== "message" && Object.hasOwn(new Error(), key) && isInStack(error, key);
}
