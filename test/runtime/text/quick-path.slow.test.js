// The quick path writes bytes and digits of its own. Under a limit of its own `inspect` always walks, and so is its oracle.

const fc = require("fast-check");
const { fmt, inspect } = require("derive-fmt");
const { compile, createLoader } = require("../../support/compile.js");
const { holds } = require("../../support/seed.js");

const walked = (value, layout = { width: Infinity }) => inspect(value, { ...layout, maxItems: 1e6 });
const CHARACTERS = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code));

const { Pair, Größe, Partly } = createLoader(
  compile({
    "a.ts": `import { Debug, debug, derive } from "derive-fmt";
      @derive(Debug) export class Pair { constructor(public left: unknown, public right: unknown) {} }
      @derive(Debug) export class Partly { @debug.skip a = 1; @debug.redact b = 2; #c = [3]; constructor(public d: unknown) {} }
      @derive(Debug) export class Größe { höhe = 1; 大阪 = "大阪"; "a b" = 2; }`,
  }).output,
)("a.js");

function loadWith(globals) {
  const before = Object.keys(globals).map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
  let loaded;
  try {
    for (const [name, value] of Object.entries(globals)) Object.defineProperty(globalThis, name, { value });
    jest.isolateModules(() => (loaded = require("derive-fmt")));
  } finally {
    for (const [name, descriptor] of before) Object.defineProperty(globalThis, name, descriptor);
  }
  return loaded;
}

class OnlyUtf8 {
  constructor(label) {
    throw new RangeError(`Unknown encoding: ${label}`);
  }
}

test.each([
  ["Buffer", {}],
  ["TextDecoder", { Buffer: undefined }],
  ["a TextDecoder for UTF-8 alone", { Buffer: undefined, TextDecoder: OnlyUtf8 }],
  ["neither", { Buffer: undefined, TextDecoder: undefined }],
])("each character comes through a host with %s", (_, globals) => {
  const { format } = loadWith(globals);
  const values = CHARACTERS.flatMap((character) => [[`a${character}b`], { [character]: Symbol(character) }]);
  expect(values.map((value) => format("{:?}", value))).toEqual(values.map((value) => walked(value)));
});

test("the quick path writes simple values, and the oracle never takes it", () => {
  // Only the quick path makes its text from bytes.
  const decode = jest.spyOn(Buffer.prototype, "latin1Slice");
  const isQuick = (print) => (decode.mockClear(), print(), decode.mock.calls.length > 0);
  for (const value of [[1.5, "a"], { a: { b: null } }, new Pair(1, [2]), new Partly(1), new Map([[1, [2]]])]) {
    const prints = [() => fmt`${value}{:?}`, () => fmt`${value}{:#?}`, () => inspect(value), () => walked(value)];
    expect(prints.map(isQuick)).toEqual([true, true, true, false]);
  }
  decode.mockRestore();
});

test("names that are not ASCII", () => {
  expect(fmt`${[new Größe()]}{:?}`).toBe('[Größe { höhe: 1, 大阪: "大阪", "a b": 2 }]');
  expect(fmt`${new Größe()}{:#?}`).toBe(walked(new Größe(), { width: 0 }));
});

test("a text may end anywhere around the end of the buffer", () => {
  const filling = Array.from({ length: 38 }, () => "x".repeat(100));
  for (const last of [12345.678, 1 / 3 + 1, 100, "é", "大阪", "\n", true, { key: [1] }]) {
    for (let length = 60; length < 160; length++) {
      const value = new Pair([...filling, "y".repeat(length)], last);
      expect(fmt`${value}{:?}`).toBe(walked(value));
    }
  }
});

test("long, escaped and wide strings keep their places", () => {
  const piece = fc.oneof(fc.string({ maxLength: 300, size: "max" }), fc.string({ unit: "binary" }), fc.nat());
  holds(300, fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
    expect(fmt`${new Pair(pieces, pieces[0])}{:?}`).toBe(walked(new Pair(pieces, pieces[0])));
  });
});

test("a number has the engine's digits", () => {
  const scaled = (digits, places) => digits / 10 ** places;
  const number = fc.oneof(
    fc.tuple(fc.nat(), fc.nat(10)).map((parts) => scaled(...parts)),
    fc.tuple(fc.nat(2 ** 30), fc.nat(2 ** 30), fc.nat(9)).map(([a, b, power]) => ((a + 1) / (a + b + 2)) * 10 ** power),
    fc.tuple(fc.nat(27), fc.integer({ min: -9, max: 9 })).map(([power, steps]) => 2 ** power * (1 + steps * 2 ** -53)),
    fc.tuple(fc.nat(9), fc.integer({ min: -9, max: 9 })).map(([power, steps]) => 10 ** power * (1 + steps * 2 ** -52)),
    fc.tuple(fc.nat(9), fc.nat(1)).map(([power, less]) => 10 ** power - less),
  );
  holds(
    400,
    fc.array(
      number.filter((value) => value >= 1e-4),
      { minLength: 100, maxLength: 100 },
    ),
    (numbers) => expect(fmt`${numbers}{:?}`).toBe(`[${numbers.join(", ")}]`),
  );
});

test("a getter that formats does not disturb the text around it", () => {
  const value = new Pair("before", 0);
  Object.defineProperty(value, "right", { enumerable: true, get: () => fmt`${["inner", 1]}{:?}`.length });
  expect(fmt`${[value, "after"]}{:?}`).toBe('[Pair { left: "before", right: 12 }, "after"]');
});

test("a text may cross the end of the buffer many times, at any depth, with cycles and with what only the Printer takes", () => {
  const leaf = fc.oneof(
    fc.double(),
    fc.nat(),
    fc.string({ unit: "binary" }),
    fc.constantFrom(undefined, {}, [], new Map(), /a/),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("tree")), fc.dictionary(fc.string(), tie("tree"))),
  }));
  holds(60, fc.array(tree, { minLength: 200, maxLength: 400 }), fc.nat(300), (trees, depth) => {
    const dictionary = Object.fromEntries(trees.map((each, index) => [`key ${index}`, each]));
    const root = Array.from({ length: depth }).reduce(
      (inner, _, index) => (index % 2 ? [inner] : new Pair(inner, index)),
      dictionary,
    );
    Object.assign(dictionary, { root, twice: [trees[0], trees[0]] });
    expect(fmt`${root}{:?}`).toBe(walked(root));
  });
});

test("inspect breaks its lines at the same places, at any width", () => {
  const leaf = fc.oneof(fc.nat(), fc.string({ unit: "binary" }), fc.constantFrom(undefined, {}, [], new Set([[1]])));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("tree")),
      fc.dictionary(fc.string(), tie("tree")),
      fc.tuple(tie("tree"), tie("tree")).map((parts) => new Pair(...parts)),
      tie("tree").map((inner) => new Partly(inner)),
    ),
  }));
  const layout = fc.record({ width: fc.nat(100), indent: fc.nat(4), fill: fc.boolean() });
  holds(60, fc.array(tree, { minLength: 1, maxLength: 200, size: "max" }), layout, (trees, options) => {
    const value = [trees, { ...trees }];
    expect(inspect(value, options)).toBe(walked(value, options));
  });
});
