import type { Key } from "../../../shared/record.js";
import type { Field } from "../../../value/field.js";
import type { Contents } from "../../../value/kinds.js";
import type { Built } from "../../data/written.js";

/** The fields that an assertion leaves out of what it compares, and out of what it shows. Only this decides which they are. */
export class Ignored {
  constructor(
    readonly names: ReadonlySet<Key>,
    /** By object, the keys that its marked type prints under one of those names. */
    private readonly renamed?: ReadonlyMap<object, ReadonlySet<Key>>,
  ) {}

  get isEmpty(): boolean {
    return this.names.size === 0;
  }

  /** For a part that has only a name, such as a getter, or what a hand-written Debug gives to a builder. */
  has(name: Key): boolean {
    return this.names.has(name);
  }

  /** A field goes by its key, and by the label that a diff shows. */
  covers(object: object, { key, name }: Field): boolean {
    return !this.isEmpty && (this.has(key) || this.has(name) || this.renamed?.get(object)?.has(key) === true);
  }

  leftOutOf(object: object, contents: Contents): Contents {
    if (this.isEmpty || contents.kind !== "fields") return contents;
    return { ...contents, fields: contents.fields.filter((field) => !this.covers(object, field)) };
  }

  leftOutOfBuilt(built: Built): Built {
    if (this.isEmpty || built.kind !== "struct") return built;
    return { ...built, entries: built.entries.filter(({ key }) => !this.has(key as Key)) };
  }
}
