// Engines and flags that change what the runtime stands on.

const { execFileSync } = require("node:child_process");
const { compile, PATHS, ROOT } = require("../../support/compile.js");

const run = (code, ...flags) =>
  JSON.parse(
    execFileSync(process.execPath, ["--no-warnings", ...flags, "--print", `JSON.stringify(${code})`], { cwd: ROOT }),
  );

test("under --frozen-intrinsics, values print and compare as without it", () => {
  const code = `(() => {
    const { fmt, inspect, toPlain } = require("derive-fmt");
    const { verdict } = require("./test/support/verdict.js");
    class Failure extends TypeError {}
    const makers = [
      (n) => new Map([[n, 2]]), (n) => new Set([n]), (n) => new Date(n), (n) => new RegExp(n), (n) => Uint8Array.of(n),
      (n) => new Error(n), (n) => new Failure(n), (n) => new Error(undefined, { cause: n }), (n) => Object(n),
      (n) => [n], (n) => ({ n }), (n) => new URL("http://h/" + n), (n) => new Set([n]).values(),
    ];
    const withoutStack = (key, part) => (key === "stack" ? undefined : part);
    return makers.map((make) => [
      fmt\`\${make(1)}{:?} \${make(1)}\`, inspect(make(1)), JSON.stringify(toPlain(make(1)), withoutStack),
      verdict(make(1), make(1)), verdict(make(1), make(3)),
    ]);
  })()`;
  const frozen = run(code, "--frozen-intrinsics");
  expect(frozen).toEqual(run(code));
  expect(frozen[0]).toEqual(["Map {1: 2} Map {1: 2}", "Map {1: 2}", "[[1,2]]", "equal", "unequal"]);
});

test.each(["Intl.Segmenter", "globalThis.Intl"])("without %s, `columns` counts by code point", (missing) => {
  const code = `(delete ${missing}, require("derive-fmt").format("{:<4}|{:.3}|{:é>3}", ...["東", "東京", "a"].map(require("derive-fmt").columns)))`;
  expect(run(code)).toBe("東  |東|ééa");
});

test.each([
  ["as it is", "0", [], ["equal unequal", "equal unequal", "equal unequal"]],
  ["before 20.16", "delete process.getBuiltinModule", [], ["equal unequal", "doubt doubt", "equal equal"]],
  [
    "under its permission model",
    "0",
    [
      process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission",
      "--allow-fs-read=*",
    ],
    ["equal unequal", "doubt doubt", "equal equal"],
  ],
])("private fields, on Node %s", (_, preparation, flags, expected) => {
  const code = `(() => {
    ${preparation};
    const { verdict } = require("./test/support/verdict.js");
    class Open { #n; constructor(n) { this.#n = n } get n() { return this.#n } }
    class Closed { #n; constructor(n) { this.#n = n } }
    class Half extends Closed { id = 7 }
    return [Open, Closed, Half].map((Class) => [1, 2].map((n) => verdict(new Class(1), new Class(n))).join(" "));
  })()`;
  expect(run(code, ...flags)).toEqual(expected);
});

test("no promise that a getter gives us goes unhandled", () => {
  const source = `import { Debug, assertNe, derive, fmt, inspect, toPlain } from "derive-fmt";
    @derive(Debug) class Row { first: unknown = 0; second: unknown = 0 }
    const failing = { get: () => Promise.reject(new Error("no database")), enumerable: true };
    const make = () => Object.defineProperties(new Row(), { first: failing, second: failing });
    console.log(fmt\`\${make()}{:?}\`, inspect(make()).length > 0, Object.keys(toPlain(make())!).length);
    assertNe(new Set([make(), make()]), new Set([make(), make()]));`;
  for (const [, path] of PATHS) {
    const input = compile({ "a.ts": source }, {}, path).output["a.js"];
    const printed = execFileSync(process.execPath, { cwd: ROOT, input, encoding: "utf8" });
    expect(printed).toBe("Row { first: Promise { .. }, second: Promise { .. } } true 2\n");
  }
});
