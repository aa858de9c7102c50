// Decides how an object is shown. The first of these that applies is its account:
//
// 1. its Debug, hand-written or derived;
// 2. its entry in the table of built-ins or of libraries, unless a subclass brings a hook of its own;
// 3. its hook for Node's `inspect`;
// 4. its `toString`, if it is a number or has no fields;
// 5. its fields.
//
// Every reader starts here, and none has an order of its own.

import { escapeName } from "../format/escape.js";
import { isNumeral } from "../format/numeral.js";
import type { Shape } from "../shared/shape.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import { infoOf, type ClassInfo } from "./class-info.js";
import { contentsOf } from "./contents.js";
import { callHook, hookOf, type Shortening } from "./hooks.js";
import { bareText, type Contents, type Text } from "./kinds.js";
import { hasEntry, quotedText } from "./known/built-ins.js";
import { toStringMethod } from "./lineage.js";
import { Parts } from "./parts.js";
import { isHandWritten } from "./records.js";
import { dataOf, functionName, quietly, traitMethod } from "./reflect.js";

/** For a hook that asks for its own object with `customInspect: false`: what is needed to show the object's fields. */
export interface AsFields {
  readonly info: ClassInfo;
  readonly shape?: Shape | undefined;
}

/** What a reader lends to a hook, which is given a function that makes text. */
export interface TextService {
  /** How many levels of objects may still be entered. */
  readonly depthLeft: number;
  readonly limit: Shortening;
  /** A value's Debug on one line, at most `levels` deep. */
  textOf(value: unknown, levels?: number, asFields?: AsFields): string;
}

export type Account =
  /** The author's Debug method writes it. */
  | { readonly kind: "hand-written"; readonly method: TraitMethod }
  /** The author's hook or `toString` has to run, and may throw. */
  | { readonly kind: "hook" | "toString"; readonly info: ClassInfo; run(service: TextService): Contents }
  | { readonly kind: "contents"; readonly info: ClassInfo; readonly contents: Contents };

/** `shape` is what the object's static type adds. It throws where the object cannot be looked at, as a revoked proxy. */
export function accountOf(object: object, shape: Shape | undefined): Account {
  const found = traitMethod(object, Debug);
  if (isHandWritten(found)) return { kind: "hand-written", method: found };
  const info = infoOf(object, found);
  // A proxy may hide its class's method, which may be there to keep a secret.
  if (found === undefined && isHandWritten(info.debugMethod)) return { kind: "hand-written", method: info.debugMethod };

  const hook = hookOf(object, info);
  if (hook !== undefined) return { kind: "hook", info, run: (service) => askHook(hook, object, info, shape, service) };

  const contents =
    (info.mayBeNumber ? numberText(object, info) : undefined) ?? contentsOf(new Parts(object, info, shape));
  const toString = showsNothing(contents, info) && toStringMethod(object, info);
  if (!toString) return { kind: "contents", info, contents };
  return { kind: "toString", info, run: () => quotedText(info.name, String(toString.call(object))) };
}

/** Whether it has no fields, and not because they are hidden, or because a table says so. */
function showsNothing(contents: Contents, { isDerived, builtIn }: ClassInfo): boolean {
  const isEmpty = contents.kind === "fields" && contents.fields.length === 0 && !isDerived;
  return isEmpty && (builtIn ? !hasEntry(builtIn) : !contents.hasMore);
}

function askHook(
  hook: TraitMethod,
  object: object,
  info: ClassInfo,
  shape: Shape | undefined,
  service: TextService,
): Contents {
  const result = callHook(hook, object, service.depthLeft, service.limit, (value, options) => {
    const wantsOwnFields = value === object && options?.customInspect === false;
    return service.textOf(value, (options?.depth ?? Infinity) + 1, wantsOwnFields ? { info, shape } : undefined);
  });
  if (typeof result === "string") return bareText(result);
  return result === object ? contentsOf(new Parts(object, info, shape)) : { kind: "wrapper", value: result, shape };
}

/** `Long(3000000000)` */
function numberText(object: object, info: ClassInfo): Text | undefined {
  const text = quietly(() => toStringMethod(object, info)?.call(object));
  if (!isNumeral(text)) return undefined;
  // A class may put `constructor` on each instance rather than on its prototype, as big.js does.
  const name = info.name || escapeName(functionName(dataOf(object, "constructor")));
  return { kind: "text", text, debug: `${name}(${text})` };
}
