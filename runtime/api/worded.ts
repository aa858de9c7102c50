// What `@display` needs at run time. The compiler makes one function of a type's comments, and all else is an ordinary hole.

import type { Formatter } from "../shared/traits.js";
import { displayType } from "../text/display.js";

/** Gives the text of a value's member, or the value itself if that has none. */
export type Words = (value: unknown) => unknown;

/** What is formatted in the value's place. Under a radix or an exponent, an enum's member is still its number. */
export function wordedFor({ spec }: Formatter, value: unknown, words: Words | undefined): unknown {
  return words === undefined || displayType(spec) !== "" ? value : words(value);
}

/** `f.display(value)` */
export function displayIn(f: Formatter, value: unknown, words: Words): void {
  f.display(wordedFor(f, value, words));
}
