const fc = require("fast-check");
const { fmt, inspect } = require("derive-fmt");
const { compile, createLoader, PATHS } = require("../../support/compile.js");
const { holds, SEED } = require("../../support/seed.js");
const { loadClasses, recipe, text } = require("../../support/values.js");

const [compiledClasses, uncompiledClasses] = PATHS.map(([, path]) => loadClasses(path));

const maybe = (...choices) => fc.oneof({ weight: 2, arbitrary: fc.constant("") }, fc.constantFrom(...choices));
const spec = fc
  .tuple(
    maybe("<", "^", ">", "*>", "😀^", "0<"),
    maybe("+"),
    maybe("z"),
    maybe("#"),
    maybe("0"),
    maybe("1", "6", "20", "${w}"),
    maybe("", ",", "_"),
    maybe(".0", ".2", ".17", ".${w}"),
    maybe("x", "X", "o", "b", "e", "g", "%", "?", "x?"),
  )
  .map((parts) => parts.join(""));

/** Each compiles to a helper of its own, which a sample might miss. */
const WITH_HELPERS = [
  "",
  "<18",
  "*^7",
  "05",
  ".2",
  ">10.3",
  ".1%",
  "*<9.0%",
  "g",
  ">10.3g",
  "x",
  "#X",
  "02x",
  "#06x",
  "#012X",
  "#o",
  "#010b",
  "?",
  "#?",
];

test("compiled equals uncompiled, whatever the static type and the value", () => {
  const specs = [...new Set([...WITH_HELPERS, ...fc.sample(spec, { seed: SEED, numRuns: 400 })])];
  const templates = specs.flatMap((written) =>
    ["string", "number", "any"].map((type) => `(v: ${type}, w: number) => fmt\`\${v}{:${written}}\``),
  );
  const source = `import { fmt } from "derive-fmt";\nexport const templates = [${templates.join(",\n")}];`;
  const [compiled, uncompiled] = PATHS.map(
    ([, path]) => createLoader(compile({ "a.ts": source }, {}, path).output)("a.js").templates,
  );
  const countOfTags = (functions) => functions.filter((template) => String(template).includes("`")).length;
  expect([countOfTags(compiled), countOfTags(uncompiled)]).toEqual([0, templates.length]);
  const value = fc.oneof(
    text,
    fc.double(),
    fc.integer(),
    fc.nat(1e6).map((cents) => cents / 1000),
    fc.bigInt(),
    fc.constantFrom(-0, 2 ** 32, true, null, [1], new Error("e")),
  );
  holds(100, value, fc.oneof(fc.nat(12), fc.constantFrom(-1, 2.5, NaN)), (v, w) => {
    const texts = (functions) => functions.map((template, index) => `${templates[index]} ${template(v, w)}`);
    expect(texts(compiled)).toEqual(texts(uncompiled));
  });
});

test("a compiled class prints as an uncompiled one does, but for its #private fields", () => {
  let withPrivateFields = 0;
  holds(1500, recipe, (make) => {
    const compiled = fmt`${make(compiledClasses)}{:?}`;
    withPrivateFields += Number(compiled.includes("#key"));
    fc.pre(!compiled.includes("unreadable"));
    expect(compiled.replaceAll("#key: <redacted>, ", "")).toBe(fmt`${make(uncompiledClasses)}{:?}`);
  });
  expect(withPrivateFields).toBeGreaterThan(50);
});

// With `maxItems`, `inspect` always walks. So this also holds the compiled functions and the quick path to the walker's text.
test("pretty and inspect equal compact, but for white space and trailing commas", () => {
  const squeeze = (debugText) => debugText.replace(/\s/g, "").replace(/,+(?=[)\]}])/g, "");
  holds(1500, recipe, fc.nat(60), (make, width) => {
    const value = make(compiledClasses);
    expect(squeeze(fmt`${value}{:#?}`)).toBe(squeeze(fmt`${value}{:?}`));
    expect(squeeze(inspect(value, { width }))).toBe(squeeze(fmt`${value}{:?}`));
    expect(inspect(value, { width: Infinity })).toBe(fmt`${value}{:?}`);
    expect(inspect(value, { width: Infinity, maxItems: 1e6 })).toBe(fmt`${value}{:?}`);
    expect(inspect(value, { width })).toBe(inspect(value, { width, maxItems: 1e6 }));
    expect(inspect(value, { width: 0 })).toBe(fmt`${value}{:#?}`);
  });
});
