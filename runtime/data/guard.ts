// Takes what a logger is about to write, and gives the same with all that is hidden taken out. Where nothing is hidden
// it gives the value itself, and elsewhere a copy: what the caller passed is never changed.
//
// Unlike the other readers it must not change how a value looks, so it visits what a logger would: enumerable
// properties, and for `inspect` also symbols, entries and an error's own parts. The account says which are hidden.

import { isRedactedKey, realm } from "../shared/realm.js";
import type { Key } from "../shared/record.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import { hideInUrl, hideParameters, isCredentialHeader } from "../value/credentials.js";
import { typedField } from "../value/field.js";
import type { Entry } from "../value/kinds.js";
import { REDACTED } from "../value/markers.js";
import { dataOf, isObject, quietly, visibleKeys } from "../value/reflect.js";
import {
  entriesOf,
  hasToJson,
  isAccessor,
  isLeaf,
  isOrdinary,
  isOrdinaryArray,
  isOwnData,
  isShownByCode,
  type Audience,
} from "./audience.js";
import { applyChanges, describeAs, fillEntries, OMIT, renameKeys, type Changes } from "./edits.js";
import { Secrets, shownFor } from "./secrets.js";
import { copyProperties, emptyStandIn, type Checker } from "./stand-in.js";
import { ANYWHERE, Traversal, type Place } from "./traversal.js";
import { hideUrlPasswords, mayHoldUrl } from "./url-passwords.js";

/** In place of the value of an accessor, which the guard does not run. */
const UNREAD = /* @__PURE__ */ Symbol();

const NO_SYMBOLS: readonly symbol[] = [];

/** It serves one log call. */
export class Guard extends Traversal {
  /** Whether each hidden property is also to be known again in copies. */
  private isLearning = false;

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

  /** Takes note of what an object hides, before the logger copies its properties to an object of no class. */
  learn(source: unknown): void {
    if (!mayHideOwnProperties(source)) return;
    // What cannot be looked at cannot be copied either.
    quietly(() => this.secrets.learn(source, infoOf(source)));
  }

  /** The same for all the objects inside a value too, where a user's code may have copied any of them. */
  learnAll(value: unknown): void {
    this.isLearning = true;
    this.value(value);
    this.isLearning = false;
    this.forgetResults();
  }

  value(value: unknown, key?: Key): unknown {
    return this.finish(this.part(value, key, undefined, undefined));
  }

  /** A property of the line itself, and what a serializer has made of it. Undefined if it is left out. */
  entry(key: Key, value: unknown, made: unknown): unknown {
    const known = this.secrets.find(key, value);
    const isHidden = known ? known.shown !== value : isRedactedKey(key);
    if (!isHidden) return this.madeFrom(value, made, key, known?.shape);
    const shown = this.hide(key, value, known ? known.shown : REDACTED);
    return shown === OMIT ? undefined : this.finish(shown);
  }

  /** What a serializer or a method has made of a value. */
  madeFrom(original: unknown, made: unknown, key?: Key, shape?: Shape): unknown {
    if (made === original || !isObject(original)) return this.finish(this.part(made, key, shape, undefined));
    this.learn(original);
    return typeof made === "string" ? this.madeText(made, key) : this.finish(this.part(made, key, shape, original));
  }

  /** A key may be a URL too. */
  key(key: string): string {
    return mayHoldUrl(key) ? hideUrlPasswords(key) : key;
  }

  /** A text that someone's code may have made of hidden values. */
  madeText(text: string, key?: Key): string {
    return this.secrets.hideValuesIn(this.text(text, key));
  }

  /** An object that can be changed in place of this one. Its properties are checked no further. */
  copyOf(object: object): object {
    return this.rawCopyOf(object, ANYWHERE);
  }

  private text(text: string, key: Key | undefined): string {
    text = this.secrets.hideMessagesIn(text);
    if (mayHoldUrl(text)) text = hideUrlPasswords(text);
    return realm.isRedacted && isUrlKey(key) ? hideParameters(text) : text;
  }

