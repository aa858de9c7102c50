// Hiding goes by place: a field is hidden in its own object, and in what was made from that object. An origin says what
// an object was made from, and so which of its properties are copies of hidden ones.

import {
  dataOf,
  getterOf,
  infoOf,
  isObject,
  ownDataOf,
  Parts,
  quietly,
  type Key,
  type Shape,
} from "../../runtime/for-loggers.js";
import { KEEP } from "./edits.js";
import { isStream, shownFor, type Secrets } from "./secrets.js";

/** What is known of an object before a user's code is given it. */
export interface Known {
  readonly shape: Shape | undefined;
  readonly origin: Origin | undefined;
}

/** What is known of a whole line that a user's code was given. */
export interface Recognizer {
  /** What takes the place of a property of a new object, if it repeats a hidden field. Otherwise KEEP. */
  recognize(copy: object, key: Key, value: unknown): unknown;
  /** Whether the line itself had this very property, in the open. */
  shows(line: object, key: Key, value: unknown): boolean;
  /** Each object that was in the line. */
  readonly passed: ReadonlyMap<object, Known>;
}

/** pino's serializer of errors gives `errors` another name. */
function sourceKeyOf(key: Key): Key {
  return key === "aggregateErrors" ? "errors" : key;
}

/** A getter is not run again. Whoever made the copy has run it, so it is taken to have given this value. */
function holds({ object }: Parts, key: Key, value: unknown): boolean {
  return (
    key in object && (getterOf(object, key) !== undefined || Object.is((object as Record<Key, unknown>)[key], value))
  );
}

/** How an object was made from its sources. */
const enum Way {
  /** By the one source's own code, or by a serializer. A key that it hides is hidden whatever its value. */
  Rendered,
  /** By a logger, which has copied their properties. Of two that have a key, the later gave it. */
  Merged,
  /** By a user's code that was given a whole line. The one source is that line as it was. */
  Rewritten,
}

export class Origin {
  private heldObjects: Set<unknown> | undefined = undefined;

  private constructor(
    private readonly secrets: Secrets,
    private readonly way: Way,
    /** The objects that stand where this one does. */
    private readonly sources: readonly Parts[],
    /** The origin of the object around this one, or of the source itself. */
    private readonly outer: Origin | undefined,
    private readonly line: Recognizer | undefined,
  ) {}

  static rendered(secrets: Secrets, source: object, outer: Origin | undefined): Origin {
    return new Origin(secrets, Way.Rendered, partsOfEach([source]), outer, outer?.line);
  }

  static merged(secrets: Secrets, sources: readonly unknown[], outer?: Origin): Origin {
    return new Origin(secrets, Way.Merged, partsOfEach(sources), outer, outer?.line);
  }

  static rewritten(secrets: Secrets, before: object, line: Recognizer): Origin {
    return new Origin(secrets, Way.Rewritten, partsOfEach([before]), undefined, line);
  }

  /** What takes the place of a property of the copy, or KEEP. */
  shownAt(copy: object, key: Key, value: unknown): unknown {
    const sourceKey = sourceKeyOf(key);
    const [source] = this.sources;
    if (this.way === Way.Rewritten && this.line!.shows(source!.object, key, value)) return KEEP;
    const byKey = source && this.way === Way.Rendered ? shownFor(source.object, source.field(sourceKey)) : KEEP;
    return byKey === KEEP ? this.byValue(copy, sourceKey, value) : byKey;
  }

  /** The stream that the object is a copy of, listeners and all, as axios's `toJSON` makes one. Nothing was picked then. */
  streamCopiedBy(copy: object): object | undefined {
    const [source] = this.sources;
    return source && this.way === Way.Rendered && isStream(source) && "_events" in copy ? source.object : undefined;
  }

  /** What the static type of the source says of the value under the key. */
  shapeAt(key: Key, value: unknown): Shape | undefined {
    return this.line?.passed.get(value as object)?.shape ?? this.sourceAt(key)?.field(sourceKeyOf(key)).shape;
  }

  /** The origin of an object inside the copy. Undefined if it is no copy, but one that the caller passed. */
  into(key: PropertyKey, value: object): Origin | undefined {
    const known = this.line?.passed.get(value);
    if (known !== undefined) return known.origin;
    if (this.way === Way.Merged) return this.outer?.into(key, value);
    const source = this.sourceAt(key);
    const counterpart = source && quietly(() => dataOf(source.object, sourceKeyOf(key as Key)));
    if (this.line === undefined && (counterpart === value || this.isHeld(value))) return undefined;
    // A counterpart that is itself a copy shows what its own source hides.
    const isUsable = counterpart !== value && !this.line?.passed.get(counterpart as object)?.origin;
    const outer = this.sources.length > 0 ? this : this.outer;
    return new Origin(this.secrets, Way.Rendered, partsOfEach(isUsable ? [counterpart] : []), outer, this.line);
  }

  private sourceAt(key: PropertyKey): Parts | undefined {
    return this.sources.findLast(({ object }) => sourceKeyOf(key as Key) in object);
  }

  /** The nearest source that has this very property decides. If it shows the property, so does the copy. */
  private byValue(copy: object, key: Key, value: unknown): unknown {
    const source = this.way === Way.Rewritten ? undefined : this.sources.findLast((each) => holds(each, key, value));
    if (source !== undefined) {
      const shown = shownFor(source.object, source.field(key));
      // A serializer may pick from a stream.
      const isPicked = this.way === Way.Rendered && isStream(source);
      const described = shown !== KEEP || isPicked ? shown : this.secrets.describedAs(source, key);
      if (described !== KEEP || !this.mayBeCopy(source)) return described;
    }
    return this.outer ? this.outer.byValue(copy, key, value) : (this.line?.recognize(copy, key, value) ?? KEEP);
  }

  /** Whether the source may itself have been made by a user's code, and so shows what is hidden. */
  private mayBeCopy({ object }: Parts): boolean {
    return (
      this.outer !== undefined &&
      (this.line ? !this.line.passed.has(object) || !!this.line.passed.get(object)!.origin : !this.outer.isHeld(object))
    );
  }

  /** Whether a source has the object under any key. */
  private isHeld(value: object): boolean {
    this.heldObjects ??= new Set(
      this.sources.flatMap(({ object }) => Object.keys(object).map((key) => ownDataOf(object, key))),
    );
    return this.heldObjects.has(value) || (this.outer?.isHeld(value) ?? false);
  }
}

/** What cannot be looked at cannot have been copied either. */
function partsOfEach(values: readonly unknown[]): Parts[] {
  return values.flatMap((value) => (isObject(value) && quietly(() => new Parts(value, infoOf(value)))) || []);
}
