// The properties that were found in a value, the open and the hidden. A copy of a hidden one is known by its key and value.

import { dataOf, getterOf, isObject, quietly } from "../../value/reflect.js";
import type { Hidden } from "../data/hidden.js";
import type { HiddenField } from "./hidden-values.js";

/** A hidden field, or one of an object whose own code may turn out to hide it. */
export interface Suspect extends Pick<HiddenField, "owner" | "key" | "value" | "getter"> {
  verdict(): Hidden | undefined;
}

type Property = Pick<Suspect, "owner" | "key" | "value">;

/** Of the properties that have one key and one value, so many are compared with a copy. */
const MAX_COMPARED = 8;

/** Properties by key and value. An object may be copied as a clone, and a getter may give anything, so those are kept apart too. */
class Index<Each extends Property> {
  private readonly byKey = new Map<unknown, { readonly byValue: Map<unknown, Each[]>; readonly inexact: Each[] }>();

  add(property: Each, isInexact: boolean): void {
    const { key, value } = property;
    if (!this.byKey.has(key)) this.byKey.set(key, { byValue: new Map(), inexact: [] });
    const { byValue, inexact } = this.byKey.get(key)!;
    if (isInexact) inexact.push(property);
    if (byValue.has(value)) byValue.get(value)!.push(property);
    else byValue.set(value, [property]);
  }

  has(key: unknown): boolean {
    return this.byKey.has(key);
  }

  exact(key: unknown, value: unknown): readonly Each[] {
    return this.byKey.get(key)?.byValue.get(value) ?? [];
  }

  inexact(key: unknown): readonly Each[] {
    return this.byKey.get(key)?.inexact ?? [];
  }
}

/** What JSON makes of a date or a buffer is nothing like it, so only a plain object or an array can be told from a clone. */
function mayBeCloneOf(clone: unknown, original: object): boolean {
  if ("toJSON" in original) return true;
  if (!isObject(clone)) return false;
  const isAlike = (key: string): boolean => {
    const inner = dataOf(original, key);
    return inner === undefined || isObject(inner) || Object.is(inner, dataOf(clone, key));
  };
  const keys = Object.keys(clone);
  return keys.some(isAlike) && keys.every((key) => key in original);
}

/** How many properties of the copy the object may have too. */
function likeness(copy: object, object: object): number {
  const isShared = (key: string): boolean =>
    !!getterOf(object, key) || Object.is(dataOf(copy, key), dataOf(object, key));
  return Object.keys(copy).filter(isShared).length;
}

export class Listing {
  readonly hidden: HiddenField[] = [];
  readonly open: Property[] = [];
  private readonly suspects = new Index<Suspect>();
  private openIndex: Index<Property> | undefined = undefined;
  private knownOpenValues: ReadonlySet<unknown> | undefined = undefined;

  get openValues(): ReadonlySet<unknown> {
    return (this.knownOpenValues ??= new Set(this.open.map(({ value }) => value)));
  }

  addSuspect(suspect: Suspect): void {
    this.suspects.add(suspect, suspect.getter !== undefined || isObject(suspect.value));
  }

  suspectsKey(key: unknown): boolean {
    return this.suspects.has(key);
  }

  /** `likely` is the object that stood in the copy's place. */
  recognize(copy: object, key: unknown, value: unknown, likely?: object): Hidden | undefined {
    const suspects = this.suspectsFor(key, value);
    const [hidden] = suspects.flatMap((suspect) => suspect.verdict() ?? []);
    if (hidden === undefined) return undefined;
    // Where the same is in the open too, the copy is taken to be of the object that it is more like.
    const mayBeOfLikely = likely !== undefined && isObject(value) && isObject(dataOf(likely, key as PropertyKey));
    const twins = [...(mayBeOfLikely ? [likely] : []), ...this.twinsOf(key, value)];
    const isOf = (twin: object): boolean =>
      suspects.every(({ owner }) => owner !== twin && (twin === copy || likeness(copy, twin) > likeness(copy, owner)));
    return twins.some(isOf) ? undefined : hidden;
  }

  private suspectsFor(key: unknown, value: unknown): readonly Suspect[] {
    const [exact, inexact] = [this.suspects.exact(key, value), this.suspects.inexact(key)];
    if (exact.length > 0 || inexact.length === 0) return exact.slice(0, MAX_COMPARED);
    if (isObject(value) && this.openValues.has(value)) return [];
    // Among many, the original may be one that is not compared.
    if (inexact.length > MAX_COMPARED) return inexact.slice(0, MAX_COMPARED);
    return inexact.filter((each) => each.getter ?? quietly(() => mayBeCloneOf(value, each.value as object)) !== false);
  }

  private twinsOf(key: unknown, value: unknown): object[] {
    if (this.openIndex === undefined) {
      this.openIndex = new Index();
      for (const property of this.open) this.openIndex.add(property, isObject(property.value));
    }
    const twins = isObject(value) ? this.openIndex.inexact(key) : this.openIndex.exact(key, value);
    return twins.slice(0, MAX_COMPARED).map(({ owner }) => owner);
  }
}
