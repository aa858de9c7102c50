// Lists a prototype chain once, and asks it one question for each fact about its class.

import { realm } from "../shared/realm.js";
import {
  DECLARED,
  DERIVED_FOR,
  mergeRecords,
  NODE_INSPECT,
  RECORD,
  type ClassRecord,
  type Key,
  type Style,
  type WrittenRecord,
} from "../shared/record.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import type { BuiltIn } from "./known/built-ins.js";
import { askLibraries } from "./known/libraries.js";
import { builtInOf } from "./known/platform.js";
import { functionName, isNative, ownDataOf, prototypeOf } from "./reflect.js";

/** A proxy can make a chain endless. Its object is then unreadable. */
const MAX_LINKS = 256;

/** One class of a chain. */
export interface Link {
  readonly prototype: object;
  readonly record: ClassRecord | undefined;
  /** Undefined for a class of a user's, or of a library's. */
  readonly builtIn: BuiltIn | undefined;
  /** Whether it is a library's class that only acts as that built-in. */
  readonly isImitation: boolean;
}

/** The nearest class first. `Object.prototype` is left out, so a plain object's chain is empty. */
export type Chain = readonly Link[];

/** One that `derive` made is marked with the prototype that it was made for. */
export type DebugMethod = TraitMethod & { readonly [DERIVED_FOR]?: object };

export function isHandWritten(method: unknown): method is TraitMethod {
  return typeof method === "function" && (method as DebugMethod)[DERIVED_FOR] === undefined;
}

/** What decorators and compiled code have added to this very prototype. */
export function addedRecord(prototype: object): ClassRecord | undefined {
  return realm.sealedRecords?.get(prototype) ?? (ownDataOf(prototype, RECORD) as ClassRecord | undefined);
}

function recordOf(prototype: object): ClassRecord | undefined {
  const declare = ownDataOf(prototype, DECLARED) as (() => WrittenRecord) | undefined;
  const added = addedRecord(prototype);
  return declare ? { ...mergeRecords(mergeRecords(undefined, declare()), added ?? {}), derives: true } : added;
}

export function chainOf(first: object): Chain {
  const chain: Link[] = [];
  for (let prototype: object | null = first; prototype !== null; prototype = prototypeOf(prototype)) {
    const builtIn = builtInOf(prototype);
    if (builtIn === "Object") break;
    const actsAs = builtIn ? undefined : askLibraries((library) => library.actsAs?.(prototype));
    const link = { prototype, record: recordOf(prototype), builtIn: builtIn ?? actsAs, isImitation: !!actsAs };
    if (chain.push(link) > MAX_LINKS) throw new RangeError();
  }
  return chain;
}

/** A class that only has field decorators has a record too. */
export function derives({ record }: Link): boolean {
  return record !== undefined && record.derives !== false;
}

/** The nearest method of that name. */
export function methodIn(links: Chain, key: Key): TraitMethod | undefined {
  return links.map(({ prototype }) => ownDataOf(prototype, key)).find((value) => typeof value === "function") as never;
}

/** The classes that are nearer than any built-in one. */
export function usersLinks(chain: Chain): Chain {
  const end = chain.findIndex(({ builtIn }) => builtIn !== undefined);
  return end < 0 ? chain : chain.slice(0, end);
}

export function isScriptedBuiltIn({ builtIn, prototype }: Link): boolean {
  return builtIn !== undefined && !isNative(ownDataOf(prototype, "constructor"));
}

/** The nearest built-in class that we know something of: a DOM paragraph is "Other" itself, but extends Element. */
export function builtInIn(chain: Chain): BuiltIn | undefined {
  const builtIns = chain.flatMap(({ builtIn }) => builtIn ?? []);
  // Every stream is an event emitter, and must not be taken for a mere one.
  return builtIns.find((builtIn) => builtIn !== "Other" && builtIn !== "EventEmitter") ?? builtIns[0];
}

function nameOfLink({ prototype, record, builtIn, isImitation }: Link): string {
  // An imitation of a Map or a Set goes by that name, where a Buffer keeps its own.
  if (isImitation && builtIn !== "TypedArray") return builtIn!;
  const name = record?.name ?? functionName(ownDataOf(prototype, "constructor"));
  if (name !== "" || builtIn !== "Iterator") return name;
  // The engine's iterators have no constructor, but a tag such as "Map Iterator".
  const tag = ownDataOf(prototype, Symbol.toStringTag);
  return typeof tag === "string" ? tag : builtIn;
}

/** A class without a name, such as a decorator makes, goes by its base's. Empty if no class has one. */
export function nameIn(chain: Chain): string {
  return chain.map(nameOfLink).find((name) => name !== "") ?? "";
}

/** The style is that of the class that gives the name, or of a nameless one before it. */
export function styleIn(chain: Chain): Style {
  return chain.find((link) => link.record?.style ?? nameOfLink(link))?.record?.style ?? "struct";
}

/** Node's hook as some user wrote it. `derive` adds one too, which only leads back here. */
function writtenHookOf({ prototype }: Link): TraitMethod | undefined {
  const hook = ownDataOf(prototype, NODE_INSPECT);
  return isHandWritten(hook) ? hook : undefined;
}

export function hookIn(chain: Chain): TraitMethod | undefined {
  return usersLinks(chain).map(writtenHookOf).find(Boolean);
}

/** Whether the nearest `toString` gives text worth showing: it is not Object's, a container's or a function's. */
export function hasUsefulToString(chain: Chain): boolean {
  const owner = chain.find((link) => methodIn([link], "toString"));
  if (owner === undefined || typeof owner.prototype === "function") return false;
  return owner.isImitation || !["Array", "TypedArray", "Symbol"].includes(owner.builtIn!);
}

/**
 * The nearest class that keeps its fields to itself: a stream, or one that has a hook or a hand-written Debug and does
 * not derive. Its index in the chain, or -1.
 */
export function indexOfHidingClass(chain: Chain): number {
  const users = usersLinks(chain);
  return chain.findIndex((link) => {
    const writesItself = (users.includes(link) && writtenHookOf(link)) || isHandWritten(methodIn([link], Debug));
    return link.builtIn === "Stream" || (writesItself && !derives(link));
  });
}
