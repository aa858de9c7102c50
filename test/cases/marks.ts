// Types that derive, and what a discriminant settles without a mark. Uncompiled, all of it is plain data.

import { Debug, assertEq, debug, derive, fmt, inspect, join, toPlain, type Formatter } from "derive-fmt";
import { Op, Perm, type Expr, type Num, type UserId } from "./support/syntax";
import { failure, gives, lie } from "./support/table";

const num = (value: number): Num => ({ kind: "num", value, span: [0, 1] });
const NUM = '{ kind: "num", value: 1, span: [0, 1] }';
const tree = (value = 1): Expr => ({ kind: "binary", op: Op.Add, left: num(value), right: { kind: "end-of-input" } });
const TREE = "Binary { op: Op.Add, left: Num { value: 1, .. }, right: EndOfInput }";
const PLAIN_TREE = `{ kind: "binary", op: 0, left: ${NUM}, right: { kind: "end-of-input" } }`;

// Unions
gives(() => fmt`${tree()}{:?}`, TREE, PLAIN_TREE);
gives(() => inspect(tree(), { width: 200 }), TREE, PLAIN_TREE);
gives(
  () => fmt`${lie<Expr[]>([{ kind: "num", value: 1, span: 0 }, { kind: "end-of-input" }])}{:#?}`,
  "[\n    Num {\n        value: 1,\n        ..\n    },\n    EndOfInput,\n]",
  '[\n    {\n        kind: "num",\n        value: 1,\n        span: 0,\n    },\n    {\n        kind: "end-of-input",\n    },\n]',
);
// A spec for the numbers inside takes the general path.
gives(() => fmt`${tree()}{:?x}`, TREE, PLAIN_TREE);
gives(
  () => fmt`${num(1)}{:?} ${lie<Expr | undefined>(num(1))}{:?} ${lie<Readonly<Num>>(num(1))}{:?} ${{ ...num(1) }}{:?}`,
  Array(4).fill("Num { value: 1, .. }").join(" "),
  Array(4).fill(NUM).join(" "),
);
gives(
  () => fmt`${new Map([["a", [lie<Expr>(num(1))]]])}{:?} ${join([lie<Expr>(num(1))], "")}{:?}`,
  'Map {"a": [Num { value: 1, .. }]} Num { value: 1, .. }',
  `Map {"a": [${NUM}]} ${NUM}`,
);
gives(
  () => fmt`${lie<Expr>({ kind: "other", op: 1, span: 0, left: num(1) })}{:?}`,
  '{ kind: "other", op: 1, left: { kind: "num", value: 1, .. }, .. }',
  `{ kind: "other", op: 1, span: 0, left: ${NUM} }`,
);
class Node {
  kind = "num";
  value = 1;
}
gives(() => fmt`${lie<Expr>(new Node())}{:?}`, "Num { value: 1 }", 'Node { kind: "num", value: 1 }');
gives(
  () => toPlain(tree()),
  { kind: "binary", op: "Op.Add", left: { kind: "num", value: 1 }, right: { kind: "end-of-input" } },
  { kind: "binary", op: 0, left: { kind: "num", value: 1, span: [0, 1] }, right: { kind: "end-of-input" } },
);

// The names of members
enum Step {
  GoLeft,
  Stop,
}
/** @derive(Clone, Debug) */
type Move = { step: Step.GoLeft; by: number } | { step: Step.Stop };
/** @derive(Debug) */
type Outcome = { ok: true; value: number } | { ok: false; error: string };
/** @derive(Debug) */
type Token = { type: "LEFT_PAREN" | "httpGet" } | Literal | null;
interface Literal {
  type: "int" | "float";
  text: string;
}
gives(
  () => fmt`${lie<Move[]>([{ step: 0, by: 2 }, { step: 1 }])}{:?} ${lie<Outcome>({ ok: true, value: 1 })}{:?}`,
  "[GoLeft { by: 2 }, Stop] Outcome { ok: true, value: 1 }",
  "[{ step: 0, by: 2 }, { step: 1 }] { ok: true, value: 1 }",
);
gives(
  () => fmt`${lie<Token[]>([{ type: "LEFT_PAREN" }, { type: "httpGet" }, { type: "int", text: "1" }, null])}{:?}`,
  '[LeftParen, HttpGet, Literal { type: "int", text: "1" }, null]',
  '[{ type: "LEFT_PAREN" }, { type: "httpGet" }, { type: "int", text: "1" }, null]',
);

