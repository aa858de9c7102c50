// Run one at a time by limits.test.js, in a process with a small heap. Each gives facts about its text.

const { inspect: nodeInspect } = require("node:util");
const { assertEq, Debug, derive, fmt, format, fromFn, inspect, toPlain } = require("derive-fmt");

class Link {
  constructor(next) {
    this.next = next;
  }
}
derive(Debug)(Link);

const nest = (times, wrap, seed = 1) => Array.from({ length: times }).reduce(wrap, seed);
const doubled = (wrap = (value) => [value, value]) => nest(40, (value) => wrap(value));

function failureMessage(left, right) {
  try {
    assertEq(left, right);
  } catch (error) {
    return error.message;
  }
}

const everyWay = (value) => [
  () => fmt`${value}{:?}`,
  () => fmt`${value}{:#?}`,
  () => inspect(value),
  () => nodeInspect(new Link(value), { depth: null, maxArrayLength: null, maxStringLength: null }),
];
const endsWithinLimit = (value, ways = 4) =>
  everyWay(value)
    .slice(0, ways)
    .map((way) => ((text) => text.length <= 16_777_216 && text.includes("<truncated>"))(way()));

/** Calls `run` with about this many frames of stack left. */
function nearOverflow(frames, run) {
  let result;
  (function descend() {
    let left;
    try {
      left = descend() + 1;
    } catch {
      return 0;
    }
    if (left === frames) result = run();
    return left;
  })();
  return result;
}

const CASES = {
  deep: () =>
    everyWay(nest(50_000, (next) => new Link(next))).map(
      (way) =>
        way()
          .replace(/[\s,]/g, "")
          // Past its depth, `console.log` names what it leaves out.
          .replace("Link{..}", "<truncated>")
          .match(/^(Link\{next:)*<truncated>/)[0].length,
    ),
  "deep, from a deep stack": () => {
    const ways = everyWay(nest(50_000, (next) => new Link(next)));
    ways.forEach((way) => way());
    return [...ways.map((way) => nearOverflow(400, way)?.includes("<truncated>")), fmt`${[[1]]}{:?}`];
  },
  "deep, through user code": () =>
    fmt`${nest(50_000, (next) => fromFn((f) => f.write(fmt`(${next}{:?})`)))}{:?}`.indexOf("<truncated>"),
  "deep equality": () =>
    assertEq(
      nest(50_000, (next) => new Link(next)),
      nest(50_000, (next) => new Link(next)),
    ) ?? "equal",
  shared: () => endsWithinLimit(doubled()),
  "shared, and laid out just within the limit": () => {
    const text = inspect(
      nest(16, (value) => [value, value]),
      { indent: 5 },
    );
    return [text.length > 14_000_000, text.includes("<truncated>")];
  },
  "in a failed assertion": () =>
    [
      [doubled(), [doubled()]],
      [doubled(), nest(40, (value) => [value, value], 2)],
      [nest(50_000, (next) => new Link(next)), nest(50_000, (next) => new Link(next), 2)],
      [Object.assign(new Array(1e9), { 7: 1 }), Object.assign(new Array(1e9), { 7: 2 })],
      ["\x1b".repeat(50_000_000), "\x1b".repeat(50_000_001)],
    ].map((sides) => ((text) => text.length < 16_000 && text.split("\n").length < 200)(failureMessage(...sides))),
  "shared, derived": () => endsWithinLimit(doubled((value) => Object.assign(new Link(value), { other: value }))),
  "shared, through user code": () =>
    endsWithinLimit(
      doubled((value) => fromFn((f) => f.write(fmt`${value}{:?} ${value}{:?}`))),
      1,
    ),
  "shared, and always throwing": () =>
    fmt`${doubled((value) => fromFn((f) => (f.debug([value, value]), null.x)))}{:?}`.length <= 16_777_216,
  "long texts that are thrown away": () => {
    let calls = 0;
    const wasteful = fromFn((f) => (calls++, f.write("x".repeat(1_000_000)), null.x));
    return [fmt`${Array(1000).fill(wasteful)}{:?}`.endsWith("<truncated>]"), calls];
  },
  "an endless builder": () =>
    endsWithinLimit(
      fromFn((f) =>
        f
          .debugList()
          .entries({ [Symbol.iterator]: () => ({ next: () => ({ value: "endless" }) }) })
          .finish(),
      ),
      1,
    ),
  "an endless prototype chain": () => {
    const endless = () => new Proxy({}, { getPrototypeOf: endless });
    return fmt`${endless()}{:?}`;
  },
  "shared, through hooks": () =>
    endsWithinLimit(
      doubled((value) => ({
        [nodeInspect.custom]: (_depth, _options, show) => `Pair(${show(value)}, ${show(value)})`,
      })),
      1,
    ),
  "as plain data": () =>
    [
      doubled(),
      doubled((value) => ({ a: value, b: value })),
      nest(50_000, (next) => new Link(next)),
      "\x1b".repeat(50_000_000),
    ].map((value) => JSON.stringify(toPlain(value)).includes("<truncated>")),
  "endless getters": () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    return failureMessage(endless(), endless()).includes("may never end");
  },
  "a huge string": () => endsWithinLimit("\x1b".repeat(50_000_000), 1),
  sparse: () => everyWay(Object.assign(new Array(1e9), { 7: 1 })).map((way) => way().includes("<999999992 empty>")),
  "many templates": () => {
    for (let index = 0; index < 150_000; index++) format(`${index}{}${"-".repeat(20)}{0:?}{0:>9}`, index);
    return "bounded";
  },
};

console.log(JSON.stringify(CASES[process.argv[2]]()));
