// A parser of sums, whose errors are a union that says its own words, as an enum does under Rust's thiserror.

import { fmt } from "derive-fmt";

enum Wanted {
  /** @display("a number") */
  Operand,
  /** @display("a plus sign") */
  Plus,
}

/** @derive(Debug) */
type ParseError =
  /** @display("expected {wanted} at column {column}, but found {found:?}") */
  | { kind: "unexpected"; wanted: Wanted; found: string; column: number }
  /** @display("the sum ends where {wanted} should follow") */
  | { kind: "ends-early"; wanted: Wanted }
  /** @display("{value:,} is more than {most:,}") */
  | { kind: "too-large"; value: number; most: number };

/** @derive(Debug) @debug.style("tuple") */
type Result<T, E> =
  /** @debug.rename("Ok") */
  | { ok: true; value: T }
  /** @debug.rename("Err") */
  | { ok: false; error: E };

const MOST = 1_000_000;

function sumOf(text: string): Result<number, ParseError> {
  const failing = (error: ParseError) => ({ ok: false, error }) as const;
  let [sum, wanted] = [0, Wanted.Operand];
  for (const { 0: found, index } of text.matchAll(/\d+|\S/g)) {
    const isWanted = wanted === Wanted.Plus ? found === "+" : /\d/.test(found);
    if (!isWanted) return failing({ kind: "unexpected", wanted, found, column: index + 1 });
    if (wanted === Wanted.Operand) sum += Number(found);
    if (sum > MOST) return failing({ kind: "too-large", value: sum, most: MOST });
    wanted = wanted === Wanted.Plus ? Wanted.Operand : Wanted.Plus;
  }
  return wanted === Wanted.Plus ? { ok: true, value: sum } : failing({ kind: "ends-early", wanted });
}

for (const text of ["1 + 2", "1 * 2", "1 +", "999999 + 2"]) {
  const result = sumOf(text);
  console.log(fmt`${text}{:<10}  ${result}{:?}`);
  if (!result.ok) console.log(fmt`${""}{:10}  error: ${result.error}`);
}
