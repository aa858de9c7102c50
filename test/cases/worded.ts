// `@display`. Uncompiled, a value has no words, and prints its Debug.

import {
  columns,
  Display,
  fmt,
  format,
  formatArgs,
  join,
  LowerHex,
  type Displayable,
  type Formatter,
} from "derive-fmt";
import { gives, lie } from "./support/table";
import type { Token } from "./support/worded";

enum Unit {
  /** @display("kB") */ Kilo,
  /** @display("MB") */ Mega,
  Giga,
}

type Failure =
  /** @display("no user is called {name:?}") */
  | { kind: "unknown-user"; name: string }
  /** @display("at most {most:,} {unit}") */
  | { kind: "too-big"; most: number; unit: Unit }
  /** @display("gave up after {tries} tries: {last}") */
  | { kind: "gave-up"; tries: number; last: Failure };

const failure: Failure = { kind: "gave-up", tries: 3, last: { kind: "too-big", most: 1500, unit: Unit.Kilo } };
const PLAIN = '{ kind: "gave-up", tries: 3, last: { kind: "too-big", most: 1500, unit: 0 } }';
gives(() => fmt`${failure}`, "gave up after 3 tries: at most 1,500 kB", PLAIN);
gives(() => fmt`${failure}{:?}`, PLAIN.replace("unit: 0", "unit: Unit.Kilo"), PLAIN);

const nobody = lie<Failure>({ kind: "unknown-user", name: "x" });
const [WORDS, DATA] = ['no user is called "x"', '{ kind: "unknown-user", name: "x" }'];
gives(() => fmt`${nobody}{:*>24}|${nobody}{:.7}`, `***${WORDS}|no user`, `${DATA}|${DATA}`);
gives(() => format("{0} {it}", nobody, { it: nobody }), `${WORDS} ${WORDS}`, `${DATA} ${DATA}`);
gives(() => `${formatArgs`${nobody}`}`, WORDS, DATA);
gives(() => fmt`${join([nobody, nobody], "; ")}`, `${WORDS}; ${WORDS}`, `${DATA}; ${DATA}`);
gives(() => [join(new Set([nobody]), "").toString(), fmt`${join([nobody], "")}{:?}`], [WORDS, DATA], [DATA, DATA]);
gives(() => fmt`${columns(nobody).withEllipsis()}{:.8}`, "no user…", "{ kind:…");
gives(() => fmt`${{ [Display]: (f: Formatter) => f.display(nobody) }}{:>22}`, ` ${WORDS}`, DATA);
gives(() => ((value?: Failure) => fmt`${value ?? "none"}`)(), "none");
gives(() => (<T extends Failure>(value: T) => fmt`${value}`)(nobody), WORDS, DATA);
gives(() => ((value: Readonly<Failure>) => fmt`${value}`)(nobody), WORDS, DATA);
gives(() => ((value: Failure | Error) => fmt`${value}`)(new Error("down")), "down");

// The tag that it has decides, and one that fits no member gives Debug.
gives(
  () => fmt`${lie<Extract<Failure, { kind: "too-big" }>>({ kind: "too-big", most: 1, unit: 1 })}`,
  "at most 1 MB",
  '{ kind: "too-big", most: 1, unit: 1 }',
);
gives(
  () => [{ kind: "other" }, null, 7].map((value) => fmt`${lie<Failure>(value)}`),
  ['{ kind: "other" }', "null", "7"],
);

// Enums.
const units = [Unit.Kilo, Unit.Mega, Unit.Giga];
gives(
  () => units.map((unit) => fmt`${unit}{:3}|${unit}{:x}`),
  ["kB |0", "MB |1", "  2|2"],
  ["  0|0", "  1|1", "  2|2"],
);
gives(() => fmt`${join(units, ",")} ${join(units, ",")}{:b}`, "kB,MB,2 0,1,10", "0,1,2 0,1,10");
gives(() => fmt`${{ [LowerHex]: (f: Formatter) => f.display(Unit.Mega) }}{:x}`, "1");
gives(() => ((unit: Unit | number) => fmt`${unit}`)(1), "1");

export const Status = { /** @display("waiting") */ Pending: 0, /** @display("{{paid}}") */ Paid: 1 } as const;
/** @derive(Debug) */
export type Status = (typeof Status)[keyof typeof Status];
gives(() => ([0, 1] as Status[]).map((status) => fmt`${status}`), ["waiting", "{paid}"], ["0", "1"]);
gives(() => ((bit: 0 | 1) => fmt`${bit}`)(1), "1");

// A type of its own, a generic one, and a member that two unions word differently.
/** @display("{x:.1}, {y:>width$}") */
interface Point {
  x: number;
  y: number;
  width: number;
}
gives(() => fmt`${lie<Point>({ x: 1, y: 2, width: 3 })}`, "1.0,   2", "{ x: 1, y: 2, width: 3 }");

type Outcome<T> = /** @display("got {value}") */ { ok: true; value: T } | /** @display("failed") */ { ok: false };
gives(() => fmt`${lie<Outcome<Unit>>({ ok: true, value: 1 })}`, "got MB", "{ ok: true, value: 1 }");

/** @display("timed out") */
interface Timeout {
  kind: "timeout";
}
type Reading = /** @display("reading timed out") */ Timeout | /** @display("empty") */ { kind: "empty" };
type Writing = /** @display("writing timed out") */ Timeout | /** @display("full") */ { kind: "full" };
type Any = Timeout | /** @display("lost") */ { kind: "lost" };
const timeout = { kind: "timeout" };
gives(
  () => fmt`${lie<Timeout>(timeout)}; ${lie<Reading>(timeout)}; ${lie<Writing>(timeout)}; ${lie<Any>(timeout)}`,
  "timed out; reading timed out; writing timed out; timed out",
  Array(4).fill('{ kind: "timeout" }').join("; "),
);

// From another file: strings beside objects, and members that share a tag.
const tokens = lie<Token[]>([
  "eof",
  { kind: "number", radix: 16, value: 255 },
  { kind: "number", radix: 10, value: 255 },
]);
gives(() => fmt`${join(tokens.slice(0, 1), "")}`, "the end", "eof");
gives(() => tokens.slice(1).map((token) => fmt`${token}`.slice(0, 7)), ["`0xff`", "255"], ["{ kind:", "{ kind:"]);

const quoted = <T extends Displayable>(value: T) => fmt`${value}`;
gives(
  () => [quoted("a"), quoted(1n), quoted(true), quoted(new Error("b")), quoted(new URL("a:b")), quoted(join([1], ""))],
  ["a", "1", "true", "b", "a:b", "1"],
);
gives(() => quoted(new Date(NaN)), "Invalid Date");
// @ts-expect-error: an array has no Display.
gives(() => quoted([1]), "[1]");
