// What a value holds in the open, and what hidden. It serves where a user's code was given the value, so that no place
// tells what that code has made of it: copies are then known by key and value, and texts by what they say.

import {
  dataOf,
  getterOf,
  infoOf,
  isObject,
  itemShape,
  mapEntries,
  Parts,
  quietly,
  rawValue,
  REDACTED,
  visibleKeys,
  type Key,
} from "../../runtime/for-loggers.js";
import { entriesOf, webSecretsOf } from "./audience.js";
import { KEEP } from "./edits.js";
import { HiddenValues, type HiddenField } from "./hidden-values.js";
import type { Known, Recognizer } from "./origin.js";
import { isCredential, isStream, shownFor, type Secrets } from "./secrets.js";
import { MAX_OBJECTS } from "./traversal.js";

/** Where an object stands. */
interface Standing extends Partial<Known> {
  readonly key?: unknown;
  /** For a line whose sources may have changed since: what took the place of its hidden properties then. */
  readonly hidden?: ReadonlyMap<Key, unknown> | undefined;
}

/** Of the hidden fields that have one key and one value, so many are kept to compare a copy with. */
const MAX_OWNERS = 8;
/** In place of a hidden value that is behind a getter, and so may be any. */
const ANY_VALUE = Symbol();

/** How many properties of the copy the object may have too. */
function likeness(copy: object, object: object): number {
  const isShared = (key: string): boolean =>
    !!getterOf(object, key) || Object.is(dataOf(copy, key), dataOf(object, key));
  return Object.keys(copy).filter(isShared).length;
}

/** The map under the key, which is added if there is none. */
function within<Value>(outer: Map<unknown, Map<unknown, Value>>, key: unknown): Map<unknown, Value> {
  if (!outer.has(key)) outer.set(key, new Map());
  return outer.get(key)!;
}

export class Inventory implements Recognizer {
  readonly passed = new Map<object, Known>();
  private readonly hidden: HiddenField[] = [];
  /** Its words are never touched. */
  callersMessage = "";
  /** The texts that have been made of checked values, and so need no search. */
  checkedTexts: readonly unknown[] = [];
  /** The hidden fields by key, then by value. */
  private readonly hiddenByValue = new Map<unknown, Map<unknown, HiddenField[]>>();
  /** By key, then by value: the first object that shows such a property. */
  private readonly open = new Map<unknown, Map<unknown, object>>();
  private readonly openValues = new Set<unknown>();
  private values: HiddenValues | undefined = undefined;

  /** `isForUsersText` is false where only our own code, or the engine's, has made the text that is to be searched. */
  constructor(
    private readonly secrets: Secrets,
    private readonly isForUsersText = true,
  ) {}

  /** Takes in a value, the nearest objects first. */
  add(root: unknown, standing: Standing = {}, maxObjects = MAX_OBJECTS): this {
    const waiting: [object, Standing][] = isObject(root) ? [[root, standing]] : [];
    for (const [object, each] of waiting) {
      if (this.passed.size >= maxObjects) break;
      if (this.passed.has(object)) continue;
      this.passed.set(object, { shape: each.shape, origin: each.origin });
      quietly(() => this.addParts(new Parts(object, infoOf(object), each.shape), each, waiting));
    }
    return this;
  }

  /**
   * Where the caller also passed the same in the open, the copy is taken to be of the object that it is more like.
   * A string that was not in the line is a text that the code has made.
   */
  recognize(copy: object, key: Key, value: unknown): unknown {
    const byValue = this.hiddenByValue.get(key);
    const fields = [...(byValue?.get(value) ?? []), ...(byValue?.get(ANY_VALUE) ?? [])];
    if (fields.length === 0) {
      const isMade = typeof value === "string" && !this.openValues.has(value) && !this.checkedTexts.includes(value);
      const shown = isMade ? this.hideIn(value) : value;
      return shown === value ? KEEP : shown;
    }
    const twin = this.open.get(key)?.get(value);
    const isOfTwin = twin && fields.every(({ owner }) => likeness(copy, twin) > likeness(copy, owner));
    return isOfTwin ? KEEP : fields[0]!.shown;
  }

  shows(line: object, key: Key, value: unknown): boolean {
    return this.open.get(key)?.get(value) === line;
  }

  hideIn(text: string): string {
    if (this.hidden.length === 0) return text;
    this.values ??= new HiddenValues(this.hidden, [...this.openValues], this.isForUsersText);
    return this.values.hideIn(text, this.callersMessage);
  }

  private addParts(parts: Parts, { key: outerKey, origin, hidden }: Standing, waiting: [object, Standing][]): void {
    const { object, info, shape } = parts;
    const add = (key: unknown, value: unknown, shown: unknown, inner: Standing, getter?: () => unknown): void => {
      if (shown === KEEP && (isCredential(outerKey, key) || inner.shape?.hide === "redact")) shown = REDACTED;
      if (shown !== KEEP)
        this.addHidden({ owner: object, key, value, getter, shown, ownerShows: this.secrets.descriptionOf(parts) });
      else this.addOpen(object, key, value);
      if (shown === KEEP && isObject(value)) waiting.push([value, { ...inner, key }]);
    };
    if (ArrayBuffer.isView(object)) return;
    if (info.builtIn === "Error") this.secrets.messages.addError(object);
    // A stream reaches the whole process, so only its headers are taken in.
    if (isStream(parts)) return add("headers", Reflect.get(object, "headers"), KEEP, {});

    for (const field of parts.fields(info.builtIn === "Error" ? Reflect.ownKeys(object) : visibleKeys(object))) {
      const { key } = field;
      const read = (): unknown => quietly(() => rawValue(object, field));
      const getter = getterOf(object, key) === undefined ? undefined : read;
      const value = getter ? undefined : read();
      let shown = hidden?.has(key) ? hidden.get(key) : shownFor(object, field);
      if (shown === KEEP && origin) shown = origin.shownAt(object, key, value);
      if (shown === KEEP) shown = this.secrets.describedAs(parts, key);
      const innerShape =
        shape && Array.isArray(object) ? itemShape(shape, Number(key)) : (field.shape ?? origin?.shapeAt(key, value));
      add(
        key,
        value,
        shown,
        { shape: innerShape, origin: isObject(value) ? origin?.into(key, value) : undefined },
        getter,
      );
    }
    for (const entry of mapEntries(entriesOf(parts), parts)) {
      add(undefined, entry.key, KEEP, { shape: entry.keyShape ?? shape?.items });
      add(entry.key, entry.value, KEEP, { shape: entry.shape });
    }
    for (const [key, value] of webSecretsOf(parts)) add(key, value, REDACTED, {});
  }

  private addOpen(owner: object, key: unknown, value: unknown): void {
    this.openValues.add(value);
    const owners = within(this.open, key);
    if (!owners.has(value)) owners.set(value, owner);
  }

  private addHidden(field: HiddenField): void {
    this.hidden.push(field);
    const byValue = within(this.hiddenByValue, field.key);
    const value = field.getter ? ANY_VALUE : field.value;
    const alike = byValue.get(value) ?? [];
    if (alike.length < MAX_OWNERS) byValue.set(value, [...alike, field]);
  }
}
