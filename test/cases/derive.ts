import { format as consoleText, inspect as nodeInspect } from "node:util";
import { assertEq, toPlain, Debug, Display, ToString, debug, derive, fmt, type Formatter } from "derive-fmt";
import DefaultExport from "./support/default-export";
import { gives, lie, throws } from "./support/table";

enum Role {
  Guest,
  Admin,
}

@derive(Debug)
class Login {
  user = "ann";
  @debug.redact password = "hunter2";
  #tries = 3;
  role = Role.Admin;
  get tries() {
    return this.#tries;
  }
}
gives(
  () => fmt`${new Login()}{:?}`,
  'Login { user: "ann", password: <redacted>, #tries: 3, role: Role.Admin }',
  'Login { user: "ann", password: <redacted>, role: 1 }',
);
gives(
  () => consoleText(new Login()),
  'Login { user: "ann", password: <redacted>, #tries: 3, role: Role.Admin }',
  'Login { user: "ann", password: <redacted>, role: 1 }',
);

// Which fields, in which order
@derive(Debug)
abstract class Base<Id> {
  static count = 0;
  protected base = "b";
  constructor(readonly id: Id) {}
  method() {}
}
@derive(Debug)
class Child extends Base<number> {
  last = 3;
  constructor(private parameter: number) {
    super(1);
  }
}
class Underived extends Child {
  extra = 4;
}
gives(() => fmt`${new Child(2)}{:?}`, 'Child { id: 1, base: "b", parameter: 2, last: 3 }');
gives(() => fmt`${new Underived(2)}{:?}`, 'Underived { id: 1, base: "b", parameter: 2, last: 3, extra: 4 }');
gives(
  () => fmt`${Object.assign(new Child(2), { added: 5 })}{:?}`,
  'Child { id: 1, base: "b", parameter: 2, last: 3, added: 5 }',
);

class Plain {
  inherited = 1;
}
@derive(Debug)
class OnPlain extends Plain {
  own = 2;
}
gives(() => fmt`${new OnPlain()}{:#?}`, "OnPlain {\n    inherited: 1,\n    own: 2,\n}");

@derive(Debug)
class Unit {
  static text = fmt`${new Unit()}{:?}`;
}
gives(() => fmt`${new Unit()}{:?} ${new Unit()}{:#?} ${Unit.text}`, "Unit Unit Unit");
gives(() => /^(default|default_1) \{ a: 1 \}$/.test(fmt`${new DefaultExport()}{:?}`), true);

// Field decorators, and the options that match them
@derive(Debug)
class Decorated {
  @debug.skip pool = {};
  @debug.format("#06x") flags = 255;
  @debug.rename("id") @debug.format("?.1") userId = [1];
}
@derive(Debug, { name: "Db", skip: ["pool"], redact: ["key"], format: { flags: "#06x" }, rename: { userId: "id" } })
class Optioned {
  pool = {};
  flags = 255;
  userId = 1;
  constructor(readonly key: string) {}
}
gives(() => fmt`${new Decorated()}{:?}`, "Decorated { flags: 0x00ff, id: [1.0], .. }");
gives(
  () => fmt`${new Decorated()}{:#?}`,
  "Decorated {\n    flags: 0x00ff,\n    id: [\n        1.0,\n    ],\n    ..\n}",
);
gives(() => fmt`${new Optioned("k")}{:?}`, "Db { key: <redacted>, flags: 0x00ff, id: 1, .. }");
gives(() => fmt`${new Child(171)}{:02x?}`, 'Child { id: 01, base: "b", parameter: ab, last: 03 }');

@derive(Debug, { redact: ["#key"] })
class Vault {
  #key = "secret";
  open = () => this.#key;
}
gives(
  () => fmt`${new Vault()}{:?}`.replace(/<function.*>/, "f"),
  "Vault { #key: <redacted>, open: f }",
  "Vault { open: f }",
);

const SPEC = "03";
const HIDDEN = ["secret"];
const TAG = Symbol("tag");
@derive(Debug, { redact: HIDDEN })
class Dynamic {
  @debug.format(SPEC) n = 7;
  secret = 1;
  @debug.redact [TAG] = 2;
}
gives(() => fmt`${new Dynamic()}{:?}`, 'Dynamic { n: 007, secret: <redacted>, [Symbol("tag")]: <redacted> }');

@derive(Debug, { style: "tuple" })
class Meters {
  constructor(readonly value: number) {}
}
@derive(Debug, { style: "transparent" })
class Wrapper {
  constructor(readonly value: number) {}
}
gives(() => fmt`${new Meters(3)}{:?} ${new Wrapper(3)}{:?} ${new Meters(3)}{:#?}`, "Meters(3) 3 Meters(\n    3,\n)");
gives(() => nodeInspect([new Meters(3)], { colors: true }), "[ Meters(\x1b[33m3\x1b[39m) ]");

class Foreign {
  token = "t";
  n = 1;
}
derive(Debug, { redact: ["token"] })(Foreign);
gives(() => fmt`${new Foreign()}{:?}`, "Foreign { token: <redacted>, n: 1 }");

@derive(Debug, ToString)
class Money {
  cents = 150;
  [Display](f: Formatter) {
    f.write(fmt`$${this.cents / 100}{:.2}`);
  }
}
gives(() => `${new Money()} ${fmt`${new Money()}{:?}`}`, "$1.50 Money { cents: 150 }");

@derive(Debug)
class HttpError extends Error {
  status = 404;
}
gives(
  () => fmt`${new HttpError("gone")}{:?} ${new HttpError("gone")}`,
  'HttpError { message: "gone", status: 404 } gone',
);

