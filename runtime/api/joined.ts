// What `join` makes. It only asks its Formatter, and so brings no Debug into a bundle.

import { escapeLines } from "../format/escape.js";
import { Debug, type Formatter } from "../shared/traits.js";
import { FORMAT_TRAITS } from "../text/display.js";
import type { PlainMethod } from "../text/plain-display.js";
import type { Printer } from "../text/printer.js";
import { wordedFor, type Words } from "./worded.js";

/** The items stay in closures, where no other inspector finds a secret. */
export function joined(
  items: Iterable<unknown>,
  separator: string,
  toString: (this: unknown) => string,
  words?: Words,
): object {
  if (typeof separator !== "string") throw new TypeError('join takes a separator, as in join(items, ", ")');
  // An iterator is read now, so that the result can be formatted twice.
  const list: Iterable<unknown> = typeof (items as Partial<Iterator<unknown>>).next === "function" ? [...items] : items;

  function display(f: Formatter): void {
    let count = 0;
    for (const item of list) {
      if (count++ > 0) f.write(separator);
      f.display(wordedFor(f, item, words));
    }
  }

  function debug(formatter: Formatter): void {
    const f = formatter as Printer;
    const shape = f.shape?.items;
    let count = 0;
    for (const item of list) {
      if (count++ > 0) f.write(escapeLines(separator));
      if (f.spec.width === 0) f.debug(item, shape);
      else f.formatted(item, f.spec, shape);
      if (f.out.isFull()) break;
    }
  }

  const method: PlainMethod = Object.assign(display, { isPlain: true as const });
  return {
    [Debug]: debug,
    toString,
    ...Object.fromEntries(Object.values(FORMAT_TRAITS).map((trait) => [trait, method])),
  };
}
