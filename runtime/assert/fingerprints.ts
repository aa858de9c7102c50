// Equal values have the same fingerprint, and unequal ones mostly do not. So a member of a set need not be compared
// with every member of another.

import { infoOf } from "../value/class-info.js";
import { rawValue } from "../value/field.js";
import type { Entry, Internals } from "../value/kinds.js";
import { quietly } from "../value/reflect.js";
import { stateKeysOf, wholeInternalsOf } from "../value/state.js";

/** Objects below this many levels all count alike. That also ends a cycle. */
const DEPTH = 4;
/** Of a collection that is no array, only so many members count, since its iterator may never end. */
const MAX_MEMBERS = 64;

function mix(first: number, second: number): number {
  const mixed = Math.imul(first + 1, 0x9e3779b1) ^ Math.imul(second + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

/** By its whole part and the start of its fraction. As in equality, 0 and -0 are one, and so are all NaNs. */
function ofNumber(value: number): number {
  return mix(value | 0, ((value % 1) * 2 ** 31) | 0);
}

export class Fingerprints {
  /** A number for each primitive or function. A Map tells those apart just as equality does. */
  private readonly numbers = new Map<unknown, number>();
  /** By the levels that are left. Only the objects inside a member are kept, since those may be shared. */
  private readonly known: Map<object, number>[] = [];

  of(value: unknown, depth = DEPTH): number {
    if (typeof value === "number") return ofNumber(value);
    if (typeof value !== "object" || value === null) return this.numberOf(value);
    if (depth === 0) return 0;
    if (depth === DEPTH) return quietly(() => this.ofObject(value, depth - 1)) ?? 0;
    const known = (this.known[depth] ??= new Map());
    if (!known.has(value)) known.set(value, quietly(() => this.ofObject(value, depth - 1)) ?? 0);
    return known.get(value)!;
  }

  ofEntry([key, value]: Entry): number {
    return mix(this.of(key), this.of(value));
  }

  private numberOf(value: unknown): number {
    let number = this.numbers.get(value);
    if (number === undefined) this.numbers.set(value, (number = this.numbers.size + 1));
    return number;
  }

  /** The parts are added up, so that their order does not count. */
  private ofObject(object: object, depth: number): number {
    const info = infoOf(object);
    const internals = wholeInternalsOf(object, info);
    let sum = mix(this.numberOf(info.name), internals ? this.ofInternals(internals, depth) : 0);
    for (const key of stateKeysOf(object, info, internals)) {
      sum = (sum + mix(this.numberOf(key), this.of(Reflect.get(object, key), depth))) | 0;
    }
    for (const field of info.fields.privateFields) sum = mix(sum, this.of(rawValue(object, field), depth));
    return sum;
  }

  private ofInternals(internals: Internals, depth: number): number {
    switch (internals.kind) {
      case "text":
        return this.numberOf(internals.text);
      case "wrapper":
        return this.of(internals.value, depth);
      case "list":
      case "set":
      case "map": {
        let sum = 0;
        let count = 0;
        for (const member of internals.kind === "map" ? internals.entries : internals.items) {
          if (++count > MAX_MEMBERS) return internals.kind === "list" ? sum : 0;
          sum = (sum + mix(internals.kind === "list" ? count : 0, this.of(member, depth))) | 0;
        }
        return sum;
      }
      case "array":
      case "opaque":
        return 0;
    }
  }
}

/** The indices of some values, from which each can be taken once as the partner of another value. */
export class Partners<Value> {
  /** By fingerprint, the last index first. */
  private readonly groups = new Map<number, number[]>();

  constructor(
    values: readonly Value[],
    private readonly fingerprintOf: (value: Value) => number,
  ) {
    for (let index = values.length - 1; index >= 0; index--) {
      const fingerprint = fingerprintOf(values[index]!);
      if (!this.groups.get(fingerprint)?.push(index)) this.groups.set(fingerprint, [index]);
    }
  }

  /** The first index that is left, may be equal to the value, and fits. At most `maxTries` are tried. */
  take(value: Value, fits: (index: number) => boolean, maxTries = Infinity): number | undefined {
    const group = this.groups.get(this.fingerprintOf(value)) ?? [];
    for (let place = group.length - 1; place >= Math.max(0, group.length - maxTries); place--) {
      if (fits(group[place]!)) return group.splice(place, 1)[0];
    }
    return undefined;
  }
}
