// Leaves the fields that an assertion ignores out of what it compares, and out of what it shows.

import type { Key } from "../../../shared/record.js";
import type { Shape } from "../../../shared/shape.js";
import type { DebugStruct } from "../../../shared/traits.js";
import { Printer } from "../../../text/printer.js";
import type { ClassInfo } from "../../../value/class-info.js";
import type { Contents } from "../../../value/kinds.js";
import type { Built } from "../../data/written.js";

/** The names of the fields that do not count. */
export type Ignored = ReadonlySet<Key> | undefined;

export function contentsWithout(ignored: Ignored, contents: Contents): Contents {
  if (ignored === undefined || contents.kind !== "fields") return contents;
  return { ...contents, fields: contents.fields.filter(({ key }) => !ignored.has(key)) };
}

export function withoutIgnored(built: Built, ignored: Ignored): Built {
  if (ignored === undefined || built.kind !== "struct") return built;
  return { ...built, entries: built.entries.filter(({ key }) => !ignored.has(key as Key)) };
}

/** What the assertion whose message is being written ignores. */
let ignoredInMessage: Ignored;

export function writingWithout<Result>(ignored: Ignored, write: () => Result): Result {
  const outer = ignoredInMessage;
  ignoredInMessage = ignored;
  try {
    return write();
  } finally {
    ignoredInMessage = outer;
  }
}

/** Writes the values in a message. */
export class MessagePrinter extends Printer {
  override debugStruct(name: string): DebugStruct {
    const struct = super.debugStruct(name);
    const add = struct.field.bind(struct);
    struct.field = (key, ...rest) => (ignoredInMessage?.has(key) ? struct : add(key, ...rest));
    return struct;
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    super.contents(object, info, contentsWithout(ignoredInMessage, contents), shape);
  }
}
