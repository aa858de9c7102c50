// Tells the language's and the platform's classes from users' classes of the same name, in any realm.

import { BUILT_INS } from "./built-ins.js";
import { functionName, ownDataOf, sourceOf } from "./reflect.js";

/** Stands for a class that has hidden state and no entry of its own. */
export const OTHER = "other";

/** Node's classes that have no brand, by the module that exports them. */
const NODE_MODULES: Readonly<Record<string, string>> = {
  Stream: "stream",
  Server: "net",
  Agent: "http",
  Socket: "dgram",
};

interface Host {
  readonly process?: {
    readonly versions?: { readonly node?: string };
    getBuiltinModule?(name: string): Record<string, unknown>;
  };
}

export function isNative(callable: unknown): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(callable));
}

/** Before Node 20.16 there is no way to ask, and the name of an emitter has to do. */
function isNodeClass(constructor: unknown, name: string, link: object): boolean {
  const { process } = globalThis as Host;
  if (!process?.versions?.node || !Object.hasOwn(NODE_MODULES, name) || !("setMaxListeners" in link)) return false;
  return (process.getBuiltinModule?.(NODE_MODULES[name]!)[name] ?? constructor) === constructor;
}

/** The entry for one link of a prototype chain: a key of `BUILT_INS`, `OTHER`, or a native class's name. Empty for a user's class. */
export function builtInOf(link: object): string {
  const constructor = ownDataOf(link, "constructor");
  const name = functionName(constructor);
  const hasEntry = Object.hasOwn(BUILT_INS, name);
  if (isNative(ownDataOf(link, "next"))) return "Iterator";
  if (name === "DOMException") return "Error";
  if (isNodeClass(constructor, name, link)) return "Stream";
  const isEngines = isNative(constructor);
  if (isEngines && /^(Object|Array|\w*Function|Error)$|.(Error|Array)$/.test(name) && !hasEntry) {
    return /^(Object|Array|Error)$/.test(name) ? name : "";
  }
  // The web's classes are plain JavaScript in Node and in jsdom, but carry their name as a read-only tag.
  const tag = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag);
  const isBranded = tag?.value === name && !tag.writable && (hasEntry || name in globalThis);
  return isEngines || isBranded ? (hasEntry ? name : OTHER) : "";
}
