// `@debug.style`, `@debug.rename` before a member, `@debug.structural`, and the types that a mark does not reach.

import { assertEq, fmt, inspect, toPlain } from "derive-fmt";
import { failure, gives, lie } from "./support/table";

/** @derive(Debug) @debug.style("tuple") */
type Result<T, E> =
  /** @debug.rename("Ok") */
  | { ok: true; value: T }
  /** @debug.rename("Err") */
  | { ok: false; error: E };
const results: Result<number, string>[] = [
  { ok: true, value: 1 },
  { ok: false, error: "e" },
];
const PLAIN = '[{ ok: true, value: 1 }, { ok: false, error: "e" }]';
gives(() => [fmt`${results}{:?}`, inspect(results)], ['[Ok(1), Err("e")]', '[Ok(1), Err("e")]'], [PLAIN, PLAIN]);
gives(() => fmt`${results[0]!}{:#?}`, "Ok(\n    1,\n)", "{\n    ok: true,\n    value: 1,\n}");
gives(() => JSON.stringify(toPlain(results)), '[{"ok":true,"value":1},{"ok":false,"error":"e"}]');
gives(
  () =>
    failure(() => assertEq(results[0], { ok: true, value: 2 }))
      .split("\n")
      .slice(1),
  ["  left: Ok(1)", " right: Ok(2)"],
  ["  left: { ok: true, value: 1 }", " right: { ok: true, value: 2 }"],
);

/** @derive(Debug) */
type Shape =
  | /** @debug.rename("Dot") */ Spot
  | /** @debug.style("transparent") */ { kind: "text"; text: string }
  | { kind: "none" };
interface Spot {
  kind: "spot";
  size: number;
}
gives(
  () => fmt`${lie<Shape[]>([{ kind: "spot", size: 1 }, { kind: "text", text: "a" }, { kind: "none" }])}{:?}`,
  '[Dot { size: 1 }, "a", None]',
  '[{ kind: "spot", size: 1 }, { kind: "text", text: "a" }, { kind: "none" }]',
);

// Only their order tells a tuple's fields apart, so it is that of the declaration.
/** @derive(Debug) @debug.style("tuple") */
interface Span {
  from?: number;
  to: number;
  /** @debug.skip */ file?: string;
}
const spans: Span[] = [
  { to: 2, from: 1 },
  { to: 2, file: "a" },
];
gives(() => fmt`${spans}{:?}`, "[Span(1, 2), Span(undefined, 2, ..)]", '[{ to: 2, from: 1 }, { to: 2, file: "a" }]');
gives(() => JSON.stringify(toPlain(spans[0])), '{"to":2,"from":1}');

/** @derive(Debug) @debug.structural */
interface City {
  zip: number;
  town: string | null;
}
class Place {
  zip = 1;
  town: string | null = null;
}
/** @derive(Debug) */
interface Home {
  zip: number;
  town: string | null;
}
const city = { zip: 1, town: null };
const CITY = "{ zip: 1, town: null }";
gives(
  () => [
    fmt`${lie<Readonly<City>>(city)}{:?}`,
    fmt`${lie<{ town: null | string; zip: number }>(city)}{:?}`,
    fmt`${lie<Home>(city)}{:?}`,
  ],
  [`City ${CITY}`, `City ${CITY}`, `Home ${CITY}`],
  [CITY, CITY, CITY],
);
gives(
  () =>
    fmt`${lie<[Place, Partial<City>, { zip: ReturnType<typeof JSON.parse>; town: string | null }, { zip: number; town: string }]>([city, city, city, city])}{:?}`,
  `[${CITY}, ${CITY}, ${CITY}, ${CITY}]`,
);

export const Size = { Small: 10, Large: 20 } as const;
/** @derive(Debug) @debug.structural */
export type Size = (typeof Size)[keyof typeof Size];
type Coin = 10 | 20;
gives(
  () => fmt`${lie<[10 | 20, 10 | 20 | null, 10 | 20 | 30, Coin]>([10, 20, 10, 10])}{:?}`,
  "[Size.Small, Size.Large, 10, 10]",
  "[10, 20, 10, 10]",
);

// Another union that shares a member is not the marked one.
type Either<A, B> = { right: true; value: A } | { right: false; error: B };
/** @derive(Debug) */
type Named = Either<string, string>;
/** @derive(Debug) */
type Flagged = Either<boolean, string>;
const left = { right: false, error: "e" };
const LEFT = '{ right: false, error: "e" }';
gives(
  () => [fmt`${lie<Named>(left)}{:?}`, fmt`${lie<Flagged>(left)}{:?}`, fmt`${lie<Either<number, string>>(left)}{:?}`],
  [`Named ${LEFT}`, `Flagged ${LEFT}`, LEFT],
  [LEFT, LEFT, LEFT],
);

// An instance of a generic type is the same type wherever it is written.
interface Row {
  id: number;
}
interface Page<T> {
  rows: T[];
}
/** @derive(Debug) */
type Draft = Partial<Row>;
/** @derive(Debug) */
export type Rows = Page<Row>;
gives(() => fmt`${lie<Draft>({ id: 1 })}{:?}`, "Draft { id: 1 }", "{ id: 1 }");
gives(
  () => fmt`${lie<[Partial<Row>, Page<Row>, Page<1>]>([{ id: 1 }, { rows: [] }, { rows: [] }])}{:?}`,
  "[Draft { id: 1 }, Rows { rows: [] }, { rows: [] }]",
  "[{ id: 1 }, { rows: [] }, { rows: [] }]",
);

// What one of several types skips is shown, unless all do.
/** @derive(Debug) @debug.skip("id") */
type Tidy = Readonly<Row>;
gives(() => fmt`${lie<Tidy | Row>({ id: 5 })}{:?} ${lie<Row>({ id: 5 })}{:?}`, "{ id: 5 } { id: 5 }");

// A skip on a type holds in its copies, and not in what it was itself copied from.
const stored = { name: "a", hash: "h", age: 1 };
/** @derive(Debug) @debug.skip("hash") */
type Account = Omit<typeof stored, "age">;
const account: Account = { name: "a", hash: "h" };
const [WHOLE, LESS] = ['{ name: "a", hash: "h" }', '{ name: "a", .. }'];
gives(
  () =>
    fmt`${{ ...account }}{:?} ${lie<[Readonly<Account>, Account & { more?: 1 }, Partial<Account>]>([account, account, account])}{:?}`,
  `${LESS} [${LESS}, ${LESS}, ${LESS}]`,
  `${WHOLE} [${WHOLE}, ${WHOLE}, ${WHOLE}]`,
);
gives(
  () => fmt`${[stored, { ...stored }][0]}{:?} ${{ hash: "h" }}{:?}`,
  '{ name: "a", hash: "h", age: 1 } { hash: "h" }',
);
