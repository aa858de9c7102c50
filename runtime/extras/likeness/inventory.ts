// What a user's code was given: a `toJSON` its object, a serializer its value, a logger's format the whole line. What
// that code gives back may hold a copy of any hidden field in there, or a text that quotes one.
//
// An object may reach the whole program, and its `toJSON` is there to spare us that. So an inventory starts as a glance,
// and only takes in everything once there is reason to.

import { realm } from "../../shared/realm.js";
import type { Key } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import { infoOf } from "../../value/class-info.js";
import { rawValue, type Field } from "../../value/field.js";
import { mapEntries, Parts, shapeUnder } from "../../value/parts.js";
import { hasNoAuthorsCode } from "../../value/quick-questions.js";
import { getterOf, isObject, quietly, visibleKeys } from "../../value/reflect.js";
import { entriesOf } from "../data/collections.js";
import { hiddenByRule, REDACTION, showing, type Hidden } from "../data/hidden.js";
import type { Plain } from "../data/plain.js";
import { HiddenValues } from "./hidden-values.js";
import { Listing } from "./listing.js";

/** What is known of an object besides itself. */
export interface Standing {
  readonly shape: Shape | undefined;
}

/** How far one look goes. */
export interface Reach {
  readonly maxParts: number;
  /** Whether it follows symbols and functions too. Behind those, a framework's request has the whole server. */
  readonly followsAll: boolean;
}

/** A proxy can make new objects without end. */
export const EVERYTHING: Reach = { maxParts: 20_000_000, followsAll: true };
const GLANCE: Reach = { maxParts: 200, followsAll: false };
/** One collection may take this share of a look's parts, so that some of its members are looked into as well. */
const SHARE_OF_A_COLLECTION = 1 / 8;
/** A stream's own bookkeeping, and its headers over again. */
const STREAMS_OWN: readonly Key[] = ["_events", "_readableState", "_writableState", "_header", "rawHeaders"];

interface Look<Place> {
  readonly reach: Reach;
  readonly listing: Listing;
  readonly places: Map<object, Place>;
  /** Each with whether it lies inside a stream. */
  readonly waiting: [object: object, isInStream: boolean][];
  parts: number;
  isCut: boolean;
  texts?: HiddenValues;
}

export abstract class Inventory<Place extends Standing> {
  private latest: Look<Place> | undefined = undefined;

  /** `runsGetters` lets a search of a text run a hidden field's getter, as the code that made the text may have. */
  constructor(
    private readonly roots: readonly (readonly [unknown, Place])[],
    private readonly firstReach = GLANCE,
    private readonly runsGetters = false,
  ) {}

  /** Of an object inside another. */
  protected abstract placeIn(place: Place, key: unknown, value: object, shape: Shape | undefined): Place;
  /** How a property is hidden, if no rule hides it. */
  protected abstract hiddenOtherwise(parts: Parts, place: Place, key: Key, value: unknown): Hidden | undefined;
  /** The same by its object's own Debug or hook. It is only asked for a property that seems to have been copied. */
  protected hiddenByAuthor?(object: object, key: Key): Hidden | undefined;
  /** Takes in what else the object hides. It gives the object's description of itself, if that is known: no secret is in it. */
  protected visit?(parts: Parts, addHidden: (key: unknown, value: unknown) => void): Plain | undefined;

  /** For code that may change what it is given. */
  takeNow(): this {
    this.look();
    return this;
  }

  /** What it has found so far. */
  protected get found(): Pick<Look<Place>, "listing" | "places"> {
    return this.look();
  }

  /** Undefined for an object that the code has made, and for one that is far away. */
  placeOf(object: object): Place | undefined {
    return this.look().places.get(object);
  }

  /** Whether a property of a new object is a copy of a hidden field, or a text that quotes one. */
  recognize(copy: object, key: Key, value: unknown, likely?: object, message = ""): Hidden | undefined {
    const isTelling = realm.hiddenKeys?.has(key) === true || this.look().listing.suspectsKey(key);
    const hidden = isTelling ? this.look(EVERYTHING).listing.recognize(copy, key, value, likely) : undefined;
    if (hidden !== undefined || typeof value !== "string") return hidden;
    const { listing } = this.look();
    const shown = listing.hidden.length === 0 || listing.openValues.has(value) ? value : this.hideIn(value, message);
    return shown === value ? undefined : showing(shown);
  }

  /** The words of the caller's `message` are never touched. */
  hideIn(text: string, message = ""): string {
    const first = this.look();
    if (first.listing.hidden.length === 0) return text;
    // Where there is one secret, there may be more like it.
    const hasMore =
      first.reach === GLANCE && first.isCut && first.listing.hidden.some(({ owner }) => infoOf(owner).isDerived);
    const look = hasMore ? this.look(EVERYTHING) : first;
    look.texts ??= new HiddenValues(look.listing.hidden, [...look.listing.openValues], this.runsGetters);
    return look.texts.hideIn(text, message);
  }

