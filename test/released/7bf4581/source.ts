// Uses the marks, specs and adapters that this commit added. emitted.js, printed.txt and printed-uncompiled.txt are what
// that commit made of it.

import { Debug, byteSize, columns, debug, derive, fmt, inspect, toPlain, type Formatter } from "derive-fmt";

enum Op {
  Add,
  Mul,
}
/** @debug.flags */
enum Perm {
  Read = 1,
  Exec = 4,
}
/** @derive(Debug) */
type UserId = string & { readonly brand: "UserId" };

@derive(Debug)
class Login {
  @debug.redact password = "hunter2";
}

/** @derive(Debug) */
type Expr = Num | { kind: "binary"; op: Op; left: Expr; right: Expr } | { kind: "sign-in"; login: Login };
interface Num {
  kind: "num";
  /** @debug.format("#04x") @debug.rename("n") */
  value: number;
  /** @debug.skip */
  span: number;
}

const num: Num = { kind: "num", value: 10, span: 0 };
const login: Login = JSON.parse('{ "password": "hunter2" }');
const all: Expr[] = [{ kind: "binary", op: Op.Mul, left: num, right: { kind: "sign-in", login } }];
const built = { [Debug]: (f: Formatter) => f.debugStruct("Built").field("op", Op.Add).finish() };
const failure = new Error("save failed", { cause: new AggregateError([new Error("a"), "b"]) });

console.log(fmt`${all}{:?} ${num}{:#?} ${"u1" as UserId}{:?} ${5 as Perm}{:?} ${built}{:?}`);
console.log(inspect(all, { width: 40 }), JSON.stringify(toPlain(all)));
console.log(
  fmt`${0.256}{:.1%} ${1234.5}{:.3g} ${byteSize(1_536_000)} ${failure}{:#} ${columns("abcdef").withEllipsis()}{:.4}`,
);
