// Takes what a logger is about to write, and gives the same with all that is hidden taken out. Where nothing is hidden
// it gives the value itself, and elsewhere a copy: what the caller passed is never changed.
//
// It must not change how a value looks, so it visits what the logger's printer would (audience.ts). An object's parts
// say which of those are hidden, and for an object that was made from another, so does its origin (origin.ts).

import {
  DEBUG,
  debugText,
  getterOf,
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
  type Entry,
  type Key,
  type Shape,
} from "../../runtime/for-loggers.js";
import { hideCredentials, mayHoldAddress } from "./addresses.js";
import {
  collectionKindOf,
  entriesOf,
  hasToJson,
  isLeaf,
  isOrdinary,
  isOrdinaryArray,
  isSealed,
  needsCopy,
  printedKeysOf,
  type Audience,
} from "./audience.js";
import { applyChanges, describeAs, fillEntries, KEEP, OMIT, renameKeys, setProperty, type Changes } from "./edits.js";
import { Inventory } from "./inventory.js";
import { Origin } from "./origin.js";
import { isCredential, isStream, Secrets, shownFor } from "./secrets.js";
import { copyProperties, emptyStandIn, forwardProperties, type Checker } from "./stand-in.js";
import { ANYWHERE, Traversal, type Place } from "./traversal.js";

