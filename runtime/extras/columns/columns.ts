import { adapter } from "../../api/adapters.js";
import type { Display } from "../../api/display-trait.js";
import { wordedFor, type Words } from "../../api/worded.js";
import { createSpec, DISPLAY } from "../../format/spec.js";
import type { Debug, Formatter } from "../../shared/traits.js";
import { displayType, FORMAT_TRAITS } from "../../text/display.js";
import { displayText, type Printer } from "../../text/printer.js";
import { cutAndPadColumns } from "./cut-and-pad.js";

type InColumns<Value> = Display &
  Debug & {
    toString(): string;
    /** Never set: it tells the compiler the value's type. */ readonly "~joined"?: [Value];
  };

function inColumns<Value>(given: Value, mark: string, words: Words | undefined): InColumns<Value> {
  function display(formatter: Formatter): void {
    const f = formatter as Printer;
    const { spec } = f;
    const value = wordedFor(f, given, words);
    if (typeof value === "number" || typeof value === "bigint" || displayType(spec) !== "") return f.display(value);
    const text = displayText(value, spec.alternate ? createSpec({ alternate: true }) : DISPLAY);
    f.write(cutAndPadColumns(text, spec, mark));
    f.out.isPadded = true;
  }

  const debug = (f: Formatter): void => (f as Printer).debug(given, (f as Printer).shape?.items);
  return adapter(debug, display, Object.values(FORMAT_TRAITS));
}

/**
 * The value's Display, with a width and a precision that count terminal columns. A number keeps its decimals.
 *
 * @example
 * fmt`${columns("東京")}{:<6}|`; // → 東京  |
 * fmt`${columns("Lapsang Souchong").withEllipsis()}{:.8}`; // → Lapsang…
 */
export function columns<Value>(value: Value): InColumns<Value> & {
  /** A text that the precision cuts then ends in the mark, which counts towards the precision. */
  withEllipsis(mark?: string): InColumns<Value>;
} {
  return columnsAs(undefined, value);
}

/** `columns` of a type that has `@display`. */
export function columnsAs<Value>(words: Words | undefined, value: Value): ReturnType<typeof columns<Value>> {
  function withEllipsis(mark = "…"): InColumns<Value> {
    if (typeof mark !== "string") throw new TypeError('withEllipsis takes a string, as in withEllipsis("...")');
    return inColumns(value, mark, words);
  }
  return Object.assign(inColumns(value, "", words), { withEllipsis });
}
