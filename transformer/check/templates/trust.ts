// Which holes `trustTypes` covers. They compile to helpers that bring no Debug code into a bundle.

import type { Spec } from "../../../runtime/format/spec.js";
import type { StaticType } from "../../semantics/static-type.js";
import type { Context } from "../context.js";
import { primitiveOf } from "./hole.js";

const MAX_TYPES = 500;

/** Whether each value has a Display that asks nothing of Debug. `seen` has the types that are being asked about. */
export function hasPlainDisplay(
  context: Context,
  types: readonly StaticType[],
  isAlternate: boolean,
  seen = new Set<StaticType>(),
): boolean {
  const worded = context.wordings.ofObjects(context.printedIn ?? context.file, types);
  function isPlain(type: StaticType): boolean {
    if (primitiveOf([type]) !== undefined || seen.has(type)) return true;
    const placeholders = worded.get(type)?.words.template?.placeholders;
    if (placeholders !== undefined) {
      // A generic type may expand without end.
      return (
        seen.add(type).size < MAX_TYPES &&
        placeholders.every(({ argument, spec }) =>
          isTrusted(context, type.property(argument.name ?? "")?.types ?? [], spec, seen),
        )
      );
    }
    if (type.property("~plain"))
      return !type.joined || hasPlainDisplay(context, type.joined, isAlternate, seen.add(type));
    // A method of the user's may call `f.debug`, and an error's cause may be any value.
    if ([...type.traits].some((trait) => trait !== "Debug")) return false;
    return type.kind === "error" ? !isAlternate : type.hasToString;
  }
  return types.length > 0 && types.every(isPlain);
}

export function isTrusted(context: Context, types: readonly StaticType[], spec: Spec, seen?: Set<StaticType>): boolean {
  const { settings } = context;
  if (!settings.trustTypes) return false;
  if (primitiveOf(types) !== undefined) return true;
  return settings.trustTypes === "all" && !spec.debug && hasPlainDisplay(context, types, spec.alternate, seen);
}
