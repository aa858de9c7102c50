// Rust has no `g`, `z` or `%`. These cases hold what Python prints, for `%` from its exact `Decimal`.

const BigNumber = require("bignumber.js");
const { format } = require("derive-fmt");
const { compile, createLoader, PATHS } = require("../../../support/compile.js");
const cases = require("./cases.json");

function mismatches(some, textOf) {
  expect(some.length).toBeGreaterThan(300);
  return some.flatMap(([value, spec, python]) => {
    const ours = textOf(value, spec);
    return ours === python ? [] : { value, spec, python, ours };
  });
}

test.each(PATHS)("every number prints what Python printed, %s", (_, path) => {
  const specs = [...new Set(cases.map(([, spec]) => spec))];
  const entries = specs.map((spec) => `"${spec}": (v: number) => fmt\`\${v}{:${spec}}\``);
  const source = `import { fmt } from "derive-fmt";\nexport const templates = {${entries.join(",\n")}};`;
  const { output, errors } = compile({ "a.ts": source }, {}, path);
  const { templates } = createLoader(output)("a.js");
  expect([errors, mismatches(cases, (value, spec) => templates[spec](value)).slice(0, 10)]).toEqual([[], []]);
});

test("so does each inside a list, under an element spec", () => {
  // Directly before an alignment, the `?` would be a fill.
  const textOf = (value, spec) => format(`{:?${spec.replace(/^[<^]/, " $&")}}`, [value]).slice(1, -1);
  expect(mismatches(cases, textOf).slice(0, 10)).toEqual([]);
});

test("so does each whole number as a bigint", () => {
  const whole = cases.filter(([value]) => Number.isSafeInteger(value));
  expect(mismatches(whole, (value, spec) => format(`{:${spec}}`, BigInt(value))).slice(0, 10)).toEqual([]);
});

describe("so does the same exact value in a decimal class", () => {
  const rounded = cases.filter(([value, spec]) => /\.|g/.test(spec) && Math.abs(Math.log10(Math.abs(value))) < 18);
  const ToEven = BigNumber.clone({ ROUNDING_MODE: BigNumber.ROUND_HALF_EVEN });

  test.each([
    ["that only has a text", (text) => ({ toString: () => text })],
    ["that rounds by itself", (text) => new ToEven(text)],
  ])("%s", (_, make) => {
    const textOf = (value, spec) => format(`{:${spec}}`, make(value.toPrecision(100)));
    expect(mismatches(rounded, textOf).slice(0, 10)).toEqual([]);
  });
});
