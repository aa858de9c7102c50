// Takes two lists, and says which of their elements are equal, changed, removed or added.

/** A stretch of both lists, from these indices on. Where `isEqual` is false, either count may be 0. */
export interface Run {
  readonly isEqual: boolean;
  readonly left: number;
  readonly right: number;
  leftCount: number;
  rightCount: number;
}

type AreEqual = (leftIndex: number, rightIndex: number) => boolean;

// The search for the fewest edits may compare so many pairs. Past that, elements are compared by position.
const WORK_PER_ELEMENT = 2;
const WORK_FOR_ANY_LIST = 4096;

class Runs {
  readonly list: Run[] = [];
  private left = 0;
  private right = 0;

  add(isEqual: boolean, leftCount: number, rightCount: number): void {
    if (leftCount + rightCount === 0) return;
    const last = this.list.at(-1);
    if (last?.isEqual === isEqual) {
      last.leftCount += leftCount;
      last.rightCount += rightCount;
    } else this.list.push({ isEqual, left: this.left, right: this.right, leftCount, rightCount });
    this.left += leftCount;
    this.right += rightCount;
  }
}

/** One element removed or added, and then so many equal ones. */
interface Edit {
  readonly isAdded: boolean;
  readonly equalCount: number;
}

const UNREACHED = -2;

/**
 * Myers' search for the fewest edits. Undefined if it takes more than `maxEdits`, or too much work.
 *
 * A round is for one number of edits. Its entry for so many removals, the other edits being additions, is how far those
 * edits can get in the left list.
 */
function fewestEdits(leftCount: number, rightCount: number, areEqual: AreEqual, maxEdits: number): Edit[] | undefined {
  let work = WORK_PER_ELEMENT * (leftCount + rightCount) + WORK_FOR_ANY_LIST;
  const rounds = [Int32Array.of(0)];
  for (let edits = 1; edits <= maxEdits && work > 0; edits++) {
    const round = new Int32Array(edits + 1).fill(UNREACHED);
    const earlier = rounds[edits - 1]!;
    rounds.push(round);
    for (let removals = 0; removals <= edits; removals++) {
      const start = Math.max(earlier[removals] ?? UNREACHED, (earlier[removals - 1] ?? UNREACHED) + 1);
      const rightAhead = edits - 2 * removals;
      if (start < 0 || start > leftCount || start + rightAhead > rightCount) continue;
      let end = start;
      while (end < leftCount && end + rightAhead < rightCount && areEqual(end, end + rightAhead)) end++;
      round[removals] = end;
      work -= end - start;
      if (end === leftCount && end + rightAhead === rightCount) return editsUpTo(rounds, removals);
    }
    work -= edits;
  }
  return undefined;
}

/** Follows the rounds back from an entry of the last. */
function editsUpTo(rounds: readonly Int32Array[], removals: number): Edit[] {
  const edits: Edit[] = [];
  for (let count = rounds.length - 1; count > 0; count--) {
    const earlier = rounds[count - 1]!;
    const [byAdding, byRemoving] = [earlier[removals] ?? UNREACHED, (earlier[removals - 1] ?? UNREACHED) + 1];
    const isAdded = byAdding >= byRemoving;
    edits.push({ isAdded, equalCount: rounds[count]![removals]! - Math.max(byAdding, byRemoving) });
    if (!isAdded) removals--;
  }
  return edits.reverse();
}

export function align(leftCount: number, rightCount: number, areEqual: AreEqual): Run[] {
  const shorter = Math.min(leftCount, rightCount);
  let head = 0;
  while (head < shorter && areEqual(head, head)) head++;
  let tail = 0;
  while (tail < shorter - head && areEqual(leftCount - 1 - tail, rightCount - 1 - tail)) tail++;

  const runs = new Runs();
  runs.add(true, head, head);
  alignMiddle(runs, leftCount - head - tail, rightCount - head - tail, (left, right) =>
    areEqual(head + left, head + right),
  );
  runs.add(true, tail, tail);
  return runs.list;
}

/** The two stretches differ at their first element. */
function alignMiddle(runs: Runs, leftCount: number, rightCount: number, areEqual: AreEqual): void {
  const byPosition = Array.from(
    { length: Math.min(leftCount, rightCount) },
    (_, index) => index > 0 && areEqual(index, index),
  );
  // Comparing by position reads best, so the search only counts if it finds fewer edits.
  const editsByPosition = leftCount + rightCount - 2 * byPosition.filter(Boolean).length;
  const edits = byPosition.length === 0 ? undefined : fewestEdits(leftCount, rightCount, areEqual, editsByPosition - 1);
  if (edits === undefined) {
    for (const isEqual of byPosition) runs.add(isEqual, 1, 1);
    return runs.add(false, leftCount - byPosition.length, rightCount - byPosition.length);
  }
  for (const { isAdded, equalCount } of edits) {
    runs.add(false, isAdded ? 0 : 1, isAdded ? 1 : 0);
    runs.add(true, equalCount, equalCount);
  }
}
