// Each failure's message is in messages.txt. After a change, run `UPDATE=1 npm test`, and read that file as a user would.

import { Debug, Secret, assertEq, assertNe, debug, derive, type Formatter } from "derive-fmt";

enum Status {
  Open,
  Paid,
}

@derive(Debug)
class Order {
  status = Status.Open;
  @debug.redact token = "hunter2";
  @debug.skip pool = "hunter2";
  @debug.with((card: string) => card.slice(-4)) card = "hunter2-1234";
  @debug.format("#06x") flags = 1;
  #tries: number;
  constructor(
    readonly id: number,
    tries = 0,
  ) {
    this.#tries = tries;
  }
  hasTried() {
    return this.#tries > 0;
  }
}

class Written {
  constructor(readonly items: number[]) {}
  [Debug](f: Formatter) {
    f.debugStruct("Written").field("count", this.items.length).field("items", this.items).finish();
  }
}
class Table {
  constructor(readonly rows: string[]) {}
  [Debug](f: Formatter) {
    f.write(this.rows.join("\n"));
  }
}
class Hooked {
  password = "hunter2";
  constructor(readonly hosts: string[]) {}
  [Symbol.for("nodejs.util.inspect.custom")]() {
    return { hosts: this.hosts };
  }
}
class Account {
  #password: string;
  constructor(password: string) {
    this.#password = password;
  }
  accepts(password: string) {
    return this.#password === password;
  }
}

const list = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, index) => make(index));
const rows = (length = 40) => list(length, (id) => ({ id, total: 5 }));
const changed = (total: number) => rows().with(17, { id: 17, total });
const lines = list(80, (index) => `line ${index + 1}`);
const bytes = Uint8Array.from(list(200, (index) => index));
const order = (changes: object, tries = 0) => Object.assign(new Order(7, tries), changes);
const nested = (depth: number, last: unknown): unknown =>
  depth === 0 ? last : { depth, next: nested(depth - 1, last) };
const newPoint = () =>
  new (class Point {
    x = 1;
  })();
const LONG = "a long value, so that the sides do not fit on one line each";

function family(age: number) {
  const parent = { name: "ann", children: [] as object[] };
  parent.children = list(5, (index) => ({ index, parent, age: index === 3 ? age : 1 }));
  return parent;
}

export const FAILURES: Record<string, () => void> = {
  "short values": () => assertEq([1, 2], [1, 3], "totals"),
  "a changed field": () => assertEq(changed(30), changed(31), "orders"),
  "an inserted element": () => assertEq(rows(), rows().toSpliced(3, 0, { id: 99, total: 1 })),
  "an element inserted beside a changed one": () => assertEq(rows(), changed(6).toSpliced(17, 0, { id: 99, total: 1 })),
  "one removed and one added, far apart": () => assertEq(rows(), [...rows().slice(1), { id: 40, total: 5 }]),
  "every element changed": () =>
    assertEq(
      list(1000, (index) => index),
      list(1000, (index) => -1 - index),
    ),
  "keys in another order, one gone and one new": () =>
    assertEq({ a: LONG, b: 1, c: 2, d: 3, e: 4, f: 5 }, { g: 6, e: 4, d: 3, c: 2, b: 1, a: LONG }),
  "a map in another order": () =>
    assertEq(
      new Map(changed(1).map((row) => [`k${row.id}`, row])),
      new Map(
        changed(2)
          .map((row) => [`k${row.id}`, row] as const)
          .reverse(),
      ),
    ),
  "a set in another order": () => assertEq(new Set(changed(1)), new Set(changed(2).reverse())),
  "an array with holes": () =>
    assertEq(Object.assign(Array(1e9), { 7: LONG, 9: 1 }), Object.assign(Array(1e9), { 7: LONG, 9: 2 })),
  "a text of many lines": () =>
    assertEq({ body: lines.join("\n") }, { body: lines.with(40, "line 41 ").toSpliced(60, 1).join("\n") }),
  "a long line": () => assertEq(`${"x".repeat(500)}a${"y".repeat(300)}`, `${"x".repeat(500)}b${"y".repeat(300)}`),
  "one byte of 2 MiB": () => assertEq(new Uint8Array(2 ** 21), new Uint8Array(2 ** 21).with(1_000_003, 255)),
  "an inserted byte": () => assertEq(bytes, Uint8Array.from([...bytes].toSpliced(70, 0, 255))),
  "an enum, a spec and a #private field": () => assertEq(order({}), order({ status: Status.Paid, flags: 2 }, 1)),
  "a redacted field and a masked one": () => assertEq(order({}), order({ token: "other", card: "other-9999" })),
  "a skipped field": () => assertEq([order({})], [order({ pool: "other" })]),
  "a field that only one side's type hides": () => {
    const typed: Order = JSON.parse(`{ "id": "${LONG}", "token": "hunter2", "pool": "hunter2", "card": "a" }`);
    assertEq(typed, { id: LONG, token: "hunter2", pool: "hunter2", card: "hunter2" });
  },
  secrets: () => assertEq({ key: new Secret(1) }, { key: new Secret(2) }),
  "an error's cause": () =>
    assertEq(new Error(LONG, { cause: new RangeError("a") }), new Error(LONG, { cause: new TypeError("b") })),
  "another type": () => assertEq({ text: LONG, rows: rows(2) }, { text: LONG, rows: null }),
  "a hand-written Debug": () => assertEq(new Written(list(30, Number)), new Written(list(30, Number).with(9, 0))),
  "a hand-written text": () => assertEq({ table: new Table(lines) }, { table: new Table(lines.with(5, "six")) }),
  "a hook": () => assertEq(new Hooked([LONG, LONG, "a"]), new Hooked([LONG, LONG, "b"])),
  "what a hook hides": () => assertEq(new Hooked([]), Object.assign(new Hooked([]), { password: "other" })),
  "a cycle": () => assertEq(family(8), family(9)),
  "far down": () => assertEq(nested(100, 1), nested(100, 2)),
  "a bigint and a number": () => assertEq({ n: 5n }, { n: 5 }),
  "two classes of one name": () => assertEq([newPoint()], [newPoint()]),
  "two functions": () => assertEq({ run: [() => 1][0] }, { run: [() => 1][0] }),
  "letters that look the same": () => assertEq({ name: "paypal" }, { name: "p\u0430ypal" }),
  "a letter in two spellings": () => assertEq("caf\u00e9", "cafe\u0301"),
  "a private field of a class that does not derive": () => assertEq([new Account("hunter2")], [new Account("")]),
  "a platform object": () => assertEq({ file: new Blob(["a"]) }, { file: new Blob(["a"]) }),
  doubt: () => assertEq(Object.setPrototypeOf(new Date(0), null), Object.setPrototypeOf(new Date(0), null)),
  "equal values": () => assertNe(rows(1), rows(1)),
};
