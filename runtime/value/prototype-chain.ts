// Lists a prototype chain once, and asks it one question for each fact about its class.

import { NODE_INSPECT, type ClassRecord, type Key, type Style } from "../shared/record.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import type { BuiltIn } from "./known/built-ins.js";
import { askLibraries } from "./known/libraries.js";
import { builtInOf } from "./known/platform.js";
import { lineageFrom } from "./lineage.js";
import { nameOn, recordOf, isHandWritten } from "./records.js";
import { isNative, ownDataOf } from "./reflect.js";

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

export function chainOf(first: object): Chain {
  const chain: Link[] = [];
  for (const prototype of lineageFrom(first).prototypes) {
    const builtIn = builtInOf(prototype);
    const actsAs = builtIn ? undefined : askLibraries((library) => library.actsAs?.(prototype));
    chain.push({ prototype, record: recordOf(prototype), builtIn: builtIn ?? actsAs, isImitation: !!actsAs });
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

function nameOfLink({ prototype, builtIn, isImitation }: Link): string {
  // An imitation of a Map or a Set goes by that name, where a Buffer keeps its own.
  if (isImitation && builtIn !== "TypedArray") return builtIn!;
  const name = nameOn(prototype);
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
