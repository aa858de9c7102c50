// Takes what a logger is about to write, and gives the same with all that is hidden taken out. Where nothing is hidden
// it gives the value itself, and elsewhere a copy: what the caller passed is never changed.
//
// It must not change how a value looks, so it visits what the logger's printer would (audience.ts). An object's parts
// say which of those are hidden, and for an object that was made from another, so does its origin (origin.ts).

import {
  collectionKindOf,
  DEBUG,
  debugText,
  entriesOf,
  getterOf,
  hiddenByRule,
  hideInUrl,
  hideKeysIn,
  hideParameters,
  infoOf,
  isCredentialHeader,
  isObject,
  isRedactedKey,
  itemShape,
  mapEntries,
  NODE_INSPECT,
  Parts,
  quietly,
  realm,
  REDACTED,
  REDACTION,
  mayBeRejection,
  shapeUnder,
  type Entry,
  type Hidden,
  type Key,
  type Plain,
  type Shape,
} from "../../runtime/for-loggers.js";
import { hideCredentials, mayHoldAddress } from "./addresses.js";
import {
  hasToJson,
  isLeaf,
  isOrdinary,
  isOrdinaryArray,
  isSealed,
  needsCopy,
  printedKeysOf,
  type Audience,
} from "./audience.js";
import {
  applyChanges,
  changeData,
  describeAs,
  fillEntries,
  OMIT,
  renameKeys,
  setProperty,
  type Changes,
} from "./edits.js";
import { LineInventory, placeInside } from "./inventory.js";
import { Made } from "./made.js";
import type { Origin, Place } from "./origin.js";
import { isCredential, isStream, Secrets } from "./secrets.js";
import { copyProperties, emptyStandIn, forwardProperties, type Checker } from "./stand-in.js";
import { ANYWHERE, Traversal } from "./traversal.js";

/** In place of the value of an accessor, which the guard does not run. */
const UNREAD = Symbol();
/** A method's text is searched for the hidden values among so many parts around its object, and more for each character. */
const MIN_SEARCHED_PARTS = 512;
const SEARCHED_PARTS_PER_CHARACTER = 8;

/** What is shown of the parts of an object that is not ordinary. */
interface Shown {
  readonly changes: Changes;
  readonly entries: readonly Entry[];
  /** What a boxed primitive or a WeakRef holds. */
  readonly held: unknown;
  /** What its author's Debug or hook makes of it. */
  readonly description: Plain | undefined;
  /** Whether one of its keys is an address with credentials. */
  readonly hasKeyToHide: boolean;
}

/** What an object that is not ordinary turns out to be. */
type Case =
  /** The logger gets `value` in its place, or the object itself if it is a leaf. Its parts play no role. */
  | { readonly kind: "settled"; readonly value: unknown }
  /** A part of it is hidden. */
  | { readonly kind: "hides"; readonly shown: Shown }
  /** Nothing is hidden so far, but a printer will run its getters or methods, whose results only a copy lets us check. */
  | { readonly kind: "unchecked"; readonly shown: Shown }
  /** Nothing is hidden, and a printer can find nothing that the guard has not seen. */
  | { readonly kind: "clean"; readonly shown: Shown };

/** It serves one log call. */
export class Guard extends Traversal {
  private checkerForAnywhere: Checker | undefined = undefined;

  constructor(
    private readonly audience: Audience,
    readonly secrets = new Secrets(),
  ) {
    super();
  }

  /** Runs `check`, and again if it found a hidden message, which may be in a string that it had passed already. */
  settled<Result>(check: () => Result): Result {
    const { messageCount } = this.secrets;
    const result = check();
    if (this.secrets.messageCount === messageCount) return result;
    this.forgetResults();
    return check();
  }

  value(value: unknown, origin?: Origin): unknown {
    return this.finish(this.part(value, undefined, undefined, origin));
  }

