// Given property matchers, a test runner takes its snapshot of a plain copy of the value, with the matchers merged in.
// The copy has lost its class, and so is told here what that class hides.

import { realm } from "../../shared/realm.js";
import type { Key } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import { accountOf } from "../../value/account.js";
import { infoOf } from "../../value/class-info.js";
import { Parts } from "../../value/parts.js";
import { dataOf, getterOf, isObject, quietly, visibleKeys } from "../../value/reflect.js";
import { toPlain } from "../plain/to-plain.js";

const MATCHER = /* @__PURE__ */ Symbol.for("jest.asymmetricMatcher");

export function isMatcher(value: unknown): boolean {
  return isObject(value) && quietly(() => dataOf(value, "$$typeof")) === MATCHER;
}

function isBare(value: unknown): value is object {
  return isObject(value) && (Array.isArray(value) || infoOf(value).chain.length === 0);
}

/** Each property is the original's own, unless a matcher or a further copy has taken its place. */
function mayBeCopyOf(copy: object, original: object): boolean {
  return visibleKeys(original).every((key) => {
    const value = dataOf(copy, key);
    return key in copy && (isObject(value) || getterOf(original, key) || Object.is(value, dataOf(original, key)));
  });
}

/** By the original's class, or because the class's own Debug or hook does not show the property as it is. */
function hidingIn(original: object): (key: Key) => Shape["hide"] {
  const parts = new Parts(original, infoOf(original));
  const { kind } = accountOf(original, undefined);
  const writesItself =
    kind === "hand-written" ||
    kind === "hook" ||
    parts.info.onlyFields !== undefined ||
    parts.info.builtIn === "Stream";
  const described = writesItself ? (Object(toPlain(original)) as Record<Key, unknown>) : undefined;
  return (key) => {
    const { hide } = parts.field(key);
    if (hide !== undefined || described === undefined) return hide;
    if (!Object.hasOwn(described, key)) return "skip";
    return JSON.stringify(described[key]) === JSON.stringify(toPlain(dataOf(original, key))) ? undefined : "redact";
  };
}

function shapeFrom(copy: object, shapeUnder: (key: Key, value: unknown) => Shape | undefined): Shape {
  const under = (key: Key): Shape | undefined =>
    isMatcher(dataOf(copy, key)) ? undefined : shapeUnder(key, dataOf(copy, key));
  if (Array.isArray(copy)) return { tuple: copy.map((_, index) => under(`${index}`)) };
  return { fields: new Map(visibleKeys(copy).map((key) => [key, under(key)])) };
}

function shapeAfter(copy: unknown, original: unknown): Shape | undefined {
  if (copy === original || !isBare(copy) || !isObject(original)) return undefined;
  const hidingOf = hidingIn(original);
  return shapeFrom(copy, (key, value) => {
    const hide = hidingOf(key);
    if (hide !== undefined) return { hide };
    return getterOf(original, key) ? shapeInDoubt(value) : shapeAfter(value, dataOf(original, key));
  });
}

/** Without the original, only a matcher gives a copy away, and each key that any class hides is hidden around it. */
function shapeInDoubt(copy: unknown, seen = new Set<object>()): Shape | undefined {
  if (!isBare(copy) || seen.has(copy)) return undefined;
  seen.add(copy);
  const inner = new Map(visibleKeys(copy).map((key) => [key, shapeInDoubt(dataOf(copy, key), seen)]));
  if (![...inner].some(([key, shape]) => shape ?? isMatcher(dataOf(copy, key)))) return undefined;
  return shapeFrom(copy, (key) => (realm.hiddenKeys?.has(key) ? { hide: "redact" } : inner.get(key)));
}

/** `candidates` are the values that snapshots were last asked of, the latest first. */
export function shapeOfCopy(value: unknown, candidates: readonly unknown[]): Shape | undefined {
  if (candidates.includes(value) || !quietly(() => isBare(value))) return undefined;
  const original = candidates.find((each) => isObject(each) && quietly(() => mayBeCopyOf(value as object, each)));
  return original === undefined ? quietly(() => shapeInDoubt(value)) : shapeAfter(value, original);
}