// Names that could collide with generated code, and text that must stay text
@derive(Debug, { name: 'A"`${', rename: { f: '"`${x}\n' } })
class Awkward {
  f = 1;
  self = 2;
  "a b" = 3;
  _fmt = 4;
  "é" = 5;
}
gives(() => fmt`${new Awkward()}{:?}`, 'A"`${ { "\\"`${x}\\n": 1, self: 2, "a b": 3, _fmt: 4, é: 5 }');
@derive(Debug)
class WithConstructor {
  ["constructor"] = lie<never>(1);
}
gives(() => fmt`${new WithConstructor()}{:?}`, "WithConstructor { constructor: 1 }");

const untouched = <Class>(target: Class) => target;
@untouched
@derive(Debug)
export class Stacked {
  static make = () => new Stacked();
  a = 1;
}
gives(() => fmt`${Stacked.make()}{:?}`, "Stacked { a: 1 }");

const loose = lie<(...args: unknown[]) => (target: unknown) => unknown>(derive);
throws(
  () => loose.call(undefined, Display),
  "Display cannot be derived, because only you know what end users should read; write a `[Display](f)` method",
);
throws(
  () => loose.call(undefined, Debug, { redcat: [] }),
  "`redcat` is not an option of derive; write one of skip, redact, format, with, rename, name, style",
);
throws(
  () => loose.call(undefined, Debug, { skip: "a" }),
  '`skip` cannot be "a"; write an array of field names, as in ["key"]',
);
throws(
  () => loose.call(undefined, Debug)({}),
  "derive applies to a class; write `@derive(Debug) class …` or `derive(Debug)(SomeClass)`",
);

// Keys that are computed, and options that are evaluated where they are written
enum Kind {
  First,
  Second,
}
@derive(Debug)
class ByKind {
  [Kind.First] = "shown";
  @debug.redact [Kind.Second] = "hunter2";
}
gives(() => fmt`${new ByKind()}{:?}`, 'ByKind { "0": "shown", "1": <redacted> }');

class Registry {
  names = ["key"];
  make() {
    @derive(Debug, { redact: this.names })
    class Entry {
      key = "hunter2";
      #n = 1;
      n = this.#n;
    }
    return new Entry();
  }
}
gives(
  () => fmt`${new Registry().make()}{:?}`,
  "Entry { key: <redacted>, #n: 1, n: 1 }",
  "Entry { key: <redacted>, n: 1 }",
);

// A derived instance's accessors are its fields, and other people's symbols are not.
gives(() => {
  const plain = Object.assign(new OnPlain(), { [Symbol("library")]: 1 });
  return fmt`${Object.defineProperty(plain, "own", { get: () => 3 })}{:?}`;
}, "OnPlain { inherited: 1, own: 3 }");
gives(() => {
  const child = new Child(2);
  return fmt`${Object.defineProperty(child, "last", { get: () => fmt`${child}{:?}` })}{:?}`;
}, 'Child { id: 1, base: "b", parameter: 2, last: "<cycle>" }');
gives(
  () => {
    const swapped = Object.assign(new Child(2), { added: 5 });
    Reflect.deleteProperty(swapped, "last");
    return fmt`${swapped}{:?}`;
  },
  'Child { id: 1, base: "b", parameter: 2, last: undefined, added: 5 }',
  'Child { id: 1, base: "b", parameter: 2, added: 5 }',
);

// `console.log` keeps to Node's limits.
const deep = new Wrapper(lie({ list: [1, 2, 3], text: "abcdef", inner: { more: {} } }));
gives(
  () => nodeInspect(deep, { maxArrayLength: 3, maxStringLength: 2, breakLength: Infinity }),
  '{ list: [1, 2, 3], text: "ab"<truncated>, inner: { more: { .. } } }',
);
gives(
  () =>
    nodeInspect(new Wrapper(lie({ a: { map: new Map([[1, 2]]), list: [1], at: new Date(0) } })), {
      breakLength: Infinity,
    }),
  '{ a: { map: Map { .. }, list: [..], at: Date("1970-01-01T00:00:00.000Z") } }',
);
gives(() => nodeInspect(new Meters(lie([1, 2, 3])), { maxArrayLength: 1 }), "Meters([1, ..])");

// `console.log` shows an error's frames, as it did before the class was derived.
const thrown = (name: string) =>
  Object.assign(new HttpError("gone"), { stack: `Error: gone\n    at ${name} (app.js:1:2)` });
gives(() => consoleText(thrown("run")), 'HttpError { message: "gone", status: 404 }\n    at run (app.js:1:2)');
gives(
  () =>
    [{ error: thrown("run") }, new Meters(lie(thrown("run"))), new Error("a", { cause: thrown("run") })].map((value) =>
      consoleText(value).includes("at run (app.js:1:2)"),
    ),
  [true, true, true],
);

// ORMs load a relation in a getter, where the field is declared as a promise.
@derive(Debug)
class Author {
  id = 1;
  books!: Promise<string[]>;
  editor?: Promise<string>;
}
gives(
  () => {
    let queries = 0;
    const lazy = { get: () => Promise.resolve(queries++) };
    const make = (): Author =>
      Object.defineProperties(new Author(), {
        books: { ...lazy, enumerable: false },
        editor: { ...lazy, enumerable: false },
      });
    assertEq(make(), make());
    return [fmt`${make()}{:?}`, toPlain(make()), queries];
  },
  [
    "Author { id: 1, books: Promise { .. }, editor: Promise { .. } }",
    { id: 1, books: "Promise { .. }", editor: "Promise { .. }" },
    0,
  ],
  ["Author { id: 1 }", { id: 1 }, 0],
);
