import { FormatError } from "../format/format-error.js";
import { missingNames } from "../format/parse/arguments.js";
import { isObject } from "../value/reflect.js";

export function hasOwn(holder: unknown, name: string | undefined): holder is Record<string, unknown> {
  return isObject(holder) && Object.hasOwn(holder, name!);
}

/** An own property of `format`'s last argument. `start` is where the template first uses the name. */
export function namedArgument(holder: unknown, name: string, start: number): unknown {
  if (hasOwn(holder, name)) return holder[name];
  throw new FormatError(missingNames([{ name, index: 0, start, end: start + name.length }]));
}
