// The three rules of equality. Doubt fails both assertions.

import { Debug, assertEq, assertNe, fmt, type Formatter } from "derive-fmt";
import { fail, failure, gives } from "./support/table";

function verdict(left: unknown, right: unknown) {
  const [equal, unequal] = [assertEq, assertNe].map((assert) => failure(() => assert(left, right)) === "passed");
  return equal && unequal ? "both" : equal ? "equal" : unequal ? "unequal" : "doubt";
}
const are = (expected: string, make: () => unknown[]) =>
  gives(() => verdict(...(make() as [unknown, unknown])), expected);
/** The verdicts on two values made from the same number, and from different ones. */
const pairs = (make: (n: number) => unknown, same: string, different: string) =>
  gives(() => [verdict(make(1), make(1)), verdict(make(1), make(2))], [same, different]);
const tellsApart = (make: (n: number) => unknown) => pairs(make, "equal", "unequal");
const doubts = (make: (n: number) => unknown) => pairs(make, "doubt", "doubt");

// Odd prototypes
const iterable = { *[Symbol.iterator]() {} };
tellsApart((n) => Object.assign(Object.create(iterable), { n }));
const nameless = () => class {};
are("unequal", () =>
  [new (nameless())(), new (Object.assign(nameless(), {}))()].map(
    (made, n) => ((Object.getPrototypeOf(made).n = n), made),
  ),
);
are("unequal", () => [Object.create({ n: 1 }), Object.create({ n: 2 })]);
are("equal", () => [Object.assign(Object.create(Object.create(null)), { a: 1 }), { a: 1 }]);

// What the engine knows
const argumentsOf: (n: number) => unknown = function () {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
};
are("unequal", () => [argumentsOf(1), { 0: 1 }]);
tellsApart(argumentsOf);
for (const key of ["extra", Symbol("extra"), 5])
  are("unequal", () => [Object.assign(Object("a"), { [key]: 1 }), Object("a")]);
are("unequal", () => {
  const disguised = Object.setPrototypeOf(Int8Array.of(1), Uint8Array.prototype);
  return [Object.defineProperty(disguised, Symbol.toStringTag, { value: "Uint8Array" }), Uint8Array.of(1)];
});
are("unequal", () => [Object.setPrototypeOf(new Error(), null), {}]);
doubts((n) => Object.setPrototypeOf(new Date(n), null));
doubts((n) => Object.setPrototypeOf(new Map([[n, n]]), null));

// Rule 1: what the author's code shows counts, wherever it comes from.
const outside = new WeakMap<object, number>();
const numberOf = (object: object) => outside.get(object);
const keeping = (prototype: object) => (n: number) => {
  const made = Object.assign(Object.create(prototype), { same: 0 });
  outside.set(made, n);
  return made;
};
tellsApart(
  keeping({
    [Debug](f: Formatter) {
      f.write(fmt`${numberOf(this)}{:?}`);
    },
  }),
);
tellsApart(
  keeping({
    [Symbol.for("nodejs.util.inspect.custom")]() {
      return { n: numberOf(this) };
    },
  }),
);
tellsApart(
  keeping({
    toFixed() {},
    toString() {
      return `${numberOf(this)}`;
    },
  }),
);
class Bag {
  constructor(readonly items: Set<number>) {}
  [Debug](f: Formatter) {
    f.debugSet().entries(this.items).finish();
  }
}
are("equal", () => [new Bag(new Set([1, 2])), new Bag(new Set([2, 1]))]);

// Rule 2: any sign of state that cannot be read.
class Made {
  #cents = 0;
  static of(cents: number) {
    const made = new Made();
    made.#cents = cents;
    return made;
  }
  static isFree(made: Made) {
    return made.#cents === 0;
  }
}
doubts(Made.of);
class Lossy {
  #größe: number;
  constructor(size: number) {
    this.#größe = size;
  }
  get größe() {
    return Math.sign(this.#größe);
  }
  toString() {
    return `Lossy(${this.#größe > 0})`;
  }
}
doubts((n) => new Lossy(n));
class Calling {
  #run: () => number;
  constructor(n: number) {
    this.#run = () => n;
  }
  run() {
    return this.#run();
  }
}
doubts((n) => new Calling(n));
class InWeakMap {
  id = 0;
  constructor(n: number) {
    outside.set(this, n);
  }
}
doubts((n) => new InWeakMap(n));
const remember = (object: object, n: number) => outside.set(object, n);
class Remembered {
  constructor(n: number) {
    remember(this, n);
  }
}
doubts((n) => new Remembered(n));
doubts(() => Object.defineProperty({}, "a", { get: fail, enumerable: true }));
doubts(() => new Set([Made.of(1)]));

// A private field is read where the class gives it whole.
class Open {
  #list: number[];
  #unit = "m";
  #scale = 1;
  static #count = 0;
  colour = "#fff";
  constructor(n: number) {
    this.#list = [n];
    Open.#count++;
  }
  static count() {
    return Open.#count;
  }
  get items() {
    return [...this.#list];
  }
  toString() {
    return `in ${this.#unit}`;
  }
  [Debug](f: Formatter) {
    f.debugStruct("Open").field("scale", this.#scale).finish();
  }
}
tellsApart((n) => new Open(n));

// Rule 3: a class's own equality can only fail an assertion.
tellsApart(
  keeping({
    equals(other: object) {
      return numberOf(this) === numberOf(other);
    },
  }),
);
class Agreeable {
  constructor(readonly n: number) {}
  equals() {
    return true;
  }
}
tellsApart((n) => new Agreeable(n));
class Query {
  constructor(readonly n: number) {}
  equals() {
    return false;
  }
}
tellsApart((n) => new Query(n));
are("doubt", () => [1, 2].map(() => Object.create(Agreeable.prototype)));
