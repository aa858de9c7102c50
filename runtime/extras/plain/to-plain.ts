import type { Shape } from "../../shared/shape.js";
import type { Plain } from "../data/plain.js";
import { readLimits, type LimitOptions } from "../inspect/inspect.js";
import { PlainReader } from "./plain-reader.js";

export function toPlainAs(shape: Shape | undefined, value: unknown, options: LimitOptions = {}): Plain {
  return new PlainReader(readLimits("toPlain", options)).read(value, shape);
}

/**
 * What Debug would show, as data that any JSON logger can take. No value makes it throw.
 *
 * @example
 * JSON.stringify(toPlain({ tags: new Set(["a"]), size: 5n })); // → {"tags":["a"],"size":"5"}
 */
export function toPlain(value: unknown, options?: LimitOptions): Plain {
  return toPlainAs(undefined, value, options);
}
