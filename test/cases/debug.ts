import { Buffer } from "node:buffer";
import { fmt } from "derive-fmt";
import { gives } from "./support/table";

const debug = (value: unknown) => fmt`${value}{:?}`;

gives(() => debug("a\n\x1b"), '"a\\n\\u{1b}"');
gives(() => debug("\ud800'\"\\\0é😀\u200b"), '"\\u{d800}\'\\"\\\\\\0é😀\\u{200b}"');
gives(() => debug([5n, null, undefined, NaN, true]), "[5, null, undefined, NaN, true]");
gives(() => debug([1, "a"]), '[1, "a"]');
gives(() => debug(Object.assign(new Array(1000), [7])), "[7, <999 empty>]");
gives(() => debug(Object.assign([], { 2: 1, 4: undefined })), "[<2 empty>, 1, <1 empty>, undefined]");
gives(() => debug({ a: 1, "b c": 2, [Symbol("s")]: 3 }), '{ a: 1, "b c": 2, [Symbol("s")]: 3 }');
gives(() => debug([{}, Object.create(null), []]), "[{}, {}, []]");

class Point {
  x = 1;
  y = 2;
}
class Unit {}
gives(() => debug([new Point(), new Unit()]), "[Point { x: 1, y: 2 }, Unit]");
gives(
  () => debug([new Map([["a", 1]]), new Set([1, 2]), Uint8Array.of(1, 171)]),
  '[Map {"a": 1}, Set {1, 2}, Uint8Array [1, 171]]',
);
gives(() => debug([new Map(), Buffer.from([1]), new ArrayBuffer(1)]), "[Map {}, Buffer [1], ArrayBuffer [0]]");
gives(
  () => debug(Object.assign(new RangeError("bad", { cause: new Error("why") }), { code: "E1" })),
  'RangeError { message: "bad", code: "E1", cause: Error { message: "why" } }',
);
gives(
  () => debug(new AggregateError([new Error("a")], "all")),
  'AggregateError { message: "all", errors: [Error { message: "a" }] }',
);
gives(() => debug(new DOMException("stop", "AbortError")), 'DOMException { message: "stop", name: "AbortError" }');
gives(
  () => debug([new Date("2026-01-02T03:04:05Z"), new Date(NaN), /a/g, Symbol("s")]),
  '[Date("2026-01-02T03:04:05.000Z"), Date(NaN), /a/g, Symbol("s")]',
);
gives(() => debug(new URL("https://example.com")), 'URL("https://example.com/")');
const held = { a: 1 };
gives(() => debug([new WeakRef(held), Object(1), Object("s"), Object(2n)]), '[{ a: 1 }, 1, "s", 2]');
gives(
  () => debug([Promise.resolve(), new WeakMap(), new Set().values()]),
  "[Promise { .. }, WeakMap { .. }, Set Iterator { .. }]",
);
gives(() => debug([function name() {}, class Name {}, () => 1]), "[<function name>, <class Name>, <function>]");
gives(() => debug({ toJSON: () => 1, inspect: 2 }), "{ toJSON: <function toJSON>, inspect: 2 }");
gives(() => {
  const shared = [1];
  const cycle: unknown[] = [shared, shared];
  cycle.push(cycle);
  return debug(cycle);
}, "[[1], [1], <cycle>]");
gives(
  () => fmt`${{ a: [1, []], m: new Map([[1, new Point()]]) }}{:#?}`,
  "{\n    a: [\n        1,\n        [],\n    ],\n    m: Map {\n        1: Point {\n            x: 1,\n            y: 2,\n        },\n    },\n}",
);
