const { runInNewContext } = require("node:vm");
const { gzipSync } = require("node:zlib");
const { buildSync, transformSync } = require("esbuild");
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

function bundleOf(source, options, format = "esm") {
  const contents = compile({ "a.ts": source }, { ...options, module: "esnext" }).output["a.js"];
  return buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format, globalName: "page", write: false })
    .outputFiles[0].text;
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

describe('under "all"', () => {
  const ALL = { plugins: [{ transform: "derive-fmt/transformer", trustTypes: "all" }] };
  const HEAD = 'import { byteSize, columns, Debug, derive, Display, fmt, join, type Formatter } from "derive-fmt";\n';
  const PAGE = `${HEAD}class Money { constructor(readonly text: string) {} toString() { return this.text; } }
    export const money = (text: string) => new Money(text);
    export const union = (v: number | undefined) => fmt\`\${v ?? "-"} \${v ?? "-"}{:>8}\`;
    export const error = (v: Error) => fmt\`\${v} \${v}{:>9.3}\`;
    export const own = (v: URL | Date | Money) => fmt\`\${v} \${v}{:,.1}\`;
    export const size = (v: number) => fmt\`\${byteSize(v)} \${byteSize(v)}{:>#12}\`;
    export const list = (v: (string | number | Error)[]) => { const all = join(v, ", "); return fmt\`\${all}{:3}|\` + all; };`;
  const loadPage = (options, transform) =>
    createLoader(compile({ "a.ts": PAGE }, options, { transform }).output)("a.js");
  /** As a browser runs it: in a bundle, and in a realm where nothing else has loaded the package. */
  const run = (source) => runInNewContext(`${bundleOf(source, ALL, "iife")}page`, { URL });

  test.each([true, "text"])("honest values print as they do uncompiled (transform: %s)", (transform) => {
    const textsOf = (page) => [
      ...[1e21, -1e-7, -0, NaN, undefined].map(page.union),
      ...[new RangeError("bad"), new TypeError(), new DOMException("gone")].map(page.error),
      ...[new URL("https://a.example/"), new Date(0), page.money("1234.56")].map(page.own),
      page.size(1_536_000),
      page.list(["a", 2, new Error("c")]),
    ];
    expect(textsOf(loadPage(ALL, transform))).toEqual(textsOf(loadPage({}, false)));
  });

  test("a value without Display prints as String makes it", () => {
    const page = loadPage(ALL, true);
    expect([page.union({}), page.list([[1, 2]]), page.union(Object.create(null))]).toEqual([
      "[object Object] [object Object]",
      "1,2|1,2",
      "<unreadable> <unreadable>",
    ]);
  });

  test("a page with all of these has no Debug, and with bare holes takes under 5 kB", () => {
    const bundles = [ALL, TRUSTED].map((options) => bundleOf(PAGE, options));
    expect(bundles.map((text) => text.includes("<cycle>"))).toEqual([false, true]);
    const bare = bundleOf(PAGE.replaceAll(/\{:.*?\}/g, ""), ALL);
    expect(gzipSync(transformSync(bare, { minify: true, format: "esm" }).code).length).toBeLessThan(5000);
  });

  test("a subclass's own Display holds, with all of its Formatter", () => {
    const page = run(`${HEAD}class Failure extends Error {
        [Display](f: Formatter) { f.write("at "); f.debug(new Map([["a", [1]]])); }
      }
      export const text = ((error: Error) => fmt\`\${error}\`)(new Failure());`);
    expect(page.text).toBe('at Map {"a": [1]}');
  });

  test("a hidden message stays hidden", () => {
    const page = run(`${HEAD}@derive(Debug, { redact: ["message"] }) class Query extends Error {}
      export const text = ((error: Error) => fmt\`\${error}\`)(new Query("hunter2"));`);
    expect(page.text).toBe("<redacted>");
  });

  test("the Display of an earlier version of the package runs without Debug", () => {
    const method = (f) => (f.write("at "), f.debugStruct("Place").field("pin", 1).finish());
    expect(run(PAGE).error({ [Symbol.for("derive-fmt.Display")]: method })).toBe("at Place.. at Place..");
  });

  test.each(["${e}{:#}", "${a}", "${columns(e.message)}", "${join([a], '')}", "${e}{:?}"])(
    "%s still has Debug",
    (hole) => {
      const { output } = compile({ "a.ts": `${HEAD}export const f = (e: Error, a: any) => fmt\`${hole}\`;` }, ALL);
      expect(output["a.js"]).toMatch(/_fmt\.(display|formatValue|debug)\(/);
    },
  );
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