  /** A property of the line itself, and what a serializer has made of it. Undefined if it is left out. */
  entry(line: object, key: Key, value: unknown, made: unknown, origin: Origin | undefined): unknown {
    const hidden = origin?.hiddenAt(line, key, value) ?? (isRedactedKey(key) ? REDACTION : undefined);
    if (hidden !== undefined) {
      const replacement = this.replacement(key, value, hidden);
      return replacement === OMIT ? undefined : this.finish(replacement);
    }
    if (origin === undefined && made === value) {
      if (typeof value === "string") return this.text(value, key);
      return isObject(value) ? this.finish(this.part(value, key, undefined, undefined)) : value;
    }
    return this.madeFrom(value, made, (isObject(value) && origin?.placeIn(key, value)) || { ...ANYWHERE, key });
  }

  /** A key may be an address too. */
  key(key: string): string {
    return mayHoldAddress(key) ? hideCredentials(key) : key;
  }

  /** An object that can be changed in place of this one. Its properties are checked no further. */
  copyOf(object: object): object {
    return this.rawCopyOf(object, ANYWHERE);
  }

  /** What a serializer or a method has made of a value, which stands at `place`. */
  madeFrom(value: unknown, made: unknown, place: Place): unknown {
    const { key, shape, origin } = place;
    if (made === value || !isObject(value)) return this.finish(this.part(made, key, shape, origin));
    if (quietly(() => infoOf(value).builtIn) === "Error") this.secrets.messages.addError(value);
    if (typeof made === "string") return this.madeText(value, made, place);
    return this.finish(this.part(made, key, shape, Made.from(this.secrets, value, place)));
  }

  /** `isUsers` is false where only our own code, or the engine's, has made the text. */
  private madeText(source: object, text: string, place: Place, isUsers = true): string {
    const reach = { maxParts: MIN_SEARCHED_PARTS + SEARCHED_PARTS_PER_CHARACTER * text.length, followsAll: true };
    return new LineInventory(this.secrets, [[source, place]], reach, isUsers)
      .takeNow()
      .hideIn(this.text(text, place.key));
  }

  private text(text: string, key: Key | undefined): string {
    text = this.secrets.hideMessagesIn(text);
    if (mayHoldAddress(text)) text = hideCredentials(text);
    return realm.isRedacted && isUrlKey(key) ? hideParameters(text) : text;
  }

  /** Most values stand nowhere special, so a place is only put together for those that do. */
  private part(value: unknown, key: Key | undefined, shape: Shape | undefined, origin: Origin | undefined): unknown {
    if (shape !== undefined && shape.hide === "redact") return REDACTED;
    if (typeof value === "string") return this.text(value, key);
    if (typeof value === "function") {
      // `JSON.stringify` leaves a function out, unless it has a `toJSON`.
      if (this.audience === "json" && !quietly(() => hasToJson(value))) return value;
    } else if (typeof value !== "object" || value === null) return value;
    const isAnywhere = origin === undefined && shape === undefined && key !== "headers" && !isUrlKey(key);
    return this.reach(value, isAnywhere ? ANYWHERE : { key, shape, origin });
  }

  /** A value under a key of the object at `outer`. */
  private inner(outer: Place, key: Key, value: unknown, shape: Shape | undefined): unknown {
    if (outer.origin === undefined || !isObject(value)) return this.part(value, key, shape, undefined);
    const place = placeInside(outer, key, value, shape);
    return this.part(value, key, place.shape, place.origin);
  }

  protected visit(object: object, place: Place): unknown {
    const changed = this.secrets.changed?.get(object);
    if (changed !== undefined) place = { ...place, origin: changed };
    const stream = place.origin?.streamCopiedBy?.(object);
    if (stream !== undefined) return this.debugText(stream);
    const array = isOrdinaryArray(object, this.audience) ? this.ordinaryArray(object, place) : undefined;
    if (array !== undefined) return array;
    const parts = new Parts(object, infoOf(object), place.shape);
    const result = isOrdinary(object, parts.info, this.audience) ? this.ordinaryObject(parts, place) : undefined;
    return result ?? this.anyObject(parts, place);
  }