// Generics, intersections and inheritance
/** @derive(Debug) */
type Result<T, E> = Ok<T> | Err<E>;
type Ok<T> = { readonly tag: "ok"; readonly value: T };
type Err<E> = { readonly tag: "err"; readonly error?: E };
gives(
  () => fmt`${lie<Result<Op, Expr>[]>([{ tag: "ok", value: 1 }, { tag: "err", error: num(1) }, { tag: "err" }])}{:?}`,
  "[Ok { value: Op.Mul }, Err { error: Num { value: 1, .. } }, Err]",
  `[{ tag: "ok", value: 1 }, { tag: "err", error: ${NUM} }, { tag: "err" }]`,
);
interface Located {
  /** @debug.skip */
  line: number;
}
type Tagged<Kind> = Located & { kind: Kind };
/** @derive(Debug) */
type Statement = Tagged<"break"> | Tagged<"continue"> | (Located & { kind: "return"; value: number }) | Loop;
interface Loop extends Located {
  kind: "loop";
  body: readonly Statement[];
}
gives(
  () =>
    fmt`${lie<Statement>({
      kind: "loop",
      body: [
        { kind: "break", line: 2 },
        { kind: "return", value: 1 },
      ],
    })}{:?}`,
  "Loop { body: [Break { .. }, Return { value: 1 }] }",
  '{ kind: "loop", body: [{ kind: "break", line: 2 }, { kind: "return", value: 1 }] }',
);

/** @derive(Debug) */
type Member = Assignment | Property | { type: "Spread" };
interface Property {
  type: "Property";
}
interface Assignment extends Property {
  value: 1;
}
gives(
  () =>
    fmt`${[lie<Property>({ type: "Property" })]}{:?} ${lie<Assignment>({ type: "Property" })}{:?} ${lie<Member | Token>({ type: "Property" })}{:?}`,
  "[Property] Assignment Property",
  '[{ type: "Property" }] { type: "Property" } { type: "Property" }',
);

// Object types, and the marks of properties
/** A point. @derive(Debug) */
interface Point {
  x: number;
  y: number;
}
/** @derive(Debug) */
type Register = {
  /** @debug.format("#06x") */
  bits: number;
  /** @debug.rename("id") */
  registerId?: UserId;
  /** @debug.format("?02x") @debug.rename("b") */
  bytes?: number[];
};
gives(
  () => fmt`${lie<Point>({ y: 2, x: 1, z: 3 })}{:?} ${lie<Point>({})}{:?} ${lie<Point | Date>(new Date(NaN))}{:?}`,
  "Point { y: 2, x: 1, z: 3 } Point Date(NaN)",
  "{ y: 2, x: 1, z: 3 } {} Date(NaN)",
);
const register = lie<Register>({ bits: 255, registerId: "u1", bytes: [10] });
gives(
  () => [fmt`${register}{:?} ${lie<Register>({ bits: 1, registerId: undefined })}{:?}`, toPlain(register)],
  [
    'Register { bits: 0x00ff, id: UserId("u1"), b: [0a] } Register { bits: 0x0001, id: undefined }',
    { bits: "0x00ff", id: "u1", b: "[0a]" },
  ],
  [
    '{ bits: 255, registerId: "u1", bytes: [10] } { bits: 1, registerId: undefined }',
    { bits: 255, registerId: "u1", bytes: [10] },
  ],
);

// Brands and flags
const id = lie<UserId>("u1");
gives(
  () => fmt`${id} ${id}{:?} ${id}{:#?} ${[lie<UserId | number>(1), lie<UserId | "none">("none")]}{:?}`,
  'u1 UserId("u1") UserId(\n    "u1",\n) [1, "none"]',
  'u1 "u1" "u1" [1, "none"]',
);
gives(
  () => fmt`${lie<Perm[]>([0, 5, 3, 7, 9, 0.5])}{:?} ${lie<Perm>(6)}{:?}`,
  "[Perm.None, Perm.Read | Perm.Exec, Perm.Both, Perm.Read | Perm.Write | Perm.Exec, 9, 0.5] Perm.Write | Perm.Exec",
  "[0, 5, 3, 7, 9, 0.5] 6",
);

// In a derived class
@derive(Debug)
class Program {
  main: Expr = num(1);
}
gives(
  () => fmt`${lie<unknown>(new Program())}{:?}`,
  "Program { main: Num { value: 1, .. } }",
  `Program { main: ${NUM} }`,
);

