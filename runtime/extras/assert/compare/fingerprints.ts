// Equal values have the same fingerprint, and unequal ones mostly do not. So a member of a set need not be compared
// with every member of another.
//
// A fingerprint covers a value down to some depth. Below that all objects count alike, which also ends a cycle.

import { rawValue } from "../../../value/field.js";
import { presentIndices } from "../../../value/indices.js";
import type { Internals } from "../../../value/kinds.js";
import { quietly } from "../../../value/reflect.js";
import { hasParts, type HoldingsReader } from "./holdings.js";

/** Of a collection that is no array, only so many members count, since its iterator may never end. */
const MAX_MEMBERS = 4096;

/** An object as a number for its class and its primitives, and the objects inside it. */
interface Outline {
  own: number;
  /** Each with a number for its key. */
  readonly inner: [key: number, object: object][];
}

function mix(first: number, second: number): number {
  const mixed = Math.imul(first + 1, 0x9e3779b1) ^ Math.imul(second + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

export class Fingerprints {
  /** A number for each primitive or function. A Map tells those apart just as equality does. */
  private readonly numbers = new Map<unknown, number>();
  private readonly outlines = new Map<object, Outline>();
  /** By depth. */
  private readonly known: Map<object, number>[] = [];

  constructor(private readonly holdings: HoldingsReader) {}

  /** It goes down level by level and then back up, so that no depth overflows the stack. */
  of(value: unknown, depth: number): number {
    if (!hasParts(value)) return this.numberOf(value);
    const levels: Set<object>[] = [];
    for (let level = new Set([value]); level.size > 0 && levels.length < depth;) {
      const below = this.knownAt(depth - levels.push(level));
      const next = new Set<object>();
      for (const object of level) {
        for (const [, inner] of this.outlineOf(object).inner) if (!below.has(inner)) next.add(inner);
      }
      level = next;
    }
    for (let index = levels.length - 1; index >= 0; index--) {
      const [here, below] = [this.knownAt(depth - index), this.knownAt(depth - index - 1)];
      for (const object of levels[index]!) {
        const { own, inner } = this.outlineOf(object);
        // The parts are added up, so that their order does not count.
        const sum = inner.reduce((sum, [key, part]) => (sum + mix(key, below.get(part) ?? 0)) | 0, own);
        here.set(object, sum);
      }
    }
    return this.knownAt(depth).get(value)!;
  }

  private knownAt(depth: number): Map<object, number> {
    return (this.known[depth] ??= new Map());
  }

  /** As in equality, 0 and -0 are one, and so are all NaNs. */
  private numberOf(value: unknown): number {
    if (typeof value === "number" && (value | 0) === value) return mix(value, -1);
    let number = this.numbers.get(value);
    if (number === undefined) this.numbers.set(value, (number = this.numbers.size + 1));
    return number;
  }

  private outlineOf(object: object): Outline {
    let outline = this.outlines.get(object);
    if (outline === undefined) {
      outline = quietly(() => this.draw(object)) ?? { own: 0, inner: [] };
      this.outlines.set(object, outline);
    }
    return outline;
  }

  private draw(object: object): Outline {
    const { parts, internals, fields, privateParts } = this.holdings.of(object);
    const outline: Outline = { own: this.numberOf(parts.info.name), inner: [] };
    const add = (key: unknown, value: unknown): void => {
      if (hasParts(value)) outline.inner.push([this.numberOf(key), value]);
      else outline.own = (outline.own + mix(this.numberOf(key), this.numberOf(value))) | 0;
    };
    for (const field of fields) add(field.key, rawValue(object, field));
    for (const { name, value } of privateParts) add(name, value);
    for (const [key, value] of internals ? keyedInternals(object, internals) : []) add(key, value);
    return outline;
  }
}

/** Each value under its index, or under no key where the order does not count. */
function keyedInternals(object: object, internals: Internals): [key: unknown, value: unknown][] {
  switch (internals.kind) {
    case "text":
      return [[undefined, internals.text]];
    case "wrapper":
      return [[undefined, internals.value]];
    case "array":
      return presentIndices(object as unknown[], 0).map((index) => [index, (object as unknown[])[index]]);
    case "list":
    case "set":
    case "map": {
      const isList = internals.kind === "list";
      const members: [unknown, unknown][] = [];
      for (const member of internals.kind === "map" ? internals.entries : internals.items) {
        if (members.push([isList ? members.length : undefined, member]) > MAX_MEMBERS) return isList ? members : [];
      }
      return members;
    }
    case "opaque":
      return [];
  }
}