  // The next two are the common cases: data, and no method that a logger would call. Each gives undefined at a getter.

  private ordinaryArray(array: readonly unknown[], place: Place): unknown {
    const { shape, origin } = place;
    let copy: unknown[] | undefined;
    for (let index = 0; index < array.length; index++) {
      if (getterOf(array, index) !== undefined) return undefined;
      const item = array[index];
      // An array with holes may be of any length.
      if (item === undefined && !(index in array)) return undefined;
      const itsShape = shape && itemShape(shape, index);
      const shown = origin
        ? this.madeItem(array, `${index}`, item, itsShape, place)
        : this.part(item, undefined, itsShape, undefined);
      if (!Object.is(shown, item))
        (copy ??= (this.unfinishedCopyOf(array) as unknown[]) ?? array.slice())[index] = shown;
    }
    return this.unfinishedCopyOf(array) ?? copy ?? array;
  }

  /** An element has no key to be known by, but a text may quote what is hidden. */
  private madeItem(array: object, index: string, item: unknown, shape: Shape | undefined, place: Place): unknown {
    const hidden = typeof item === "string" ? place.origin!.hiddenAt(array, index, item) : undefined;
    return this.inner(place, index, hidden && !hidden.isSkipped ? hidden.shown : item, shape);
  }

  private ordinaryObject(parts: Parts, place: Place): object | undefined {
    const { object, info } = parts;
    if (this.audience !== "json" && Object.getOwnPropertySymbols(object).length > 0) return undefined;
    let changes: Changes | undefined;
    // With `for…in`, the engine reads each key without a search.
    for (const key in object) {
      const descriptor = Object.getOwnPropertyDescriptor(object, key);
      if (descriptor === undefined || descriptor.get !== undefined || key === "__proto__" || mayHoldAddress(key))
        return undefined;
      // A proxy may give another value than it describes.
      const value = (object as Record<Key, unknown>)[key];
      const shown = this.property(parts, key, value, place);
      if (!Object.is(shown, value)) (changes ??= []).push([key, shown]);
    }
    const begun = this.unfinishedCopyOf(object);
    if (changes === undefined) return begun ?? object;
    if (begun !== undefined) return applyChanges(begun, changes);
    const needsClass = this.audience !== "json" && Object.getPrototypeOf(object) !== Object.prototype;
    const copy = needsClass
      ? Object.assign(emptyStandIn(object, info, this.checker(place), FOR_CLONES), object)
      : { ...object };
    return changeData(copy, changes);
  }

  private anyObject(parts: Parts, place: Place): unknown {
    const { object, info } = parts;
    const found = this.examine(parts, place);
    if (found.kind === "settled") return found.value;
    // A part that leads back to the object has been given a copy already, which has to be finished.
    const begun = this.unfinishedCopyOf(object);
    const copy = (): object => this.finishCopy(begun ?? this.rawCopyOf(object, place), parts, place, found.shown);
    switch (found.kind) {
      case "hides":
        return copy();
      case "unchecked":
        // A listener tells errors apart by their identity, so it gets the very one that hides nothing.
        return this.audience === "listener" && info.builtIn === "Error" && !begun ? object : copy();
      case "clean":
        return begun ? copy() : object;
    }
  }

