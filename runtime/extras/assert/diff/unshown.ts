// Takes two unequal objects of one class that print alike, and names the parts that differ though Debug leaves them out.

import type { Key } from "../../../shared/record.js";
import { accountOf } from "../../../value/account.js";
import { rawValue } from "../../../value/field.js";
import { looksAt, take } from "../compare/authors-view.js";
import type { Comparison } from "../compare/comparison.js";
import { hasParts, sharedUnlistedKeys, type Holdings } from "../compare/holdings.js";
import type { Ignored } from "../compare/ignored.js";
import { nameOf } from "../compare/notes.js";
import type { PrivatePart } from "../compare/private-state.js";
import { oneLineOf } from "./value-text.js";
import { stepTo, type Part } from "./views.js";

export interface Difference {
  /** Where it lies, from the object on. */
  readonly step: string;
  readonly note: string;
}

const MAX_VALUE_LENGTH = 60;
const REMEDY = "if that does not matter, compare the parts that do";

export function unshownDifferences(left: Part, right: Part, comparison: Comparison): Difference[] {
  if (!hasParts(left.value) || !hasParts(right.value)) return [];
  const [first, second] = [comparison.holdings.of(left.value), comparison.holdings.of(right.value)];
  const differences: Difference[] = [];
  /** The comparison may know a cause that lies further in, such as a Blob. */
  const compare = (step: string, note: string, values: readonly unknown[]): void => {
    const verdict = comparison.compare(values[0], values[1]);
    if (verdict.kind === "unequal") differences.push({ step, note: verdict.note ?? note });
  };
  comparison.assuming(left.value, right.value, () => {
    const unshown = `a property that Debug does not show differs; ${REMEDY}`;
    for (const key of comparison.holdings.counted(first.parts, [...publicKeysOf(first, second)])) {
      const isOnOneSide = first.keys.includes(key) !== second.keys.includes(key);
      const values = [first, second].map(({ parts }) => rawValue(parts.object, parts.field(key)));
      compare(stepTo(key), unshown, isOnOneSide ? [true, false] : values);
    }
    for (const [part, other] of pairedByName(first.privateParts, second.privateParts)) {
      const { name } = (part ?? other)!;
      const note = privateNote(name, first, comparison.ignored, part, other);
      if (name !== "")
        compare(name.startsWith("#") ? stepTo(name) : "", note, [part && [part.value], other && [other.value]]);
    }
    for (const look of looksAt(first.parts, second.parts, first.isBlank, comparison.ignored)) {
      const values = look.key === undefined ? [] : [take(look, first.parts), take(look, second.parts)];
      if (look.key !== undefined) compare(stepTo(look.key), unshown, values);
    }
  });
  // A compiled class's private field is also found by the engine, and as a WeakMap where it was lowered.
  return differences.filter(({ step }, index) => differences.findIndex((each) => each.step === step) === index);
}

function publicKeysOf(first: Holdings, second: Holdings): Set<Key> {
  const keys = [...first.fields, ...second.fields].map(({ key }) => key);
  return new Set([...keys, ...sharedUnlistedKeys(first.parts, first.keys, second.parts.object)]);
}

/** A WeakMap may have an entry for one side only. */
function pairedByName(left: readonly PrivatePart[], right: readonly PrivatePart[]): (PrivatePart | undefined)[][] {
  const unpaired = [...right];
  const pairs = left.map((part) => {
    const index = unpaired.findIndex(({ name }) => name === part.name);
    return [part, index < 0 ? undefined : unpaired.splice(index, 1)[0]];
  });
  return [...pairs, ...unpaired.map((part) => [undefined, part])];
}

function privateNote(
  name: string,
  { parts }: Holdings,
  ignored: Ignored,
  left?: PrivatePart,
  right?: PrivatePart,
): string {
  if (!name.startsWith("#")) return `what ${nameOf(parts.info)} keeps in the WeakMap \`${name}\` differs; ${REMEDY}`;
  // A hand-written Debug may be there to hide the value.
  const mayShow = accountOf(parts.object, undefined).kind === "contents";
  const [first, second] = [left, right].map(
    (part) => part?.shown && oneLineOf({ value: part.value, shape: part.shown.shape }, ignored, MAX_VALUE_LENGTH),
  );
  const isShown = mayShow && first !== undefined && second !== undefined && first !== second;
  return isShown
    ? `a private field differs: left has ${first}, and right has ${second}`
    : `a private field differs; ${REMEDY}`;
}
