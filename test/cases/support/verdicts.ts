import { assertEq, assertNe } from "derive-fmt";
import { failure, gives } from "./table";

/** What the two assertions say together. Doubt fails both. */
export function verdict(left: unknown, right: unknown) {
  const [equal, unequal] = [assertEq, assertNe].map((assert) => failure(() => assert(left, right)) === "passed");
  return equal && unequal ? "both" : equal ? "equal" : unequal ? "unequal" : "doubt";
}

export const are = (expected: string, make: () => unknown[]) =>
  gives(() => verdict(...(make() as [unknown, unknown])), expected);

/** The verdicts on two values made from the same number, and from different ones. */
export const pairs = (make: (n: number) => unknown, same: string, different: string) =>
  gives(() => [verdict(make(1), make(1)), verdict(make(1), make(2))], [same, different]);

export const tellsApart = (make: (n: number) => unknown) => pairs(make, "equal", "unequal");
export const doubts = (make: (n: number) => unknown) => pairs(make, "doubt", "doubt");

/** The notes of a failed `assertEq`. */
export const notesOn = (left: unknown, right: unknown) =>
  failure(() => assertEq(left, right))
    .split("\n  note: ")
    .slice(1);

/** Only Node's engine gives private state. */
export const hasEngine = !["document", "Bun", "Deno"].some((name) => name in globalThis);