// In an assertion, which compares everything. A literal on one side takes the other side's marks.
gives(
  () => failure(() => assertEq(lie<Expr>(num(1)), { kind: "num", value: 1, span: [0, 2] })),
  "assertion `left == right` failed\n  left: Num { value: 1, .. }\n right: Num { value: 1, .. }\n  note: at .span, a field that Debug skips differs",
  `assertion \`left == right\` failed\n  left: ${NUM}\n right: { kind: "num", value: 1, span: [0, 2] }`,
);
gives(
  () =>
    /Binary \{\n +op: Op.Add,\n +left: Num \{\n- +value: 1,\n\+ +value: 2,\n +\.\.\n/.test(
      failure(() => assertEq([tree(), tree()], [tree(), tree(2)])),
    ),
  true,
  false,
);

// Without a mark
enum UnOp {
  Not,
  Neg,
}
type Operation = { kind: "bin"; op: Op; value: Op } | { kind: "un"; op: UnOp; value: number };
gives(
  () => fmt`${lie<Operation[]>(["bin", "un", "other"].map((kind) => ({ kind, op: 1, value: 1 })))}{:?}`,
  '[{ kind: "bin", op: Op.Mul, value: Op.Mul }, { kind: "un", op: UnOp.Neg, value: 1 }, { kind: "other", op: 1, value: 1 }]',
  '[{ kind: "bin", op: 1, value: 1 }, { kind: "un", op: 1, value: 1 }, { kind: "other", op: 1, value: 1 }]',
);
@derive(Debug)
class LoginDto {
  @debug.redact password = "";
}
// What a class hides in one member stays hidden in the others.
/** @derive(Debug) */
type Request = { kind: "login"; body: LoginDto } | { kind: "echo"; body: { password: string } };
const body = lie<LoginDto>({ password: "hunter2" });
gives(
  () => fmt`${lie<Request[]>(["login", "echo"].map((kind) => ({ kind, body })))}{:?}`,
  "[Login { body: { password: <redacted> } }, Echo { body: { password: <redacted> } }]",
  '[{ kind: "login", body: { password: "hunter2" } }, { kind: "echo", body: { password: "hunter2" } }]',
);

// A value that is given to a Formatter has its static type.
const writing = (write: (f: Formatter) => void) => ({ [Debug]: write });
const struct = writing((f) =>
  f
    .debugStruct("A")
    // A comment in the chain.
    .field("op", Op.Mul)
    .field("body", body)
    .finish(),
);
gives(
  () => [fmt`${struct}{:?}`, toPlain(struct)],
  ["A { op: Op.Mul, body: { password: <redacted> } }", { op: "Op.Mul", body: { password: "<redacted>" } }],
  ['A { op: 1, body: { password: "hunter2" } }', { op: 1, body: { password: "hunter2" } }],
);
const byOp = new Map([[Op.Add, UnOp.Neg]]);
const builders = [
  writing((f) => f.debug(Op.Mul)),
  writing((f) => f.debugTuple("T").field(Op.Mul).finish()),
  writing((f) => f.debugList().entry(Op.Mul).entries([UnOp.Neg]).entries(byOp.keys()).finish()),
  writing((f) => f.debugMap().entry(1, Op.Mul).entries(byOp).finish()),
  writing((f) => f.debugMap().entries(byOp.entries()).finish()),
];
gives(
  () => [fmt`${builders}{:?}`, toPlain(builders)],
  [
    "[Op.Mul, T(Op.Mul), [Op.Mul, UnOp.Neg, Op.Add], {1: Op.Mul, Op.Add: UnOp.Neg}, {Op.Add: UnOp.Neg}]",
    [
      "Op.Mul",
      ["Op.Mul"],
      ["Op.Mul", "UnOp.Neg", "Op.Add"],
      [
        [1, "Op.Mul"],
        ["Op.Add", "UnOp.Neg"],
      ],
      [["Op.Add", "UnOp.Neg"]],
    ],
  ],
  [
    "[1, T(1), [1, 1, 0], {1: 1, 0: 1}, {0: 1}]",
    [
      1,
      [1],
      [1, 1, 0],
      [
        [1, 1],
        [0, 1],
      ],
      [[0, 1]],
    ],
  ],
);
const holding = (dto: LoginDto) =>
  Object.create({ [Debug]: (f: Formatter) => f.debugStruct("A").field("body", dto).finish() });
gives(() => failure(() => assertEq([holding(body)], [1])).includes("hunter2"), false, true);
