const { runTable } = require("../support/table.js");

const output = runTable("compiled", true);

test("no sound template in the table of cases is left to be parsed at run time", () => {
  const left = Object.values(output).flatMap(
    (code) => code.match(/\b(fmt|formatArgs|f|renamed|destructured)\)? `.*?`/g) ?? [],
  );
  // A local `fmt`, and the two malformed templates.
  expect(left).toEqual(["fmt `${1}{:?#}`", "fmt) `${1}{:?#}`", "fmt) `${1} {:?}`"]);
});
