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
