// What a comparison says where it cannot read all of two values. Each note names the cause, and what to do.

import type { ClassInfo } from "../value/class-info.js";
import { isStackOverflow } from "../value/markers.js";

/** Ends a comparison that may never end by itself. */
export class Endless extends Error {}

export const DISGUISED =
  "a built-in object has lost its prototype, so its state cannot be read; give the prototype back";

export function nameOf({ name }: ClassInfo): string {
  return name === "" ? "an object" : `\`${name}\``;
}

export function privateStateNote(info: ClassInfo): string {
  if (info.name === "") return "an object keeps state that cannot be read; compare what it exposes";
  return `${nameOf(info)} has #private fields that cannot be read; give it \`@derive(Debug)\` and compile it, or compare what it exposes`;
}

/** What was thrown is not shown, since it may quote a hidden value. */
export function failureNote(error: unknown): string {
  const advice = "compare a part of each value";
  if (error instanceof Endless)
    return `getters or iterators gave more than 200,000 objects, and may never end; ${advice}`;
  if (isStackOverflow(error)) return `sets or getters are nested too deeply to compare; ${advice}`;
  return `a getter or a proxy threw, so not all could be read; ${advice}`;
}
