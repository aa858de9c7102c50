import { cutAndPadColumns } from "../format/columns.js";
import { createSpec, DISPLAY } from "../format/spec.js";
import { Display, type Debug, type Formatter } from "../shared/traits.js";
import { displayText, type Printer } from "../text/printer.js";
import { adapter } from "./adapters.js";

/**
 * The value's Display, with a width and a precision that count terminal columns. A number keeps its decimals.
 *
 * @example
 * fmt`${columns("東京")}{:<6}|`; // → 東京  |
 */
export function columns<Value>(value: Value): Display &
  Debug & {
    toString(): string;
    /** Never set: it tells the compiler the value's type. */ readonly "~joined"?: [Value];
  } {
  function display(formatter: Formatter): void {
    const f = formatter as Printer;
    const { spec } = f;
    if (typeof value === "number" || typeof value === "bigint") return f.display(value);
    const text = displayText(value, spec.alternate ? createSpec({ alternate: true }) : DISPLAY);
    f.write(cutAndPadColumns(text, spec));
    f.out.isPadded = true;
  }

  return adapter((f) => (f as Printer).debug(value, (f as Printer).shape?.items), display, [Display]);
}
