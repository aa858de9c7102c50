// What the declarations of a file have to say of its classes.

import type * as ts from "typescript";
import type { HidingNote } from "../semantics/hiding-note.js";
import type { Compilation } from "../semantics/index.js";
import { declaredName } from "../syntax.js";

export interface ClassNote {
  /** With the namespaces around it. Undefined for a class expression, and for a class inside a function. */
  readonly declaredName: string | undefined;
  readonly note: HidingNote;
  /** The fields by which an object type is known to stand for it. */
  readonly keys: readonly string[];
}

/** Undefined if the class hides nothing. What it inherits counts, because a mixin leaves no base class to find. */
export function noteOf({ ts, types }: Compilation, node: ts.ClassLikeDeclaration): ClassNote | undefined {
  const hidden = [...(types.instanceOf(node)?.contents().hidden ?? [])];
  if (hidden.length === 0) return undefined;
  const { derivedName } = types.classes.factsOf(node);
  const keysUnder = (wanted: string): string[] => hidden.flatMap(([key, hiding]) => (hiding === wanted ? key : []));
  const [redact, skip] = [keysUnder("redact"), keysUnder("skip")];
  const note = {
    ...(derivedName !== undefined && { name: derivedName }),
    ...(redact.length > 0 && { redact }),
    ...(skip.length > 0 && { skip }),
    ...(keysUnder("copies").length > 0 && { unknown: true }),
  };
  return { declaredName: declaredName(ts, node), note, keys: hidden.map(([key]) => key) };
}