  private part(value: unknown, key: Key | undefined, shape: Shape | undefined, origin: unknown): unknown {
    if (shape?.hide === "redact") return REDACTED;
    if (typeof value === "string") return this.text(value, key);
    if (typeof value !== "object" || value === null)
      return typeof value === "function" ? this.callable(value as () => unknown) : value;
    const isCopy = origin !== value && isObject(origin);
    const isAnywhere = !isCopy && shape === undefined && key !== "headers" && !isUrlKey(key);
    return this.reach(value, isAnywhere ? ANYWHERE : { key, shape, origin: isCopy ? origin : undefined });
  }

  protected visit(object: object, place: Place): unknown {
    if (isOrdinaryArray(object, this.audience)) return this.array(object, place);
    const info = infoOf(object);
    if (place.origin) this.learn(place.origin);
    const result = isOrdinary(object, info, this.audience) ? this.ordinaryObject(object, info, place) : undefined;
    return result ?? this.anyObject(object, info, place);
  }

  private array(array: readonly unknown[], { shape, origin }: Place): unknown {
    let copy: unknown[] | undefined;
    for (let index = 0; index < array.length; index++) {
      const item = array[index];
      const shown = this.part(item, undefined, shape && itemShape(shape, index), origin && dataOf(origin, index));
      if (!Object.is(shown, item))
        (copy ??= (this.unfinishedCopyOf(array) as unknown[]) ?? array.slice())[index] = shown;
    }
    return this.unfinishedCopyOf(array) ?? copy ?? array;
  }