  private examine(parts: Parts, place: Place): Case {
    const { object, info, internals } = parts;
    const { audience } = this;
    if (isLeaf(parts)) return { kind: "settled", value: object };
    if (info.builtIn === "Error") this.secrets.messages.addError(object);
    const description = this.secrets.descriptionOf(parts);
    if (description !== undefined && audience === "json" && !this.unfinishedCopyOf(object))
      return { kind: "settled", value: this.part(description, place.key, undefined, undefined) };
    if (isStream(parts)) return { kind: "settled", value: this.rawCopyOf(object, place) };
    // A boxed string is written as its text, and `inspect` shows a WeakRef's target.
    const held = internals?.kind === "wrapper" && info.builtIn !== undefined ? internals.value : undefined;
    const shownHeld = this.part(held, place.key, place.shape?.items, undefined);
    if (typeof held === "string" && shownHeld !== held) return { kind: "settled", value: shownHeld };

    const keys = printedKeysOf(parts, audience);
    const entries = audience === "json" ? [] : [...entriesOf(parts)];
    const shown: Shown = {
      changes: this.changesTo(parts, keys, place, description),
      entries: this.entries(entries, parts, place),
      held: shownHeld,
      description,
      hasKeyToHide: keys.some((key) => typeof key === "string" && this.key(key) !== key),
    };
    if (shown.changes.length > 0 || shown.hasKeyToHide || !Object.is(shownHeld, held) || differ(shown.entries, entries))
      return { kind: "hides", shown };
    if (description !== undefined || needsCopy(parts, audience) || isSealed(parts, audience))
      return { kind: "unchecked", shown };
    return { kind: keys.every((key) => isRead(parts, key)) ? "clean" : "unchecked", shown };
  }

  private finishCopy(copy: object, parts: Parts, place: Place, shown: Shown): object {
    const { description, held } = shown;
    applyChanges(copy, shown.changes);
    fillEntries(copy, parts.info, shown.entries);
    if (shown.hasKeyToHide) renameKeys(copy, (key) => this.key(key));
    if (description !== undefined)
      describeAs(copy, () => this.finish(this.part(description, place.key, undefined, undefined)));
    if (this.losesState(parts) && !(NODE_INSPECT in copy))
      setProperty(copy, NODE_INSPECT, () => (isObject(held) ? new WeakRef(held) : this.debugText(parts.object)), false);
    return copy;
  }

  /** The engine's own state cannot be put into a copy, so `inspect` would show nothing true of it. */
  private losesState(parts: Parts): boolean {
    const { info, internals } = parts;
    const hasEngineState =
      info.builtIn !== undefined && internals !== undefined && internals.kind !== "array" && !collectionKindOf(info);
    return (hasEngineState || isSealed(parts, this.audience)) && !info.chain.some((link) => link.isImitation);
  }

  private changesTo(parts: Parts, keys: readonly Key[], place: Place, description: Plain | undefined): Changes {
    const changes: Changes = [];
    for (const key of keys) {
      const value = isRead(parts, key) ? (parts.object as Record<Key, unknown>)[key] : UNREAD;
      const byAuthor = description === undefined ? undefined : this.secrets.hiddenByAuthor(parts, key);
      const shown = byAuthor ? this.replacement(key, value, byAuthor) : this.property(parts, key, value, place);
      if (!Object.is(shown, value)) changes.push([key, shown]);
    }
    return changes;
  }

  /** What is shown for a property. An accessor's value is UNREAD, and stays so unless it is hidden. */
  private property(parts: Parts, key: Key, value: unknown, place: Place): unknown {
    if (value === undefined) return value;
    const { object } = parts;
    const field = parts.field(key);
    if (field.hide !== undefined) return this.replacement(key, value, hiddenByRule(object, field)!);
    if (place === ANYWHERE) return this.part(value, key, field.shape, undefined);
    const hidden = isCredential(place.key, key) ? REDACTION : place.origin?.hiddenAt(object, key, value);
    return hidden ? this.replacement(key, value, hidden) : this.inner(place, key, value, shapeUnder(parts, key, field));
  }

  private entries(entries: readonly Entry[], parts: Parts, place: Place): Entry[] {
    return [...mapEntries(entries, parts)].map(({ key, keyShape, value, shape }) => {
      const shownKey = this.inner(place, "", key, keyShape ?? place.shape?.items);
      if (value === undefined) return [shownKey, value];
      return [
        shownKey,
        isCredential(place.key, key) ? REDACTED : this.inner(place, typeof key === "string" ? key : "", value, shape),
      ];
    });
  }

