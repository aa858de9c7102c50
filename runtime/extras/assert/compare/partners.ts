// Finds, for each member of one collection, an equal member of another, without trying them all.
//
// The candidates are sorted into groups by a shallow fingerprint. Where a candidate of the right group turns out
// unequal, the difference lies deeper, and that group alone is sorted again by a fingerprint of twice the depth.

import type { Fingerprints } from "./fingerprints.js";

const FIRST_DEPTH = 2;

interface Group {
  /** The indices that are left, the last first. */
  readonly indices: number[];
  /** The depth of the fingerprint that they share. */
  readonly depth: number;
  subgroups?: Map<number, Group>;
}

/** What has the two sides compared. */
interface Judge {
  readonly fingerprints: Fingerprints;
  /** How many pairs of objects it has looked at. */
  readonly work: number;
}

export class Partners {
  private readonly all: Group;

  constructor(
    private readonly candidates: readonly unknown[],
    private readonly judge: Judge,
  ) {
    this.all = { indices: [...candidates.keys()].reverse(), depth: 0 };
    if (candidates.length > 1) this.split(this.all);
  }

  /** The first index that is left, may be equal to the value, and fits. At most `maxTries` of one group are tried. */
  take(value: unknown, fits: (index: number) => boolean, maxTries = Infinity): number | undefined {
    let group: Group | undefined = this.all;
    for (let tries = 0; group !== undefined;) {
      if (group.subgroups !== undefined) {
        group = group.subgroups.get(this.judge.fingerprints.of(value, depthBelow(group)));
        tries = 0;
        continue;
      }
      const place = group.indices.length - 1 - tries;
      if (place < 0 || tries++ >= maxTries) return undefined;
      const workBefore = this.judge.work;
      if (fits(group.indices[place]!)) return group.indices.splice(place, 1)[0];
      // A difference lies no deeper than the number of objects that it took to find it.
      if (place > 0 && this.judge.work - workBefore > group.depth) this.split(group);
    }
    return undefined;
  }

  private split(group: Group): void {
    const depth = depthBelow(group);
    const subgroups = (group.subgroups = new Map<number, Group>());
    for (const index of group.indices) {
      const fingerprint = this.judge.fingerprints.of(this.candidates[index], depth);
      if (!subgroups.get(fingerprint)?.indices.push(index)) subgroups.set(fingerprint, { indices: [index], depth });
    }
  }
}

function depthBelow({ depth }: Group): number {
  return Math.max(FIRST_DEPTH, 2 * depth);
}
