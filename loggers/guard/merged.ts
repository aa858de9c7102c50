// The origin of a line into which a logger has copied the properties of some objects.

import { hiddenByRule, type Hidden, type Key, type Parts } from "../../runtime/for-loggers.js";
import { mayHold, partsOf, type Origin, type Place } from "./origin.js";
import type { Secrets } from "./secrets.js";

export class Merged implements Origin {
  private readonly sources: readonly Parts[];

  /** Of two sources that have a key, the later gave it. `made` is the origin of a source that a user's code has made. */
  constructor(
    private readonly secrets: Secrets,
    sources: readonly unknown[],
    private readonly made?: Origin,
  ) {
    this.sources = sources.flatMap((source) => partsOf(source) ?? []);
  }

  hiddenAt(copy: object, key: Key, value: unknown): Hidden | undefined {
    const source = this.sources.findLast((each) => mayHold(each, key, value));
    const hidden =
      source && (hiddenByRule(source.object, source.field(key)) ?? this.secrets.hiddenByAuthor(source, key));
    return hidden ?? this.made?.hiddenAt(copy, key, value);
  }

  placeIn(key: Key, value: object): Place {
    const inMade = this.made?.placeIn(key, value);
    const shape = inMade?.shape ?? this.sources.findLast(({ object }) => key in object)?.field(key).shape;
    return { key, shape, origin: inMade?.origin };
  }
}
