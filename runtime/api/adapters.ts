import { escapeLines } from "../format/escape.js";
import { DISPLAY } from "../format/spec.js";
import { Debug, type Formatter, type TraitMethod } from "../shared/traits.js";
import { displayText } from "../text/printer.js";
import { Display } from "./display-trait.js";
import { joined } from "./joined.js";
import type { Words } from "./worded.js";

type Adapter = Display & Debug & { toString(): string };

/** What it wraps stays in closures, where no other inspector finds a secret. */
export function adapter(debug: TraitMethod, display: TraitMethod, moreTraits: readonly symbol[] = []): Adapter {
  const methods = { [Debug]: debug, toString, [Display]: display };
  return Object.assign(methods, Object.fromEntries(moreTraits.map((trait) => [trait, display])));
}

function toString(this: unknown): string {
  return displayText(this, DISPLAY);
}

/**
 * A value whose Display and Debug are both this function: how a type offers several renderings.
 *
 * @example
 * const stars = fromFn((f) => f.write("*".repeat(3)));
 * fmt`${stars}{:>5}|`; // →   ***|
 */
export function fromFn(write: (f: Formatter) => void): Display & Debug & { toString(): string } {
  if (typeof write !== "function") throw new TypeError('fromFn takes a function, as in fromFn((f) => f.write("…"))');
  return adapter(write, write);
}

/** The value of `formatArgs`. */
export function lazyText(text: () => string): Adapter {
  return adapter(
    (f) => f.write(escapeLines(text())),
    (f) => f.write(text()),
  );
}

/**
 * The items with the separator between them. The hole's spec applies to each item.
 *
 * @example
 * fmt`${join([1, 171], ":")}{:02x}`; // → 01:ab
 */
export function join<Item>(
  items: Iterable<Item>,
  separator: string,
): Display &
  Debug & {
    toString(): string;
    /** Never set: it tells the compiler the items' type. */
    readonly "~joined"?: [Item];
    /** Never set: it tells the compiler that its Display asks nothing of Debug. */
    readonly "~plain"?: true;
  } {
  return joined(items, separator, toString) as never;
}

/** `join` of a type that has `@display`. */
export function joinAs(words: Words, items: Iterable<unknown>, separator: string): unknown {
  return joined(items, separator, toString, words);
}
