// The three rules of equality. Doubt fails both assertions.

import { Debug, derive, fmt, type Formatter } from "derive-fmt";
import { fail, gives } from "./support/table";
import { are, doubts, hasEngine, pairs, tellsApart, verdict } from "./support/verdicts";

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
const taggedError = () => Object.defineProperty(Object.create(null), Symbol.toStringTag, { value: "Error" });
are("unequal", () => [Object.setPrototypeOf(new Error("a"), null), taggedError()]);
are("unequal", () => [taggedError(), Object.setPrototypeOf(new Error("a"), null)]);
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

// A hook may read the clock. This one's ticks at every call, at every other call, and so on.
const ticking = (callsPerTick: number, phase: number, n: number) => {
  let calls = phase;
  const make = keeping({
    [Symbol.for("nodejs.util.inspect.custom")]() {
      return `${numberOf(this)} at ${Math.floor(calls++ / callsPerTick)}`;
    },
  });
  return verdict(make(1), make(n));
};
const phases = [0, 1, 2, 3, 4, 5, 6, 7];
gives(() => [...new Set([1, 2, 3, 8].flatMap((calls) => phases.map((phase) => ticking(calls, phase, 1))))], ["equal"]);
gives(() => [...new Set(phases.map((phase) => ticking(8, phase, 2)))], ["unequal"]);

// Rule 2: private state is compared. Without the engine, a class that shows nothing of it is doubt.
const readsOrDoubts = hasEngine ? tellsApart : doubts;
@derive(Debug)
class Payer {
  id = 7;
  // eslint-disable-next-line no-unused-private-class-members
  #visits = 2;
}
are("equal", () => [new Payer(), new Payer()]);
class Painted {
  // As in issue no. #1234
  css() {
    return "a { color: #fff; }";
  }
}
are("equal", () => [new Painted(), new Painted()]);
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
readsOrDoubts(Made.of);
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
pairs((n) => new Lossy(n), "equal", hasEngine ? "unequal" : "equal");
are("unequal", () => [new Lossy(1), new Lossy(-1)]);
class Calling {
  #run: () => number;
  constructor(n: number) {
    this.#run = () => n;
  }
  run() {
    return this.#run();
  }
}
// A function equals only itself.
are(hasEngine ? "unequal" : "doubt", () => [new Calling(1), new Calling(1)]);
doubts(() => Object.defineProperty({}, "a", { get: fail, enumerable: true }));
readsOrDoubts((n) => new Set([Made.of(n), Made.of(0)]));

// Getters tell of private fields on any engine.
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
  get twin() {
    return new Open(this.#list[0]);
  }
  get age() {
    return performance.now();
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
are("equal", () => [1, 2].map(() => Object.create(Agreeable.prototype)));
class Shallow {
  constructor(readonly item: object) {}
  equals(other: Shallow) {
    return this.item === other.item;
  }
}
tellsApart((n) => new Shallow({ n }));
// It holds an object too, but its equality reads more than that.
const tagged = keeping({
  equals(other: object) {
    return numberOf(this) === numberOf(other);
  },
});
tellsApart((n) => Object.assign(tagged(n), { tags: [] }));

// Sets in opposite orders. Each member's parts are read a bounded number of times, however deep they differ.
const readsPerObject = (count: number, depth: number, isCyclic: boolean) => {
  let reads = 0;
  const member = (id: number) => {
    const last: { id: number; top?: object } = { id };
    let top: object = last;
    for (let level = 0; level < depth; level++) {
      const next = top;
      top = Object.defineProperty({}, "next", { get: () => (reads++, next), enumerable: true });
    }
    if (isCyclic) last.top = top;
    return top;
  };
  const ids = Array.from({ length: count }, (_, id) => id);
  const result = verdict(new Set(ids.map(member)), new Set(ids.reverse().map(member)));
  return [result, reads / (2 * count * depth) < 10];
};
gives(() => [readsPerObject(300, 5, false), readsPerObject(100, 20, true)], Array(2).fill(["equal", true]));

// Long arrays, whose other keys and bytes Node reads at once
const long = (change: (numbers: Float64Array) => unknown) => {
  const numbers = new Float64Array(1000);
  change(numbers);
  return numbers;
};
tellsApart((n) => long((numbers) => (numbers[999] = n)));
tellsApart((n) => long((numbers) => Object.assign(numbers, { n })));
tellsApart((n) => Object.assign(Array(1000).fill(0), { [Symbol.for("n")]: n }));
tellsApart((n) => Object.assign(Array(1000).fill(0), { n: [n] }));
are("equal", () => [long((numbers) => (numbers[0] = -0)), long(() => {})]);
are("unequal", () => [Object.assign(Array(2 ** 32 - 1), { 7: 1 }), Object.assign(Array(2 ** 32 - 1), { 8: 1 })]);
are("unequal", () => [[undefined], Array(1)]);

// The platform's classes whose state is known
class Store extends EventTarget {
  constructor(readonly n: number) {
    super();
  }
}
tellsApart((n) => new Store(n));
tellsApart((n) => ({ n, encoder: new TextEncoder() }));
tellsApart((n) => new Intl.NumberFormat("en", { minimumFractionDigits: n }));
tellsApart((n) => new Intl.DateTimeFormat("en", { timeZone: `Etc/GMT+${n}` }));
tellsApart((n) => new Intl.Collator("en", { numeric: n === 1 }));

// Bun keeps where an error was made under `line`, and Firefox under `lineNumber`. A parser's own line still counts.
const madeHere = () => new Error("a");
are("equal", () => [madeHere(), new Error("a")]);
tellsApart((n) => Object.assign(new Error("a"), { line: 7000 + n }));
tellsApart((n) => Object.assign(new Error("a"), { lineNumber: 7000 + n }));
