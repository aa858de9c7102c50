// Engines and flags that change what the runtime stands on.

const { execFileSync } = require("node:child_process");
const { ROOT } = require("../support/compile.js");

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
