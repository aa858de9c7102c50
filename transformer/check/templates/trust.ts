// Which holes `trustTypes` covers. They compile to helpers that bring no Debug code into a bundle.

import type { Spec } from "../../../runtime/format/spec.js";
import type { StaticType } from "../../semantics/static-type.js";
import type { Context } from "../context.js";
import { primitiveOf } from "./hole.js";

/** Whether each value has a Display that asks nothing of Debug. `seen` has the types that are being asked about. */
export function hasPlainDisplay(
  types: readonly StaticType[],
  isAlternate: boolean,
  seen: readonly StaticType[] = [],
): boolean {
  function isPlain(type: StaticType): boolean {
    if (primitiveOf([type]) !== undefined || seen.includes(type)) return true;
    if (type.property("~plain")) return !type.joined || hasPlainDisplay(type.joined, isAlternate, [...seen, type]);
    // A method of the user's may call `f.debug`, and an error's cause may be any value.
    if ([...type.traits].some((trait) => trait !== "Debug")) return false;
    return type.kind === "error" ? !isAlternate : type.hasToString;
  }
  return types.length > 0 && types.every(isPlain);
}

export function isTrusted({ settings }: Context, types: readonly StaticType[], spec: Spec): boolean {
  if (!settings.trustTypes) return false;
  if (primitiveOf(types) !== undefined) return true;
  return settings.trustTypes === "all" && !spec.debug && hasPlainDisplay(types, spec.alternate);
}
