const { buildSync } = require("esbuild");
const { compile, createLoader, ROOT } = require("../../support/compile.js");

const TRUSTED = { plugins: [{ transform: "derive-fmt/transformer", trustTypes: true }] };
const IMPORT = 'import { Debug, derive, fmt } from "derive-fmt";\n';
const SPECS = {
  string: ["", "{:<6}", "{:*^7.2}", "{:?}", "{:>9?}", "{:${w}}"],
  number: ["", "{:>8.2}", "{:${w}.${w}}", "{:+}", "{:#06x}", "{:e}", "{:,}", "{:?}", "{:8.1?}"],
  bigint: ["", "{:.1}", "{:x}", "{:?}"],
  boolean: ["", "{:^7}", "{:6?}"],
};
const VALUES = {
  string: ["", "a\n😀c"],
  number: [0, -0, -0.001, 1234.565, 1e21, 1e-7, NaN, -Infinity],
  bigint: [-5n, 2n ** 70n],
  boolean: [true, false],
};
const SOURCE = Object.entries(SPECS).reduce(
  (source, [type, specs]) =>
    `${source}export const of_${type} = (v: ${type}, w = 3) => [${specs.map((spec) => `fmt\`\${v}${spec}\``)}];\n`,
  IMPORT,
);

const load = (options, transform) => createLoader(compile({ "a.ts": SOURCE }, options, { transform }).output)("a.js");

function bundleOf(source, options) {
  const contents = compile({ "a.ts": source }, { ...options, module: "esnext" }).output["a.js"];
  return buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: "esm", write: false }).outputFiles[0]
    .text;
}

test.each([true, "text"])(
  "honest values print as they do uncompiled, and others are converted (transform: %s)",
  (transform) => {
    const [trusted, plain] = [load(TRUSTED, transform), load({}, false)];
    for (const [type, values] of Object.entries(VALUES)) {
      expect(values.map((value) => trusted[`of_${type}`](value))).toEqual(
        values.map((value) => plain[`of_${type}`](value)),
      );
    }
    expect([trusted.of_string([1, 2])[0], trusted.of_number("1.5")[1], trusted.of_boolean(1)[0]]).toEqual([
      "1,2",
      "    1.50",
      "true",
    ]);
  },
);

test("such holes bring no Debug code into a bundle", () => {
  expect([TRUSTED, {}].map((options) => bundleOf(SOURCE, options).includes("<cycle>"))).toEqual([false, true]);
});

test("a bundle has only the tools that it uses", () => {
  const MARKS =
    /PlainReader|Intl\.Segmenter|redactKeys cannot|"expose"|is not a duration|Comparison|Differ\b|FillingCues|is not a format type/g;
  expect(
    bundleOf(`${IMPORT}@derive(Debug) class A { a = 1; }\nexport const text = fmt\`\${new A()}{:?} \${1}{:4}\`;`).match(
      MARKS,
    ),
  ).toBeNull();
  expect(new Set(bundleOf('export * from "derive-fmt";').match(MARKS)).size).toBe(9);
});

test("the loggers' guard is in no bundle of the runtime", () => {
  const has = (entry) => bundleOf(`export * from "${entry}";`).includes("Traversal");
  expect(["derive-fmt", "derive-fmt/internal", "derive-fmt/pino"].map(has)).toEqual([false, false, true]);
});
