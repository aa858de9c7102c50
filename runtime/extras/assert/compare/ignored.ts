import type { Key } from "../../../shared/record.js";
import type { Field } from "../../../value/field.js";
import type { Contents } from "../../../value/kinds.js";
import type { Built } from "../../data/written.js";

/** The fields that an assertion leaves out of what it compares, and out of what it shows. Only this decides which they are. */
export class Ignored {
  constructor(private readonly names: ReadonlySet<Key>) {}

  get isEmpty(): boolean {
    return this.names.size === 0;
  }

  /** For a part that has only a name, such as a getter, or what a hand-written Debug gives to a builder. */
  has(name: Key): boolean {
    return this.names.has(name);
  }

  covers(field: Field): boolean {
    return !this.isEmpty && this.names.has(field.key);
  }

  leftOutOf(contents: Contents): Contents {
    if (this.isEmpty || contents.kind !== "fields") return contents;
    return { ...contents, fields: contents.fields.filter((field) => !this.covers(field)) };
  }

  leftOutOfBuilt(built: Built): Built {
    if (this.isEmpty || built.kind !== "struct") return built;
    return { ...built, entries: built.entries.filter(({ key }) => !this.has(key as Key)) };
  }
}
