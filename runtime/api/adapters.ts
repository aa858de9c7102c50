import { escapeLines } from "../format/escape.js";
import { DISPLAY } from "../format/spec.js";
import { Debug, Display, type Formatter, type TraitMethod } from "../shared/traits.js";
import { FORMAT_TRAITS } from "../text/display.js";
import { debugText, displayText, type Printer } from "../text/printer.js";

type Adapter = Display & Debug & { toString(): string };

/** What it wraps stays in closures, where no other inspector finds a secret. */
export function adapter(debug: TraitMethod, display: TraitMethod, traits: readonly symbol[]): Adapter {
  const methods: Record<PropertyKey, unknown> = { [Debug]: debug, toString };
  for (const trait of traits) methods[trait] = display;
  return methods as unknown as Adapter;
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
  return adapter(write, write, [Display]);
}

/** The value of `formatArgs`. */
export function lazyText(text: () => string): Adapter {
  return adapter(
    (f) => f.write(escapeLines(text())),
    (f) => f.write(text()),
    [Display],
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
  Debug & { toString(): string; /** Never set: it tells the compiler the items' type. */ readonly "~joined"?: [Item] } {
  if (typeof separator !== "string") throw new TypeError('join takes a separator, as in join(items, ", ")');
  // An iterator is read now, so that the result can be formatted twice.
  const list: Iterable<Item> = typeof (items as Partial<Iterator<Item>>).next === "function" ? [...items] : items;

  function display(f: Formatter): void {
    let count = 0;
    for (const item of list) {
      if (count++ > 0) f.write(separator);
      f.display(item);
    }
  }

  function debug(formatter: Formatter): void {
    const f = formatter as Printer;
    const shape = f.shape?.items;
    let count = 0;
    for (const item of list) {
      if (count++ > 0) f.write(escapeLines(separator));
      if (f.spec.width === 0) f.debug(item, shape);
      else f.write(debugText(item, f.spec, shape, f.pretty));
      if (f.out.isFull()) break;
    }
  }

  return adapter(debug, display, Object.values(FORMAT_TRAITS));
}
