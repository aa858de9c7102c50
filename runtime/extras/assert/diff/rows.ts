// Takes the views of two objects, and pairs up their parts.

import { isObject, quietly } from "../../../value/reflect.js";
import type { Comparison } from "../compare/comparison.js";
import { Partners } from "../compare/partners.js";
import { align, type Run } from "./align.js";
import { oneLineOf } from "./value-text.js";
import type { Compound, Member, Part } from "./views.js";

/** One part of each side, or of one side only. */
export interface Pair {
  readonly label: string;
  readonly step: string;
  readonly left: Part | undefined;
  readonly right: Part | undefined;
}

/** Some pairs that are all equal, or all not. Most are never shown, so each is only made when it is asked for. */
export interface Rows {
  readonly isEqual: boolean;
  readonly count: number;
  pairAt(index: number): Pair;
}

type Kind<Name extends Compound["kind"]> = Compound & { readonly kind: Name };
type AreEqual = (left: unknown, right: unknown) => boolean;

/** A changed stretch up to this long is searched for the elements that belong together. */
const MAX_SEARCHED = 16;
/** Members of a set that look alike at first sight are tried against each other so often, on average. */
const TRIES_PER_MEMBER = 4;
const TRIES_FOR_ANY_SET = 1024;
const MAX_KEY_LENGTH = 60;

/** Joins neighbours that are both equal, or both not. */
function grouped(count: number, isEqualAt: (index: number) => boolean, pairAt: (index: number) => Pair): Rows[] {
  const verdicts = Array.from({ length: count }, (_, index) => isEqualAt(index));
  const starts = [...verdicts.keys()].filter((index) => verdicts[index] !== verdicts[index - 1]);
  return starts.map((start, place) => ({
    isEqual: verdicts[start]!,
    count: (starts[place + 1] ?? count) - start,
    pairAt: (index) => pairAt(start + index),
  }));
}

function areEqualParts(left: Part | undefined, right: Part | undefined, areEqual: AreEqual): boolean {
  return left !== undefined && right !== undefined && areEqual(left.value, right.value);
}

export function memberRows(leftView: Kind<"members">, rightView: Kind<"members">, areEqual: AreEqual): Rows[] {
  // What one side skips is skipped on both.
  const left = leftView.members.filter(({ id }) => !rightView.skips?.(id));
  const right = rightView.members.filter(({ id }) => !leftView.skips?.(id));
  const unmatched = new Map<unknown, Member[]>();
  for (const member of [...right].reverse()) {
    if (!unmatched.has(member.id)) unmatched.set(member.id, []);
    unmatched.get(member.id)!.push(member);
  }
  const sides: [Member | undefined, Member | undefined][] = left.map((member) => [
    member,
    unmatched.get(member.id)?.pop(),
  ]);
  const matched = new Set(sides.map(([, partner]) => partner));
  for (const member of right) if (!matched.has(member)) sides.push([undefined, member]);
  return grouped(
    sides.length,
    (index) => areEqualParts(...sides[index]!, areEqual),
    (index) => {
      const [first, second] = sides[index]!;
      const { label, step } = (first ?? second)!;
      return { label, step, left: first, right: second };
    },
  );
}

/** An object's first field mostly names it. */
function nameOf(value: unknown): unknown {
  return isObject(value)
    ? quietly(() => Object.values(Object.getOwnPropertyDescriptors(value))[0]?.value as unknown)
    : undefined;
}

/** The indices of a changed stretch, side by side. Where one side is longer, objects are paired by their first fields. */
function pairIndices(
  { left, right, leftCount, rightCount }: Run,
  lists: readonly (readonly unknown[])[],
): (number | undefined)[][] | undefined {
  if (leftCount === rightCount || Math.max(leftCount, rightCount) > MAX_SEARCHED) return undefined;
  const [leftNames, rightNames] = [
    lists[0]!.slice(left, left + leftCount).map(nameOf),
    lists[1]!.slice(right, right + rightCount).map(nameOf),
  ];
  const pairs: (number | undefined)[][] = [];
  let next = 0;
  const addUpTo = (end: number): void => {
    for (; next < end; next++) pairs.push([undefined, right + next]);
  };
  leftNames.forEach((name, index) => {
    const partner = name === undefined ? -1 : rightNames.indexOf(name, next);
    addUpTo(partner);
    pairs.push([left + index, partner < 0 ? undefined : right + next++]);
  });
  const hasPartners = next > 0;
  addUpTo(rightCount);
  return hasPartners ? pairs : undefined;
}

