// What the tag of a union settles, and what stays hidden in it.

import { Debug, assertEq, debug, derive, fmt, toPlain } from "derive-fmt";
import { Op, type Expr, type Num } from "./support/syntax";
import { failure, gives, lie } from "./support/table";

@derive(Debug)
class Login {
  @debug.redact password = "";
}
const login = lie<Login>({ password: "hunter2" });
const [HIDDEN, SHOWN] = ["{ password: <redacted> }", '{ password: "hunter2" }'];

// Siblings are no nesting, however many they are.
interface Msg<Kind, Body> {
  kind: Kind;
  body: Body;
}
type Plain<Kinds> = Kinds extends string ? Msg<Kinds, Op> : never;
/** @derive(Debug) */
type Wire = Plain<"a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j"> | Msg<"login", Login>;
gives(
  () => fmt`${lie<Wire>({ kind: "login", body: login })}{:?} ${lie<Wire>({ kind: "j", body: 1 })}{:?}`,
  `Login { body: ${HIDDEN} } J { body: Op.Mul }`,
  `{ kind: "login", body: ${SHOWN} } { kind: "j", body: 1 }`,
);
gives(() => fmt`${lie<Msg<"a", string>>({ kind: "a", body: "" })}{:?}`, '{ kind: "a", body: "" }');
// No argument of these instances tells what the last one holds.
type Bodies = Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8, number> & { 9: Login };
interface Slot<Index extends keyof Bodies> {
  body: Bodies[Index];
}
type Slots = [Slot<0>, Slot<1>, Slot<2>, Slot<3>, Slot<4>, Slot<5>, Slot<6>, Slot<7>, Slot<8>, Slot<9>];
gives(
  () =>
    fmt`${lie<Record<string, Slots> | { other: unknown }>({ other: Array(10).fill({ body: login }) })}{:?}`.endsWith(
      `${HIDDEN} }] }`,
    ),
  true,
  false,
);

// What is typed by its items alone
gives(
  () =>
    fmt`${lie<Iterable<Login>>([login])}{:?} ${lie<Iterable<Login>>(new Set([login]))}{:?} ${lie<ArrayLike<Login>>([login])}{:?} ${lie<Iterable<[string, Login]>>(new Map([["a", login]]))}{:?}`,
  `[${HIDDEN}] Set {${HIDDEN}} [${HIDDEN}] Map {"a": ${HIDDEN}}`,
  `[${SHOWN}] Set {${SHOWN}} [${SHOWN}] Map {"a": ${SHOWN}}`,
);

// Narrowing that is out of date
/** @derive(Debug) */
type State<Job> = { kind: "idle" } | { kind: "busy"; job: Job };
class Machine {
  state: State<Op> = { kind: "idle" };
  unmarked: { kind: "out" } | { kind: "in"; login: Login } = { kind: "out" };
  start(): void {
    this.state = { kind: "busy", job: Op.Mul };
    this.unmarked = { kind: "in", login };
  }
  print(): string | false {
    if (this.state.kind !== "idle" || this.unmarked.kind !== "out") return false;
    this.start();
    return fmt`${this.state}{:?} ${{ now: this.state }}{:?} ${[this.state]}{:?} ${this.unmarked}{:?}`;
  }
}
const BUSY = '{ kind: "busy", job: 1 }';
gives(
  () => new Machine().print(),
  `Busy { job: Op.Mul } { now: Busy { job: Op.Mul } } [Busy { job: 1 }] { kind: "in", login: ${HIDDEN} }`,
  `${BUSY} { now: ${BUSY} } [${BUSY}] { kind: "in", login: ${SHOWN} }`,
);
gives(
  () => fmt`${lie<Readonly<Num>>({ kind: "end-of-input" })}{:?} ${lie<Num>({ kind: "other", span: 1 })}{:?}`,
  'EndOfInput { kind: "other", .. }',
  '{ kind: "end-of-input" } { kind: "other", span: 1 }',
);

// Tags that would give one name
interface Size {
  by: "bytes";
}
/** @derive(Debug) */
type Sort = { by: "date" } | { by: "-date" } | { by: "C" | "C++" } | { by: "name" } | { by: "size" } | Size;
const sorts = ["date", "-date", "C++", "name", "size", "bytes"].map((by) => lie<Sort>({ by }));
gives(
  () => fmt`${sorts}{:?}`,
  '[Sort { by: "date" }, Sort { by: "-date" }, Sort { by: "C++" }, Name, Sort { by: "size" }, Size]',
  '[{ by: "date" }, { by: "-date" }, { by: "C++" }, { by: "name" }, { by: "size" }, { by: "bytes" }]',
);

