import type { Key } from "../shared/record.js";
import type { Field } from "./fields.js";

/** What a value holds: the one account that Debug, `assertEq` and `toPlain` all read. */
export type Contents = {
  /** Whether it holds more than is shown. */
  more?: boolean;
} & (
  | { kind: "fields"; fields: readonly Field[] }
  | { kind: "array" }
  | { kind: "elements" | "members"; items: Iterable<unknown> }
  | { kind: "pairs"; items: Iterable<readonly [unknown, unknown]> }
  /** `Name("text")` unless `debug` spells it otherwise. `exact` has what the text hides; `sealed` says that it cannot. */
  | { kind: "text"; text: string; debug?: string; exact?: string; sealed?: true }
  /** Its state shows only through the user's `toString`. */
  | { kind: "toString"; method: () => unknown }
  | { kind: "value"; value: unknown }
);

/** Some of a platform object's properties, which are safe to read. The rest of its state is out of reach. */
export interface Properties {
  kind: "properties";
  keys: readonly Key[];
}