  /** What takes a hidden value's place is checked in turn, since a mask or a description may hold other secrets. */
  private replacement(key: Key, value: unknown, hidden: Hidden): unknown {
    // JSON has no functions, so there is nothing to mark.
    if (typeof value === "function" && key !== "toJSON" && this.audience === "json") return value;
    if (hidden.isSkipped) return OMIT;
    return hidden.shown === REDACTED ? REDACTED : this.part(hidden.shown, key, undefined, undefined);
  }

  private debugText(object: object): string {
    return this.text(debugText(object, DEBUG), undefined);
  }

  protected rawCopyOf(object: object, place: Place): object {
    const parts = new Parts(object, infoOf(object));
    if (isLeaf(parts)) return object;
    const standIn = emptyStandIn(object, parts.info, this.checker(place), FOR_CLONES);
    if (!isStream(parts)) return copyProperties(object, standIn, FOR_CLONES);
    // No printer finds a stream's properties, but a user's code can still pick from them.
    forwardProperties(object, standIn, FOR_CLONES);
    setProperty(standIn, NODE_INSPECT, () => this.debugText(object), false);
    if (!hasToJson(object)) setProperty(standIn, "toJSON", () => this.debugText(object), false);
    return standIn;
  }

  private checker(place: Place): Checker {
    return place === ANYWHERE ? (this.checkerForAnywhere ??= this.createChecker(place)) : this.createChecker(place);
  }

  private createChecker(place: Place): Checker {
    return {
      result: (original, result, method) => {
        if (typeof result !== "string") return this.settled(() => this.madeFrom(original, result, place));
        const text = infoOf(original).builtIn === "URL" ? hideInUrl(result) : result;
        const shown = this.settled(() => this.madeText(original, text, place, method?.isUsers));
        // A hook may print what its class keeps privately, where nothing else finds it.
        return method?.key === NODE_INSPECT ? hideKeysIn(shown, isSecretKeyIn(shown)) : shown;
      },
      property: (original, name) => {
        const value = (original as Record<Key, unknown>)[name];
        const parts = new Parts(original, infoOf(original), place.shape);
        const shown = this.settled(() => this.finish(this.property(parts, name, value, place)));
        return shown === OMIT ? undefined : typeof shown === "string" ? this.madeText(original, shown, place) : shown;
      },
    };
  }
}

/** A clone of a stand-in has lost its guard, and each use gets a new one. */
const FOR_CLONES: Checker = {
  result: (clone, result) => new Guard("anyone").madeFrom(clone, result, ANYWHERE),
  property: (clone, key) =>
    new Guard("anyone").madeFrom(clone, (clone as Record<Key, unknown>)[key], { ...ANYWHERE, key }),
};

/** False where a copy of its properties needs no origin: what a plain object hides, its keys tell in any copy. */
export function mayHideOwnProperties(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  try {
    const info = infoOf(value);
    return info.isDerived || !isOrdinary(value, info, "json") || mayBeRejection(value, info);
  } catch {
    return false;
  }
}

/** The guard runs no getter, but from Node 21 on an error's stack is one. */
function isRead({ object, info }: Parts, key: Key): boolean {
  return getterOf(object, key) === undefined || (info.builtIn === "Error" && key === "stack");
}

function differ(shown: readonly Entry[], entries: readonly Entry[]): boolean {
  return shown.some((entry, index) => entry.some((part, side) => !Object.is(part, entries[index]![side])));
}

function isUrlKey(key: Key | undefined): boolean {
  return key === "url" || key === "originalUrl";
}

function isSecretKeyIn(text: string): (key: string) => boolean {
  const hasHeaders = text.includes("headers");
  return (key) => isRedactedKey(key) || (hasHeaders && isCredentialHeader(key));
}
