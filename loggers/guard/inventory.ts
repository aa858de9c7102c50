// What a serializer, a `toJSON` or a format was given, with all that only a log line hides in it.

import {
  dataOf,
  Inventory,
  quietly,
  REDACTION,
  type Hidden,
  type Key,
  type Parts,
  type Plain,
  type Reach,
  type Shape,
} from "../../runtime/for-loggers.js";
import { webSecretsOf } from "./audience.js";
import type { Place } from "./origin.js";
import { isCredential, isStream, type Secrets } from "./secrets.js";

/** How a property that no rule hides is hidden all the same. A user's code may pick from a stream. */
export function hiddenInPlace(
  secrets: Secrets,
  parts: Parts,
  place: Place,
  key: Key,
  value: unknown,
): Hidden | undefined {
  if (isCredential(place.key, key)) return REDACTION;
  return (
    place.origin?.hiddenAt(parts.object, key, value) ??
    (isStream(parts) ? undefined : secrets.hiddenByAuthor(parts, key))
  );
}

/** Where an object stands that is inside the one at `outer`. `shape` is what that one's class or type says of it. */
export function placeInside(outer: Place, key: Key | undefined, value: object, shape: Shape | undefined): Place {
  const inCopy = key === undefined ? undefined : outer.origin?.placeIn(key, value);
  return { key, shape: shape ?? inCopy?.shape, origin: inCopy?.origin };
}

export class LineInventory extends Inventory<Place> {
  /** Its words are never touched. */
  callersMessage = "";
  /** The texts that have been made of checked values, and so need no search. */
  checkedTexts: readonly unknown[] = [];

  constructor(
    readonly secrets: Secrets,
    roots: readonly (readonly [unknown, Place])[],
    reach?: Reach,
    runsGetters?: boolean,
  ) {
    super(roots, reach, runsGetters);
  }

  override recognize(copy: object, key: Key, value: unknown, likely?: object): Hidden | undefined {
    if (this.checkedTexts.includes(value)) return undefined;
    return super.recognize(copy, key, value, likely, this.callersMessage);
  }

  /** The objects that have gained a property or a value since it was taken, each with its properties as they were. */
  changedObjects(): [object: object, before: object][] {
    const { listing, places } = this.found;
    const earlier = new Map([...places.keys()].map((object) => [object, new Map<unknown, unknown>()]));
    for (const { owner, key, value } of [...listing.open, ...listing.hidden]) earlier.get(owner)!.set(key, value);
    const changed = [...earlier].filter(([object, values]) =>
      quietly(
        () =>
          !ArrayBuffer.isView(object) &&
          Object.keys(object).some((key) => !Object.is(dataOf(object, key), values.get(key))),
      ),
    );
    const withKeys = (values: Map<unknown, unknown>): [string, unknown][] =>
      [...values].filter((entry): entry is [string, unknown] => typeof entry[0] === "string");
    return changed.map(([object, values]) => [object, Object.fromEntries(withKeys(values))]);
  }

  protected placeIn(outer: Place, key: unknown, value: object, shape: Shape | undefined): Place {
    return placeInside(outer, typeof key === "string" || typeof key === "symbol" ? key : undefined, value, shape);
  }

  protected hiddenOtherwise(parts: Parts, place: Place, key: Key, value: unknown): Hidden | undefined {
    return hiddenInPlace(this.secrets, parts, place, key, value);
  }

  protected override visit(parts: Parts, addHidden: (key: unknown, value: unknown) => void): Plain | undefined {
    if (parts.info.builtIn === "Error") this.secrets.messages.addError(parts.object);
    for (const [key, value] of webSecretsOf(parts)) addHidden(key, value);
    return isStream(parts) ? undefined : this.secrets.descriptionOf(parts);
  }
}
