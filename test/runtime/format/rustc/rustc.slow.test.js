const { PATHS } = require("../../../support/compile.js");
const { cases, seed } = require("./cases.json");
const { mismatches } = require("./compare.js");
const { generate } = require("./generate.js");

test("the stored cases are the generator's", () => {
  expect(cases.length).toBeGreaterThanOrEqual(5000);
  expect(cases.map(([value, spec]) => value + spec)).toEqual(
    generate(seed, cases.length).map(({ ts, spec }) => ts + spec),
  );
});

test.each(PATHS)("every case prints what rustc printed, %s", (_, path) => {
  expect(mismatches(cases, path).slice(0, 10)).toEqual([]);
});
