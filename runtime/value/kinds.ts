// The kinds of thing that an object can hold. A reader handles each in a `switch`, which the compiler checks.

import type { Key } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import type { Field } from "./field.js";

export type Entry = readonly [key: unknown, value: unknown];

/** An entry of a map. The shape of a hidden value says so. */
export interface MapEntry {
  readonly key: unknown;
  readonly keyShape: Shape | undefined;
  readonly value: unknown;
  readonly shape: Shape | undefined;
}

/** Named parts. Read each with `Reader.readField`. */
export interface Fields {
  readonly kind: "fields";
  readonly fields: readonly Field[];
  /** The shape of a marked type, whose name is printed in place of a class's. */
  readonly marked?: Shape | undefined;
  /** Whether it holds more than is shown, which Debug marks with `..`. */
  readonly hasMore?: boolean;
}

/** The object is itself an array. Read it with `visitArray`, which skips holes and runs no getter. */
export interface ArrayItems {
  readonly kind: "array";
  readonly hasMore?: boolean;
}

/** Values in an order that matters (a list), or that does not (a set). */
export interface Items {
  readonly kind: "list" | "set";
  readonly items: Iterable<unknown>;
  /** For a list: the typed array that holds the items. */
  readonly view?: ArrayBufferView;
  readonly hasMore?: boolean;
}

export interface Entries<Each> {
  readonly kind: "map";
  readonly entries: Iterable<Each>;
  readonly hasMore?: boolean;
}

/** A value with no parts, such as a date. */
export interface Text {
  readonly kind: "text";
  /** As data: `1970-01-01T00:00:00.000Z`. */
  readonly text: string;
  /** As Debug, escaped: `Date("1970-01-01T00:00:00.000Z")`. */
  readonly debug: string;
}

/** It is shown as another value, as a WeakRef is. */
export interface Wrapper {
  readonly kind: "wrapper";
  readonly value: unknown;
  /** What the static type says of that value. */
  readonly shape?: Shape | undefined;
}

/** What is shown of an object. `Reader` turns each hidden value in it into a marker. */
export type Contents = Fields | ArrayItems | Items | Entries<MapEntry> | Text | Wrapper;

/** Its state cannot all be read. These properties tell something of it, and their getters are safe to run. */
export interface Opaque {
  readonly kind: "opaque";
  readonly keys: readonly Key[];
}

/** Text with a secret taken out. Equality compares `whole`; where that is undefined, the text is not all that it holds. */
export interface PartialText extends Text {
  readonly whole: string | undefined;
}

/** What a built-in class or a library's keeps outside its fields. */
export type Internals = ArrayItems | Items | Entries<Entry> | Text | PartialText | Wrapper | Opaque;

export const OPAQUE: Opaque = { kind: "opaque", keys: [] };

/** Text that Debug shows as it is. */
export function bareText(text: string): Text {
  return { kind: "text", text, debug: text };
}