  /** The common case: data properties, and no method that a logger would call. Undefined if it turns out otherwise. */
  private ordinaryObject(object: object, info: ClassInfo, place: Place): object | undefined {
    let changes: Changes | undefined;
    // With `for…in`, the engine reads each key without a search.
    for (const key in object) {
      if (!isOwnData(object, key) || key === "__proto__" || mayHoldUrl(key)) return undefined;
      const value = (object as Record<Key, unknown>)[key];
      const shown = this.property(object, info, key, value, place);
      if (!Object.is(shown, value)) (changes ??= []).push([key, shown]);
    }
    for (const key of this.audience === "json" ? NO_SYMBOLS : Object.getOwnPropertySymbols(object)) {
      if (!isOwnData(object, key)) return undefined;
      const value = (object as Record<Key, unknown>)[key];
      const shown = this.property(object, info, key, value, place);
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

  private anyObject(object: object, info: ClassInfo, place: Place): unknown {
    if (isLeaf(object, info)) return object;
    if (info.builtIn === "String") return this.boxedString(object, place);
    const description = this.secrets.learn(object, info);
    const isError = info.builtIn === "Error";
    const keys =
      this.audience === "json" ? Object.keys(object) : isError ? Reflect.ownKeys(object) : visibleKeys(object);

    const changes: Changes = [];
    let runsCode = description !== undefined || isShownByCode(object, info, this.audience);
    for (const key of keys) {
      // From Node 21 on, an error's stack is an accessor.
      const isRead = !isAccessor(object, key) || (isError && key === "stack");
      const value = isRead ? (object as Record<Key, unknown>)[key] : UNREAD;
      const shown = this.property(object, info, key, value, place);
      if (!Object.is(shown, value)) changes.push([key, shown]);
      runsCode ||= !isRead;
    }
    const entries = this.audience === "json" ? [] : entriesOf(object, info);
    const shownEntries = entries.map((entry) => this.mapEntry(entry, place));
    const hasKeyToHide = keys.some((key) => typeof key === "string" && this.key(key) !== key);
    const isChanged =
      changes.length > 0 || hasKeyToHide || shownEntries.some((entry, index) => entry !== entries[index]);

    const copy = this.unfinishedCopyOf(object) ?? (isChanged || runsCode ? this.rawCopyOf(object, place) : undefined);
    if (copy === undefined) return object;
    applyChanges(copy, changes);
    fillEntries(copy, info, shownEntries);
    if (hasKeyToHide) renameKeys(copy, (key) => this.key(key));
    if (description !== undefined) describeAs(copy, () => this.value(description, place.key));
    return copy;
  }

  /** `JSON.stringify` leaves a function out, unless it has a `toJSON`. */
  private callable(value: () => unknown): object {
    if (!quietly(() => hasToJson(value))) return value;
    const toJSON = (key: string): unknown =>
      this.checker(ANYWHERE).result(value, (value as unknown as { toJSON(key: string): unknown }).toJSON(key));
    return Object.assign(value.bind(undefined), value, { toJSON });
  }

  private boxedString(boxed: object, { key }: Place): unknown {
    const text = String.prototype.valueOf.call(boxed);
    return this.text(text, key) === text ? boxed : this.text(text, key);
  }

  /** What is shown for a property. An accessor's value is UNREAD, and stays so unless it is hidden. */
  private property(object: object, info: ClassInfo, key: Key, value: unknown, place: Place): unknown {
    if (value === undefined) return value;
    const { shape, origin } = place;
    const untyped = info.fields.field(key);
    const field = shape === undefined ? untyped : typedField(untyped, shape, info.isDerived);
    if (field.hide) return this.hide(key, value, shownFor(object, field));
    const known = this.secrets.find(key, value);
    if (known && known.shown !== value) return this.hide(key, value, known.shown);
    if (place === ANYWHERE) return this.part(value, key, field.shape ?? known?.shape, undefined);

    if (isCredential(key, place)) return this.hide(key, value, REDACTED);
    // pino's serializer of errors gives `errors` this name.
    const originKey = key === "aggregateErrors" ? "errors" : key;
    const originField = origin && infoOf(origin).fields.field(originKey);
    if (originField?.hide) return this.hide(key, value, shownFor(origin!, originField));
    const innerShape = shape && Array.isArray(object) ? itemShape(shape, Number(key)) : field.shape;
    const innerOrigin = origin && isObject(value) ? quietly(() => dataOf(origin, originKey)) : undefined;
    return this.part(value, key, innerShape ?? known?.shape ?? originField?.shape, innerOrigin);
  }

  /** The same entry, if nothing in it is hidden. */
  private mapEntry(entry: Entry, place: Place): Entry {
    const [key, value] = entry;
    const { shape } = place;
    const shownKey = this.part(key, undefined, shape?.keys ?? shape?.items, undefined);
    const shown =
      value !== undefined && (isRedactedKey(key) || isCredential(key, place))
        ? this.hide(key as Key, value, REDACTED)
        : this.part(value, typeof key === "string" ? key : undefined, shape?.values, undefined);
    return Object.is(shownKey, key) && Object.is(shown, value) ? entry : [shownKey, shown];
  }

  private hide(key: Key, value: unknown, shown: unknown): unknown {
    // JSON has no functions, so there is nothing to mark.
    if (typeof value === "function" && key !== "toJSON" && this.audience === "json") return value;
    if (this.isLearning) this.secrets.remember(key, { value, shown });
    else this.secrets.values.push([key, value]);
    return shown === OMIT || shown === REDACTED ? shown : this.part(shown, key, undefined, undefined);
  }

  protected rawCopyOf(object: object, place: Place): object {
    const info = infoOf(object);
    if (isLeaf(object, info)) return object;
    const standIn = emptyStandIn(object, info, this.checker(place), FOR_CLONES);
    copyProperties(object, standIn, FOR_CLONES);
    return standIn;
  }

  private checker(place: Place): Checker {
    return {
      result: (original, result) => {
        const isUrl = typeof result === "string" && infoOf(original).builtIn === "URL";
        return this.settled(() => this.madeFrom(original, isUrl ? hideInUrl(result) : result, place.key, place.shape));
      },
      property: (original, key) => {
        const value = (original as Record<Key, unknown>)[key];
        const shown = this.settled(() => this.finish(this.property(original, infoOf(original), key, value, place)));
        return shown === OMIT ? undefined : typeof shown === "string" ? this.madeText(shown) : shown;
      },
    };
  }
}

/** A clone of a stand-in has lost its guard, and each use gets a new one. */
const FOR_CLONES: Checker = {
  result: (clone, result) => new Guard("anyone").madeFrom(clone, result),
  property: (clone, key) => new Guard("anyone").value((clone as Record<Key, unknown>)[key], key),
};

/** False where there is surely nothing to learn: what a plain object hides, its keys tell in any copy of it. */
export function mayHideOwnProperties(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  try {
    const info = infoOf(value);
    return info.isDerived || !isOrdinary(value, info, "json");
  } catch {
    return false;
  }
}

function isUrlKey(key: Key | undefined): boolean {
  return key === "url" || key === "originalUrl";
}

function isCredential(key: unknown, place: Place): boolean {
  return place.key === "headers" && typeof key === "string" && isCredentialHeader(key);
}
