// What a comparison says where it cannot read all of two values. Each note names the cause, and what to do.

import type { ClassInfo } from "../../../value/class-info.js";
import type { BuiltIn } from "../../../value/known/built-ins.js";
import { isStackOverflow } from "../../../value/markers.js";

/** Ends a comparison that may never end by itself. */
export class Endless extends Error {}

export const DISGUISED =
  "a built-in object has lost its prototype, so its state cannot be read; give the prototype back";

const WHAT_IT_EXPOSES = "what it exposes";
const WHAT_TO_COMPARE: Partial<Record<BuiltIn, string>> = {
  Blob: "`await blob.text()`, or its bytes",
  File: "its `name`, and `await file.text()` or its bytes",
  Request: "its `method`, `url` and `headers`, and `await request.text()`",
  Response: "its `status` and `headers`, and `await response.text()`",
  AbortSignal: "its `aborted` and `reason`",
  Promise: "`await promise`",
  Iterator: "`[...iterator]`",
  KeyObject: "`key.export(…)`",
  Element: "its `outerHTML`",
  Node: "its `textContent`",
};

export function nameOf({ name }: ClassInfo): string {
  return name === "" ? "an object" : `\`${name}\``;
}

export function sealedNote(info: ClassInfo): string {
  const advice = WHAT_TO_COMPARE[info.builtIn!] ?? WHAT_IT_EXPOSES;
  return `${nameOf(info)} has state that cannot be read, so it equals only itself; compare ${advice}`;
}

export function staleNote(info: ClassInfo): string {
  const [name, advice] =
    info.name === "Function" ? ["a signal", "what calling it gives"] : [nameOf(info), "its `value`"];
  return `${name} is computed, and out of date; compare ${advice}`;
}

export function unreadFieldsNote(info: ClassInfo): string {
  return `${nameOf(info)} shows nothing, and only Node can read its #private fields; compare ${WHAT_IT_EXPOSES}, or if the class is yours, give it \`@derive(Debug)\` and compile it`;
}

export function keptElsewhereNote(info: ClassInfo): string {
  return `${nameOf(info)} keeps state that cannot be read; compare ${WHAT_IT_EXPOSES}`;
}

/** What was thrown is not shown, since it may quote a hidden value. */
export function failureNote(error: unknown): string {
  const advice = "compare a part of each value";
  if (error instanceof Endless)
    return `getters or iterators gave more than 200,000 objects, and may never end; ${advice}`;
  if (isStackOverflow(error)) return `sets or getters are nested too deeply to compare; ${advice}`;
  return `a getter or a proxy threw, so not all could be read; ${advice}`;
}
