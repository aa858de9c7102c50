import { realm } from "../shared/realm.js";
import { DISPLAY_METHOD, type Formatter } from "../shared/traits.js";
import { writtenText } from "../text/printer.js";

/**
 * Whoever names the trait may write a method that calls `f.debug`, and a trusted hole has to run it as any other would.
 * The symbol comes out of this call, so a bundler keeps the call wherever it keeps the symbol.
 */
function withFullFormatter(trait: symbol): never {
  realm.writtenText ??= writtenText;
  return trait as never;
}

/**
 * Text for end users: a hole with no format type.
 *
 * @example
 * const version = { [Display]: (f: Formatter) => f.write("v1.2") };
 * fmt`on ${version}{:>6}`; // → on   v1.2
 */
export const Display: unique symbol = /* @__PURE__ */ withFullFormatter(DISPLAY_METHOD);
export interface Display {
  [Display](f: Formatter): void;
}

/** As much of a URL as tells it from other objects. A project's types may not have the class. */
interface UrlLike {
  readonly href: string;
  toJSON(): string;
  toString(): string;
}

/**
 * The bound for generic code that puts a value in a bare hole.
 *
 * @example
 * const quoted = <T extends Displayable>(value: T) => fmt`«${value}»`;
 * quoted(1) + quoted(new Error("no")); // → «1»«no»
 */
export type Displayable = string | number | bigint | boolean | Error | Date | UrlLike | Display;