/** In place of the value of an accessor, which the guard does not run. */
const UNREAD = Symbol();
/** A method's text is searched for the hidden values of so many objects around its own, and one more for each character. */
const MIN_SEARCHED_OBJECTS = 64;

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
    if (origin === undefined && made === value && !isRedactedKey(key))
      return this.finish(this.part(value, key, undefined, undefined));
    const shown = origin === undefined ? KEEP : origin.shownAt(line, key, value);
    if (shown !== KEEP || isRedactedKey(key)) {
      const replacement = this.replacement(key, value, shown === KEEP ? REDACTED : shown);
      return replacement === OMIT ? undefined : this.finish(replacement);
    }
    const inner = origin && isObject(value) ? origin.into(key, value) : undefined;
    return this.madeFrom(value, made, key, origin?.shapeAt(key, value), inner);
  }

  /** A key may be an address too. */
  key(key: string): string {
    return mayHoldAddress(key) ? hideCredentials(key) : key;
  }

  /** An object that can be changed in place of this one. Its properties are checked no further. */
  copyOf(object: object): object {
    return this.rawCopyOf(object, ANYWHERE);
  }

  /** What a serializer or a method has made of a value. `origin` is that of the value. */
  madeFrom(value: unknown, made: unknown, key?: Key, shape?: Shape, origin?: Origin): unknown {
    if (made === value || !isObject(value)) return this.finish(this.part(made, key, shape, origin));
    if (quietly(() => infoOf(value).builtIn) === "Error") this.secrets.messages.addError(value);
    if (typeof made === "string") return this.madeText(value, made, { key, shape, origin });
    return this.finish(this.part(made, key, shape, Origin.rendered(this.secrets, value, origin)));
  }

  private madeText(source: object, text: string, { key, shape, origin }: Place, isUsers = true): string {
    const inventory = new Inventory(this.secrets, isUsers);
    inventory.add(source, { key, shape, origin }, MIN_SEARCHED_OBJECTS + text.length);
    return inventory.hideIn(this.text(text, key));
  }

  private text(text: string, key: Key | undefined): string {
    text = this.secrets.hideMessagesIn(text);
    if (mayHoldAddress(text)) text = hideCredentials(text);
    return realm.isRedacted && isUrlKey(key) ? hideParameters(text) : text;
  }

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

  protected visit(object: object, place: Place): unknown {
    const stream = place.origin?.streamCopiedBy(object);
    if (stream !== undefined) return this.debugText(stream);
    const array = isOrdinaryArray(object, this.audience) ? this.ordinaryArray(object, place) : undefined;
    if (array !== undefined) return array;
    const parts = new Parts(object, infoOf(object), place.shape);
    const result = isOrdinary(object, parts.info, this.audience) ? this.ordinaryObject(parts, place) : undefined;
    return result ?? this.anyObject(parts, place);
  }

  // The next two are the common cases: data, and no method that a logger would call. Each gives undefined at a getter.

  private ordinaryArray(array: readonly unknown[], { shape, origin }: Place): unknown {
    let copy: unknown[] | undefined;
    for (let index = 0; index < array.length; index++) {
      if (getterOf(array, index) !== undefined) return undefined;
      const item = array[index];
      // An array with holes may be of any length.
      if (item === undefined && !(index in array)) return undefined;
      const inner = origin && isObject(item) ? origin.into(index, item) : undefined;
      const made = origin && typeof item === "string" ? origin.shownAt(array, `${index}`, item) : KEEP;
      const shown = this.part(
        typeof made === "string" ? made : item,
        undefined,
        shape && itemShape(shape, index),
        inner,
      );
      if (!Object.is(shown, item))
        (copy ??= (this.unfinishedCopyOf(array) as unknown[]) ?? array.slice())[index] = shown;
    }
    return this.unfinishedCopyOf(array) ?? copy ?? array;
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
    let copy = this.unfinishedCopyOf(object);
    if (changes === undefined) return copy ?? object;
    const needsClass = this.audience !== "json" && Object.getPrototypeOf(object) !== Object.prototype;
    copy ??= needsClass
      ? Object.assign(emptyStandIn(object, info, this.checker(place), FOR_CLONES), object)
      : { ...object };
    return applyChanges(copy, changes);
  }

  private anyObject(parts: Parts, place: Place): unknown {
    const { object, info, internals } = parts;
    if (isLeaf(parts)) return object;
    if (info.builtIn === "Error") this.secrets.messages.addError(object);
    const description = this.secrets.descriptionOf(parts);
    if (description !== undefined && this.audience === "json" && !this.unfinishedCopyOf(object)) {
      return this.part(description, place.key, undefined, undefined);
    }
    if (isStream(parts)) return this.rawCopyOf(object, place);
    // A boxed string is written as its text, and `inspect` shows a WeakRef's target.
    const held = internals?.kind === "wrapper" && info.builtIn !== undefined ? internals.value : undefined;
    const shownHeld = this.part(held, place.key, place.shape?.items, undefined);
    if (typeof held === "string" && shownHeld !== held) return shownHeld;

    const keys = printedKeysOf(parts, this.audience);
    const changes: Changes = [];
    let hasGetter = false;
    for (const key of keys) {
      // From Node 21 on, an error's stack is an accessor.
      const isRead = getterOf(object, key) === undefined || (info.builtIn === "Error" && key === "stack");
      const value = isRead ? (object as Record<Key, unknown>)[key] : UNREAD;
      const described = description === undefined ? KEEP : this.secrets.describedAs(parts, key);
      const shown =
        described === KEEP ? this.property(parts, key, value, place) : this.replacement(key, value, described);
      if (!Object.is(shown, value)) changes.push([key, shown]);
      hasGetter ||= !isRead;
    }
    const entries = this.audience === "json" ? [] : entriesOf(parts);
    const shownEntries = this.entries(entries, parts, place);
    const hasKeyToHide = keys.some((key) => typeof key === "string" && this.key(key) !== key);
    const isChanged =
      changes.length > 0 ||
      hasKeyToHide ||
      !Object.is(shownHeld, held) ||
      shownEntries.some((entry, index) => entry.some((part, side) => !Object.is(part, entries[index]![side])));
    const isCopied =
      isChanged ||
      hasGetter ||
      description !== undefined ||
      needsCopy(parts, this.audience) ||
      isSealed(parts, this.audience);

    const copy = this.unfinishedCopyOf(object) ?? (isCopied ? this.rawCopyOf(object, place) : undefined);
    if (copy === undefined) return object;
    applyChanges(copy, changes);
    fillEntries(copy, info, shownEntries);
    if (hasKeyToHide) renameKeys(copy, (key) => this.key(key));
    if (description !== undefined)
      describeAs(copy, () => this.finish(this.part(description, place.key, undefined, undefined)));
    // The engine's own state cannot be put into a copy, so `inspect` would show nothing true of it.
    const hasEngineState =
      info.builtIn !== undefined && internals !== undefined && internals.kind !== "array" && !collectionKindOf(info);
    if (
      (hasEngineState || isSealed(parts, this.audience)) &&
      !(NODE_INSPECT in copy) &&
      !info.chain.some((link) => link.isImitation)
    ) {
      setProperty(
        copy,
        NODE_INSPECT,
        () => (isObject(shownHeld) ? new WeakRef(shownHeld) : this.debugText(object)),
        false,
      );
    }
    return copy;
  }

  /** What is shown for a property. An accessor's value is UNREAD, and stays so unless it is hidden. */
  private property(parts: Parts, key: Key, value: unknown, place: Place): unknown {
    if (value === undefined) return value;
    const { object } = parts;
    const field = parts.field(key);
    if (field.hide !== undefined) return this.replacement(key, value, shownFor(object, field));
    if (place === ANYWHERE) return this.part(value, key, field.shape, undefined);

    const { shape, origin } = place;
    const shown = isCredential(place.key, key)
      ? REDACTED
      : origin === undefined
        ? KEEP
        : origin.shownAt(object, key, value);
    if (shown !== KEEP) return this.replacement(key, value, shown);
    const innerShape = shape && Array.isArray(object) ? itemShape(shape, Number(key)) : field.shape;
    const inner = origin && isObject(value) ? origin.into(key, value) : undefined;
    return this.part(value, key, innerShape ?? origin?.shapeAt(key, value), inner);
  }

  private entries(entries: readonly Entry[], parts: Parts, place: Place): Entry[] {
    return [...mapEntries(entries, parts)].map(({ key, keyShape, value, shape }) => [
      this.part(key, undefined, keyShape ?? place.shape?.items, undefined),
      value === undefined
        ? value
        : isCredential(place.key, key)
          ? REDACTED
          : this.part(value, typeof key === "string" ? key : undefined, shape, undefined),
    ]);
  }

  /** What takes a hidden value's place is checked in turn, since a mask or a description may hold other secrets. */
  private replacement(key: Key, value: unknown, shown: unknown): unknown {
    // JSON has no functions, so there is nothing to mark.
    if (typeof value === "function" && key !== "toJSON" && this.audience === "json") return value;
    return shown === OMIT || shown === REDACTED ? shown : this.part(shown, key, undefined, undefined);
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
    const { key, shape, origin } = place;
    return {
      result: (original, result, method) => {
        if (typeof result !== "string") return this.settled(() => this.madeFrom(original, result, key, shape, origin));
        const text = infoOf(original).builtIn === "URL" ? hideInUrl(result) : result;
        const shown = this.settled(() => this.madeText(original, text, place, method?.isUsers));
        // A hook may print what its class keeps privately, where nothing else finds it.
        return method?.key === NODE_INSPECT ? hideKeysIn(shown, isSecretKeyIn(shown)) : shown;
      },
      property: (original, name) => {
        const value = (original as Record<Key, unknown>)[name];
        const parts = new Parts(original, infoOf(original), shape);
        const shown = this.settled(() => this.finish(this.property(parts, name, value, place)));
        return shown === OMIT ? undefined : typeof shown === "string" ? this.madeText(original, shown, place) : shown;
      },
    };
  }
}

/** A clone of a stand-in has lost its guard, and each use gets a new one. */
const FOR_CLONES: Checker = {
  result: (clone, result) => new Guard("anyone").madeFrom(clone, result),
  property: (clone, key) => new Guard("anyone").madeFrom(clone, (clone as Record<Key, unknown>)[key], key),
};

/** False where a copy of its properties needs no origin: what a plain object hides, its keys tell in any copy. */
export function mayHideOwnProperties(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  try {
    const info = infoOf(value);
    return info.isDerived || !isOrdinary(value, info, "json") || "value" in value;
  } catch {
    return false;
  }
}

function isUrlKey(key: Key | undefined): boolean {
  return key === "url" || key === "originalUrl";
}

function isSecretKeyIn(text: string): (key: string) => boolean {
  const hasHeaders = text.includes("headers");
  return (key) => isRedactedKey(key) || (hasHeaders && isCredentialHeader(key));
}
