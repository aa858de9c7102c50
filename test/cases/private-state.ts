// What Node's engine gives of private state, and what a message may show of it.

import assert from "node:assert";
import { MIMEType } from "node:util";
import { CronExpressionParser } from "cron-parser";
import { Debug, Secret, assertEq, derive, redactKeys, type Formatter } from "derive-fmt";
import { Minimatch } from "minimatch";
import QuickLRU from "quick-lru";
import { reactive } from "vue";
import { failure, gives } from "./support/table";
import { are, notesOn, tellsApart } from "./support/verdicts";

// Private fields
class Base {
  #n: unknown;
  constructor(n: unknown) {
    this.#n = n;
  }
  base() {
    return this.#n;
  }
}
class Twice extends Base {
  #n = 0;
  own() {
    return this.#n;
  }
}
tellsApart((n) => new Twice(n));
tellsApart((n) => new Base(new Base([BigInt(n), "\ud800"])));
tellsApart((n) => reactive(new Base(n)));
tellsApart((n) => new Base(new WeakMap([[Base, n]])));
are("equal", () => [new Base(NaN), new Base(NaN)]);
are("unequal", () => [new Base(undefined), Object.create(Base.prototype)]);

// The first object of a class that is compared need not be a real instance.
class Late {
  id = 0;
  #n: number;
  constructor(n: number) {
    this.#n = n;
  }
  n() {
    return this.#n;
  }
}
are("equal", () => [1, 2].map(() => Object.assign(Object.create(Late.prototype), { id: 0 })));
tellsApart((n) => new Late(n));

// WeakMaps
const st = new WeakMap<object, number>();
const slots = { sizes: new WeakMap<object, number>() };
const frozen = new WeakSet<object>();
class Spaced {
  id = 0;
  constructor(c: number) {
    // prettier-ignore
    st.set( this, c );
  }
}
class Slotted {
  id = 0;
  constructor(n: number) {
    slots.sizes.set(this, n);
  }
}
class Static {
  static #all = new WeakMap<object, number>();
  id = 0;
  constructor(n: number) {
    Static.#all.set(this, n);
  }
}
class Flagged {
  id = 0;
  constructor(n: number) {
    if (n === 1) frozen.add(this);
  }
}
const remember = (object: object, n: number) => st.set(object, n);
class Remembered {
  constructor(n: number) {
    remember(this, n);
  }
}
for (const Class of [Spaced, Slotted, Static, Flagged, Remembered]) tellsApart((n) => new Class(n));
// Another's WeakMap in the same scope is not the class's state.
are("equal", () => [new Slotted(1), new Slotted(1)].map((made, index) => (st.set(made, index), made)));

// Messages
const REMEDY = "if that does not matter, compare the parts that do";
const messageOn = (make: (text: string) => unknown) => failure(() => assertEq(make("hunter2"), make("hunter3")));
gives(
  () => notesOn([new Spaced(1)], [new Spaced(2)]),
  [`at [0], what \`Spaced\` keeps in the WeakMap \`st\` differs; ${REMEDY}`],
);

@derive(Debug)
class Child extends Base {}
@derive(Debug, { redact: ["#key"] })
class Redacting {
  #key: unknown;
  constructor(key: unknown) {
    this.#key = key;
  }
  key() {
    return this.#key;
  }
}
@derive(Debug)
class Showing {
  #held: unknown;
  #passphrase: unknown;
  constructor(held: unknown, passphrase?: unknown) {
    this.#held = held;
    this.#passphrase = passphrase;
  }
  both() {
    return [this.#held, this.#passphrase];
  }
}
class Overriding extends Showing {
  [Debug](f: Formatter) {
    f.write("Overriding");
  }
}
redactKeys("passphrase");
for (const make of [
  (text: string) => new Base(text),
  (text: string) => new Child(text),
  (text: string) => new Redacting(text),
  (text: string) => reactive(new Redacting(text)),
  (text: string) => new Overriding(text),
  (text: string) => new Showing(0, text),
  (text: string) => new Showing(new Secret(text)),
  (text: string) => new Showing(new Base(text)),
  (text: string) => new Secret(text),
]) {
  gives(() => [messageOn(make).includes("note: "), messageOn(make).includes("hunter")], [true, false]);
}

// Real classes
tellsApart((n) => new QuickLRU({ maxSize: 3 }).set("a", n));
tellsApart((n) => new Minimatch(`a/*.+(b|${n})`));
tellsApart((n) => CronExpressionParser.parse(`${n} * * * *`, { currentDate: new Date(0) }));
tellsApart((n) => new MIMEType(`text/plain;a=${n}`));
const here = (n: number) => new assert.AssertionError({ actual: n, expected: 0, operator: "strictEqual" });
const there = (n: number) => new assert.AssertionError({ actual: n, expected: 0, operator: "strictEqual" });
are("equal", () => [here(1), there(1)]);
are("unequal", () => [here(1), there(2)]);
tellsApart((n) => {
  const target = new EventTarget();
  target.addEventListener(`event ${n}`, here as never);
  return target;
});
