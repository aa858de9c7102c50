// Visits each object of a value once, however it is shared, cyclic or deep, for a subclass that may replace it by a copy.

import { quietly, TRUNCATED, UNREADABLE, type Shape } from "../../runtime/for-loggers.js";
import type { Place } from "./origin.js";

/** Deeper objects are put off until the stack has unwound, so depth is no limit. */
const MAX_RECURSION = 64;
/** Most lines are a few small trees. Results are only kept past this many objects, where sharing could cost much. */
const OBJECTS_BEFORE_KEEPING = 32;
/** A proxy can make new objects without end. */
const MAX_OBJECTS = 2_000_000;

/** Any place that changes nothing. */
export const ANYWHERE: Place = { key: undefined, shape: undefined, origin: undefined };

/** Whether the result for an object holds for other places with the same shape. */
function isReusable({ key, origin }: Place): boolean {
  return key !== "headers" && origin === undefined;
}

export abstract class Traversal {
  private objects = 0;
  private readonly ancestors: object[] = [];
  /** Copies that are in use before they are finished, because of a cycle or of their depth. */
  private unfinished: Map<object, object> | undefined = undefined;
  private putOff: [object: object, place: Place][] | undefined = undefined;
  private finished: Map<object, { readonly shape: Shape | undefined; readonly result: unknown }> | undefined =
    undefined;

  /** Gives the object or its copy. If `unfinishedCopyOf` has one by the end, that must be finished and given. */
  protected abstract visit(object: object, place: Place): unknown;
  /** A copy in which nothing is hidden yet; or the object, if it never needs one. */
  protected abstract rawCopyOf(object: object, place: Place): object;

  protected unfinishedCopyOf(object: object): object | undefined {
    return this.unfinished?.get(object);
  }

  /** The object, or what takes its place. */
  protected reach(object: object, place: Place): unknown {
    const early = this.unfinished?.get(object);
    if (early !== undefined) return early;
    const kept = this.finished?.get(object);
    if (kept !== undefined && kept.shape === place.shape && isReusable(place)) return kept.result;
    if (++this.objects > MAX_OBJECTS) return TRUNCATED;
    const isCycle = this.ancestors.includes(object);
    if (!isCycle && this.ancestors.length < MAX_RECURSION) return this.enter(object, place);

    // A cycle must lead to the copy, and so the copy is needed before it is known whether anything is hidden.
    const copy = quietly(() => this.rawCopyOf(object, place));
    if (copy === undefined || copy === object) return copy ?? UNREADABLE;
    (this.unfinished ??= new Map()).set(object, copy);
    if (!isCycle) (this.putOff ??= []).push([object, place]);
    return copy;
  }

  /** Each result must pass through here before it is handed out, since it may hold copies that were put off. */
  protected finish(result: unknown): unknown {
    if (this.putOff === undefined || this.ancestors.length > 0) return result;
    for (let next = this.putOff.pop(); next !== undefined; next = this.putOff.pop()) this.enter(...next);
    return result;
  }

  /** For when the objects may have changed, or more is known to be hidden. */
  forgetResults(): void {
    this.finished = undefined;
  }

  private enter(object: object, place: Place): unknown {
    const { ancestors } = this;
    const depth = ancestors.push(object) - 1;
    let result: unknown;
    try {
      result = this.visit(object, place);
    } catch {
      // An unfinished copy still has the raw values.
      const copy = this.unfinished?.get(object) ?? {};
      for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
      result = UNREADABLE;
    }
    while (ancestors.length > depth) ancestors.pop();
    this.unfinished?.delete(object);
    if (this.objects > OBJECTS_BEFORE_KEEPING && isReusable(place)) {
      (this.finished ??= new Map()).set(object, { shape: place.shape, result });
    }
    return result;
  }
}
