// Node's hook, `[Symbol.for("nodejs.util.inspect.custom")]`: finding it, and calling it as Node documents.

import { escapeName } from "../format/escape.js";
import { MAX_LENGTH } from "../format/limits.js";
import { realm } from "../shared/realm.js";
import { NODE_INSPECT } from "../shared/record.js";
import type { TraitMethod } from "../shared/traits.js";
import type { ClassInfo } from "./class-info.js";
import { isHandWritten } from "./records.js";
import { ownDataOf, traitMethod } from "./reflect.js";

/** The options of Node's `inspect` that we follow when a hook calls it. */
export interface HookOptions {
  readonly depth?: number | null | undefined;
  readonly customInspect?: boolean | undefined;
}

/** What a reader leaves out of a value, or adds to it. A hook is told, as Node tells it. */
export interface Shortening {
  /** How many entries of a collection are shown. */
  readonly maxItems: number;
  /** How much of each string is shown. */
  readonly maxString?: number | undefined;
  /** Whether own enumerable getters are run. */
  readonly getters?: boolean | undefined;
}

/** The hook that speaks for the object. A built-in class's own hook does not count, since its entry in the table wins. */
export function hookOf(object: object, info: ClassInfo): TraitMethod | undefined {
  if (info.isDerived || typeof object === "function") return undefined;
  const found = traitMethod(object, NODE_INSPECT);
  const isUsers = isHandWritten(found) && (info.builtIn === undefined || Object.hasOwn(object, NODE_INSPECT));
  const hook = isUsers ? found : info.hook;
  // As in Node, a class's prototype is no instance of it.
  const owner = hook && (ownDataOf(object, "constructor") as { prototype?: unknown } | undefined);
  return owner?.prototype === object ? undefined : hook;
}

/** Gives the hook's text, escaped and on one line, or else the value to show in the object's place. */
export function callHook(
  hook: TraitMethod,
  object: object,
  depth: number,
  { maxItems, maxString = Infinity, getters = false }: Shortening,
  inspect: (value: unknown, options?: HookOptions) => string,
): unknown {
  const options = {
    depth,
    maxArrayLength: maxItems < MAX_LENGTH ? maxItems : Infinity,
    maxStringLength: maxString,
    getters,
    breakLength: Infinity,
    stylize: String,
    // The rest are Node's defaults.
    colors: false,
    customInspect: true,
    showHidden: false,
    showProxy: false,
    compact: 3,
    sorted: false,
    numericSeparator: false,
  };
  const result = (hook as (...args: unknown[]) => unknown).call(object, depth, options, inspect);
  return typeof result === "string" ? onOneLine(realm.hideKeysIn?.(result) ?? result) : result;
}

export function onOneLine(text: string): string {
  const lines = text.split("\n");
  return escapeName(lines.length > 1 ? lines.map((line) => line.trim()).join(" ") : text);
}
