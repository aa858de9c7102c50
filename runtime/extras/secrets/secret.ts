// Guards against a value being printed, logged or copied by accident. It does not guard against code that
// calls `expose`, a debugger, or a dump of the heap.

import { NODE_INSPECT, SECRET } from "../../shared/record.js";
import { Debug, type Formatter } from "../../shared/traits.js";
import { REDACTED } from "../../value/markers.js";

/**
 * Holds a value where only `expose()` reaches it.
 *
 * @example
 * const key = new Secret("k1");
 * JSON.stringify({ key }); // → {"key":"<redacted>"}
 * key.expose(); // → k1
 */
export class Secret<Value = unknown> {
  /** Gives the value. It is a closure, which no inspector or clone looks into and which works through a proxy. */
  declare readonly expose: () => Value;
  /** Never set: it tells the compiler that this has no Display. */
  declare readonly "~secret"?: true;

  constructor(value: Value) {
    Object.defineProperty(this, "expose", { value: () => value });
  }

  toString(): string {
    return REDACTED;
  }

  toJSON(): string {
    return REDACTED;
  }

  [Debug](f: Formatter): void {
    f.write(REDACTED);
  }

  /** @internal */
  [NODE_INSPECT](): string {
    return REDACTED;
  }

  /** @internal */
  [SECRET](): void {}
}