export function listRows(left: Kind<"list" | "set">, right: Kind<"list" | "set">, areEqual: AreEqual): Rows[] {
  const runs = align(left.items.length, right.items.length, (first, second) =>
    areEqual(left.items[first], right.items[second]),
  );
  return runs.map((run) => {
    const paired = run.isEqual ? undefined : pairIndices(run, [left.items, right.items]);
    return {
      isEqual: run.isEqual,
      count: paired?.length ?? Math.max(run.leftCount, run.rightCount),
      pairAt(index) {
        const [first, second] = paired?.[index] ?? [
          index < run.leftCount ? run.left + index : undefined,
          index < run.rightCount ? run.right + index : undefined,
        ];
        return { label: "", step: `[${first ?? second}]`, left: itemAt(left, first), right: itemAt(right, second) };
      },
    };
  });
}

function itemAt(list: Kind<"list" | "set">, index: number | undefined): Part | undefined {
  return index === undefined ? undefined : { value: list.items[index], shape: list.shapeAt(index) };
}

/** For each left value its equal on the right, if it has one; then the right values that are left over. */
function findPartners(
  left: readonly unknown[],
  right: readonly unknown[],
  comparison: Comparison,
): [left: number | undefined, right: number | undefined][] {
  const partners = new Partners(right, comparison);
  let tries = TRIES_PER_MEMBER * left.length + TRIES_FOR_ANY_SET;
  const pairs: [number | undefined, number | undefined][] = left.map((value, index) => {
    // Once the tries are spent, only the likeliest partner is tried.
    const most = Math.max(1, tries);
    const fits = (other: number): boolean => (tries--, comparison.compare(value, right[other]).kind !== "unequal");
    return [index, partners.take(value, fits, most)];
  });
  const taken = new Set(pairs.map(([, partner]) => partner));
  for (const index of right.keys()) if (!taken.has(index)) pairs.push([undefined, index]);
  return pairs;
}

export function setRows(left: Kind<"list" | "set">, right: Kind<"list" | "set">, comparison: Comparison): Rows[] {
  const pairs = findPartners(left.items, right.items, comparison);
  const equal = pairs.filter(([first, second]) => first !== undefined && second !== undefined);
  let changed = pairs.filter(([first, second]) => first === undefined || second === undefined);
  // One member gone and one come is most likely one that has changed.
  if (changed.length === 2 && changed[0]![0] !== undefined && changed[1]![1] !== undefined)
    changed = [[changed[0]![0], changed[1]![1]]];
  const ordered = [...equal, ...changed];
  return grouped(
    ordered.length,
    (index) => index < equal.length,
    (index) => ({
      label: "",
      step: "",
      left: itemAt(left, ordered[index]![0]),
      right: itemAt(right, ordered[index]![1]),
    }),
  );
}

export function mapRows(left: Kind<"map">, right: Kind<"map">, comparison: Comparison, areEqual: AreEqual): Rows[] {
  const keysOf = ({ entries }: Kind<"map">): unknown[] => entries.map(([key]) => key.value);
  const sides = findPartners(keysOf(left), keysOf(right), comparison).map(
    ([first, second]) => [left.entries[first ?? -1], right.entries[second ?? -1]] as const,
  );
  return grouped(
    sides.length,
    (index) => areEqualParts(sides[index]![0]?.[1], sides[index]![1]?.[1], areEqual),
    (index) => {
      const [first, second] = sides[index]!;
      const texts = [first, second].flatMap((entry) =>
        entry ? oneLineOf(entry[0], comparison.ignored, MAX_KEY_LENGTH) : [],
      );
      // The two keys are equal, so if their texts are not, one side's type may hide what the other's shows.
      const key =
        first?.[0].shape === second?.[0].shape || texts.every((text) => text === texts[0]) ? texts[0]! : "<key>";
      return { label: `${key}: `, step: `.get(${key})`, left: first?.[1], right: second?.[1] };
    },
  );
}
