// What the declarations of a file have to say of its classes.

import type * as ts from "typescript";
import type { Compilation } from "../../compilation.js";
import type { HidingComment } from "../../semantics/hiding-comment.js";
import { declaredName } from "../../syntax.js";

export interface ClassComment {
  /** With the namespaces around it. Undefined for a class expression, and for a class inside a function. */
  readonly declaredName: string | undefined;
  readonly comment: HidingComment;
  /** The fields by which an object type is known to stand for it. */
  readonly keys: readonly string[];
}

/** Undefined if the class hides nothing. What it inherits counts, because a mixin leaves no base class to find. */
export function hidingCommentOf({ ts, types }: Compilation, node: ts.ClassLikeDeclaration): ClassComment | undefined {
  const hidden = [...(types.instanceOf(node)?.contents().hidden ?? [])];
  if (hidden.length === 0) return undefined;
  const { derivedName } = types.classes.factsOf(node);
  const keysUnder = (wanted: string): string[] => hidden.flatMap(([key, hiding]) => (hiding === wanted ? key : []));
  const [redact, skip] = [keysUnder("redact"), keysUnder("skip")];
  const comment = {
    ...(derivedName !== undefined && { name: derivedName }),
    ...(redact.length > 0 && { redact }),
    ...(skip.length > 0 && { skip }),
    ...(keysUnder("copies").length > 0 && { unknown: true }),
  };
  return { declaredName: declaredName(ts, node), comment, keys: hidden.map(([key]) => key) };
}
