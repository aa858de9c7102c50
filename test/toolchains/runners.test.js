// A failed assertion, as each test runner shows it.

const { stripVTControlCharacters } = require("node:util");
const { Sandbox } = require("../support/sandbox.js");

const testFile = (imports) => `${imports}
const rows = (total) => Array.from({ length: 40 }, (_, id) => ({ id, total: id === 17 ? total : 5, key: new Secret(["hunter", 2].join("")) }));
test("orders", () => {
  assertEq(rows(30), rows(31));
});`;

let project;
beforeAll(() => {
  project = Sandbox.withTools({
    "jest/a.test.js": testFile('const { assertEq, Secret } = require("derive-fmt");'),
    "vitest/a.test.mjs": testFile('import { assertEq, Secret } from "derive-fmt"; import { test } from "vitest";'),
    "node/a.test.mjs": testFile('import { assertEq, Secret } from "derive-fmt"; import { test } from "node:test";'),
  });
});

test.each([
  [["jest", "jest/"], /> 4 \| +assertEq\(rows/],
  [["vitest", "run", "vitest/"], /4\| +assertEq\(rows.*\n.*\^/],
  [["node", "--test", "--test-reporter=tap", "node/a.test.mjs"], /stack: \|-\n.*a\.test\.mjs:4:3/],
])("%j shows it once, at the user's line", (command, place) => {
  const { status, output } = project.run(...command);
  const shown = stripVTControlCharacters(output);
  expect([status, shown.match(/\+ +total: 31,/g)?.length, /undefined|hunter2/.test(shown)]).toEqual([1, 1, false]);
  expect(shown).toMatch(place);
});