// Tags that are no literals
/** @derive(Debug) */
type OneOf = { case: "op"; value: Op } | { case: "count"; value: number } | { case: undefined; value?: undefined };
type Unmarked = { kind: "n"; value: number } | { kind?: undefined; value: Op } | { kind: null; value: string };
gives(
  () => fmt`${lie<OneOf[]>([{ case: "op", value: 1 }, { case: "count", value: 1 }, { case: undefined }, {}])}{:?}`,
  "[Op { value: Op.Mul }, Count { value: 1 }, OneOf { case: undefined }, OneOf]",
  '[{ case: "op", value: 1 }, { case: "count", value: 1 }, { case: undefined }, {}]',
);
gives(
  () => fmt`${lie<Unmarked[]>([{ kind: "n", value: 1 }, { value: 1 }, { kind: null, value: 1 }])}{:?}`,
  '[{ kind: "n", value: 1 }, { value: Op.Mul }, { kind: null, value: 1 }]',
  '[{ kind: "n", value: 1 }, { value: 1 }, { kind: null, value: 1 }]',
);
gives(() => fmt`${lie<OneOf | Map<1, Login>>(new Map([[1, login]]))}{:?}`, `Map {1: ${HIDDEN}}`, `Map {1: ${SHOWN}}`);
// A getter is not run, and is no absent tag.
gives(
  () => fmt`${lie<OneOf>(Object.defineProperty({}, "case", { get: () => "op", enumerable: true }))}{:?}`,
  "{ case: <getter> }",
);
// Where every tag is optional, the static type says more than an absent one.
/** @derive(Debug) */
export type Found = Person | Place;
interface Person {
  __typename?: "Person";
}
interface Place {
  __typename?: "Place";
}
gives(
  () => fmt`${lie<Person>({})}{:?} ${lie<Person>({ __typename: "Place" })}{:?}`,
  "Person Place",
  '{} { __typename: "Place" }',
);

// What one member hides costs another no name.
/** @derive(Debug) */
interface Point {
  x: number;
}
/** @derive(Debug) */
type Event = { kind: "move"; body: Point } | { kind: "login"; body: { user: Login } };
gives(
  () => fmt`${lie<Event>({ kind: "move", body: { x: 1, user: login } })}{:?}`,
  `Move { body: Point { x: 1, user: ${HIDDEN} } }`,
  `{ kind: "move", body: { x: 1, user: ${SHOWN} } }`,
);

// A property that is declared again
/** @derive(Debug) */
interface Draft {
  /** @debug.skip */
  body?: string;
}
/** @derive(Debug) */
interface Saved extends Draft {
  body: string;
}
interface Checked extends Login {
  password: "hunter2";
}
gives(
  () => fmt`${lie<Saved>({ body: "b" })}{:?} ${lie<Partial<Saved>>({ body: "b" })}{:?} ${lie<Checked>(login)}{:?}`,
  `Saved { .. } { .. } ${HIDDEN}`,
  `{ body: "b" } { body: "b" } ${SHOWN}`,
);

// A rename to a name that is taken loses no value.
/** @derive(Debug) */
interface Row {
  /** @debug.rename("id") */
  rowId: number;
}
@derive(Debug, { rename: { first: "same", second: "same" } })
class Twice {
  first = 1;
  second = 2;
}
gives(
  () => toPlain([lie<Row>({ rowId: 1, id: 2 }), new Twice()]),
  [
    { rowId: 1, id: 2 },
    { same: 1, "same (2)": 2 },
  ],
);

// A diff is well-formed.
const deep = (depth: number): Expr =>
  depth === 0 ? { kind: "end-of-input" } : { kind: "binary", op: Op.Add, left: deep(depth - 1), right: deep(0) };
const isBalanced = (text: string): boolean => text.split(/[{[]/).length === text.split(/[}\]]/).length;
gives(
  () => /^- +EndOfInput,\n\+ +Binary \{/m.test(failure(() => assertEq([deep(3), deep(0)], [deep(3), deep(1)]))),
  true,
  false,
);
gives(() => isBalanced(failure(() => assertEq([deep(9), 1], [deep(9), deep(40)]))), true);