  /** Without a reach, the furthest so far. It goes to the nearest objects first. */
  private look(reach = this.latest?.reach ?? this.firstReach): Look<Place> {
    if (this.latest?.reach === reach) return this.latest;
    const look: Look<Place> = { reach, listing: new Listing(), places: new Map(), waiting: [], parts: 0, isCut: false };
    for (const [root, place] of this.roots) if (isObject(root)) enqueue(look, root, () => place, false);
    for (const [object, isInStream] of look.waiting) {
      if (look.parts >= reach.maxParts) {
        look.isCut = true;
        break;
      }
      if (!ArrayBuffer.isView(object)) quietly(() => this.addObject(look, object, isInStream));
    }
    return (this.latest = look);
  }

  private addObject(look: Look<Place>, object: object, isInStream: boolean): void {
    const { listing, reach } = look;
    const place = look.places.get(object)!;
    const parts = new Parts(object, infoOf(object), place.shape);
    const isStream = parts.info.builtIn === "Stream";
    const hasAuthor = this.hiddenByAuthor !== undefined && !hasNoAuthorsCode(object, parts.info);
    const others: [unknown, unknown][] = [];
    const ownerShows = this.visit?.(parts, (key, value) => others.push([key, value]));

    const add = (
      key: unknown,
      value: unknown,
      shape: Shape | undefined,
      hidden?: Hidden,
      getter?: () => unknown,
    ): void => {
      look.parts++;
      const property = { owner: object, key, value, getter };
      hidden ??= shape?.hide === "redact" ? REDACTION : undefined;
      if (hidden !== undefined) {
        listing.hidden.push({ ...property, hidden, ownerShows });
        return listing.addSuspect({ ...property, verdict: () => hidden });
      }
      if (hasAuthor) listing.addSuspect({ ...property, verdict: () => this.hiddenByAuthor!(object, key as Key) });
      listing.open.push(property);
      if (!isObject(value) || (!reach.followsAll && (typeof key === "symbol" || typeof value === "function"))) return;
      // A request holds its user. But from one stream to the next, it reaches every other request too.
      const isClosed = (isStream || isInStream) && key !== "req" && quietly(() => infoOf(value).builtIn) === "Stream";
      if (!isClosed) enqueue(look, value, () => this.placeIn(place, key, value, shape), isStream || isInStream);
    };

    for (const field of fieldsOf(look, parts)) {
      const read = (): unknown => quietly(() => rawValue(object, field));
      // Node makes a request's headers when they are first asked for.
      const isRead = getterOf(object, field.key) === undefined || (isStream && field.key === "headers");
      const value = isRead ? read() : undefined;
      const hidden = hiddenByRule(object, field) ?? this.hiddenOtherwise(parts, place, field.key, value);
      add(field.key, value, shapeUnder(parts, field.key, field), hidden, isRead ? undefined : read);
    }
    for (const entry of mapEntries(someOf(look, entriesOf(parts)), parts)) {
      add(undefined, entry.key, entry.keyShape ?? parts.shape?.items);
      add(entry.key, entry.value, entry.shape);
    }
    for (const [key, value] of others) add(key, value, undefined, REDACTION);
  }
}

function enqueue<Place>(look: Look<Place>, object: object, placeOf: () => Place, isInStream: boolean): void {
  if (look.places.has(object)) return;
  look.places.set(object, placeOf());
  look.waiting.push([object, isInStream]);
}

function mostOfOne({ reach }: Look<unknown>): number {
  return reach.maxParts * SHARE_OF_A_COLLECTION;
}

function someOf<Item>(look: Look<unknown>, items: Iterable<Item>): Item[] {
  const some: Item[] = [];
  for (const item of items) {
    if (some.length >= mostOfOne(look)) {
      look.isCut = true;
      break;
    }
    some.push(item);
  }
  return some;
}

function fieldsOf(look: Look<unknown>, parts: Parts): readonly Field[] {
  const { object, info } = parts;
  let keys: readonly Key[];
  if (info.builtIn === "Error") keys = Reflect.ownKeys(object);
  else if (info.builtIn === "Stream")
    keys = [...new Set([...Object.keys(object), "headers"])].filter((key) => !STREAMS_OWN.includes(key));
  else if (Array.isArray(object) && object.length > mostOfOne(look) && look.reach !== EVERYTHING)
    keys = someOf(look, object.keys()).map(String);
  else keys = visibleKeys(object);
  return parts.fields(keys);
}
