// The origin of what a user's code gives back. Two things tell what is hidden in it:
//
// 1. Its counterpart, which is the object that stood in the same place in what the code was given. A key that the
//    counterpart's class hides is hidden whatever its value, and a property that is unchanged is as it was there.
// 2. For any other property, the inventory of all that the code was given, which knows copies by key and value.

import {
  dataOf,
  EVERYTHING,
  getterOf,
  hiddenByRule,
  isObject,
  quietly,
  shapeUnder,
  type Hidden,
  type Key,
  type Parts,
} from "../../runtime/for-loggers.js";
import { hiddenInPlace, LineInventory, placeInside } from "./inventory.js";
import { mayHold, partsOf, type Origin, type Place } from "./origin.js";
import { isStream, type Secrets } from "./secrets.js";

interface Counterpart {
  readonly parts: Parts;
  readonly place: Place;
}

function counterpartOf(value: unknown, place: Place): Counterpart | undefined {
  const parts = partsOf(value, place.shape);
  return parts && { parts, place };
}

/** pino's serializer of errors gives `errors` another name. */
function sourceKeyOf(key: Key): Key {
  return key === "aggregateErrors" ? "errors" : key;
}

export class Made implements Origin {
  private constructor(
    private readonly counterpart: Counterpart | undefined,
    /** What the code was given. Where other code had made that, what that code was given follows. */
    private readonly given: readonly LineInventory[],
  ) {}

  /** By a serializer, or by a method of the source. */
  static from(secrets: Secrets, source: object, place: Place): Made {
    const earlier = place.origin instanceof Made ? place.origin.given : [];
    return new Made(counterpartOf(source, place), [new LineInventory(secrets, [[source, place]]), ...earlier]);
  }

  /** By code that is given a whole line, and may change it. The first root is that line as it was. */
  static fromLine(secrets: Secrets, roots: readonly (readonly [unknown, Place])[]): [Made, LineInventory] {
    const inventory = new LineInventory(secrets, roots, EVERYTHING, true).takeNow();
    return [new Made(counterpartOf(...roots[0]!), [inventory]), inventory];
  }

  /** For an origin `fromLine`, once the code has run: it may also have written into the objects that it was given. */
  noteChanges(): void {
    const [inventory] = this.given as [LineInventory];
    for (const [object, before] of inventory.changedObjects()) {
      const made = new Made(counterpartOf(before, inventory.placeOf(object)!), this.given);
      (inventory.secrets.changed ??= new Map()).set(object, made);
    }
  }

  hiddenAt(copy: object, key: Key, value: unknown): Hidden | undefined {
    const sourceKey = sourceKeyOf(key);
    const source = this.counterpart?.parts.object;
    if (this.counterpart !== undefined) {
      const { parts, place } = this.counterpart;
      const byRule = hiddenByRule(parts.object, parts.field(sourceKey));
      if (byRule !== undefined) return byRule;
      if (mayHold(parts, sourceKey, value)) {
        const hidden = hiddenInPlace(this.given[0]!.secrets, parts, place, sourceKey, value);
        // A getter may hand out what is hidden further in.
        if (hidden !== undefined || getterOf(parts.object, sourceKey) === undefined) return hidden;
      }
    }
    return this.given.map((inventory) => inventory.recognize(copy, key, value, source)).find(Boolean);
  }

  placeIn(key: Key, value: object): Place {
    const [before, itsPlace] = this.before(sourceKeyOf(key));
    const passed = before === value ? itsPlace : this.given.map((inventory) => inventory.placeOf(value)).find(Boolean);
    if (passed !== undefined) return { ...passed, key };
    return { key, shape: itsPlace?.shape, origin: new Made(itsPlace && counterpartOf(before, itsPlace), this.given) };
  }

  streamCopiedBy(copy: object): object | undefined {
    const parts = this.counterpart?.parts;
    return parts && isStream(parts) && "_events" in copy ? parts.object : undefined;
  }

  /** The object that the counterpart has under the key, and where that stands. */
  private before(key: Key): [object, Place] | [] {
    if (this.counterpart === undefined) return [];
    const { parts, place } = this.counterpart;
    const value = quietly(() => dataOf(parts.object, key));
    return isObject(value) ? [value, placeInside(place, key, value, shapeUnder(parts, key))] : [];
  }
}
