// Tells the language's and the platform's classes from users' classes of the same name.

import { NODE_INSPECT } from "../../shared/record.js";
import { nativeClassOf } from "../lineage.js";
import { functionName, isNative, ownDataOf, sourceOf } from "../reflect.js";
import { hasEntry, type BuiltIn } from "./built-ins.js";
import { isNode, nodeModule } from "./node.js";

/** Node's classes that look like any user's class, each with the module that exports it. */
const NODE_MODULES = /* @__PURE__ */ new Map([
  ["Stream", "stream"],
  ["Server", "net"],
  ["Agent", "http"],
  ["Socket", "dgram"],
]);

function isNodeStream(prototype: object, constructor: unknown, name: string): boolean {
  const module = NODE_MODULES.get(name);
  if (!isNode() || module === undefined || !("setMaxListeners" in prototype)) return false;
  // Before Node 20.16, an event emitter of that name is taken to be Node's.
  return (nodeModule(module)?.[name] ?? constructor) === constructor;
}

/** In Node and in jsdom the web's classes are written in JavaScript, but carry their name as a read-only tag. */
function isWebClass(prototype: object, name: string): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.value === name && !tag.writable && (hasEntry(name) || name in globalThis);
}

/** Which built-in class this very prototype belongs to. Undefined for a user's class, and for Function. */
export function builtInOf(prototype: object): BuiltIn | undefined {
  const constructor = ownDataOf(prototype, "constructor");
  const name = functionName(constructor);
  if (isNative(ownDataOf(prototype, "next"))) return "Iterator";
  if (isNodeStream(prototype, constructor, name)) return "Stream";
  if (name === "EventEmitter" && ownDataOf(prototype, "setMaxListeners")) return name;
  const known = nativeClassOf(prototype) ?? (isWebClass(prototype, name) ? name : undefined);
  if (known === undefined || known === "Function") return undefined;
  return known === "Array" || known === "Error" || hasEntry(known) ? known : "Other";
}

/** Whether these prototypes are those of one of Node's own errors, whose hook only shortens what it prints. */
export function isNodeError(chain: readonly { readonly prototype: object }[]): boolean {
  const owner = chain.find(({ prototype }) => Object.hasOwn(prototype, NODE_INSPECT))?.prototype;
  const constructor = owner && ownDataOf(owner, "constructor");
  const name = functionName(constructor);
  if (name === "AssertionError") return (nodeModule("assert")?.[name] ?? constructor) === constructor && isNode();
  // Node does not export this class.
  return name === "SystemError" && sourceOf(constructor).includes("kIsNodeError");
}
