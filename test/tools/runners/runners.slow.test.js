// A failed assertion, as each test runner shows it.

const { stripVTControlCharacters } = require("node:util");
const { Sandbox } = require("../../support/sandbox.js");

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

const SECRET_TESTS = `expect.addEqualityTesters([secrets]);
const [right, wrong] = ["ri", "wro"].map((start) => () => ({ t: new Secret({ key: start + "-marker" }) }));
test("equal", () => {
  expect(right()).toStrictEqual(right());
  expect(right()).toEqual({ t: expect.any(Secret) });
  expect({ a: undefined }).toEqual({});
});
for (const matcher of ["toEqual", "toStrictEqual", "toMatchObject"]) test(matcher, () => expect(right())[matcher](wrong()));
test("beside no Secret", () => expect(right()).toEqual({ t: {} }));
test("a snapshot leaves matchers to the runner", () => {
  expect.addSnapshotSerializer(serializer);
  expect({ id: "a1", at: { n: 1 }, key: new Secret(1) }).toMatchInlineSnapshot({ id: expect.any(String), at: { n: expect.any(Number) } }, \`
{
    id: Any<String>,
    at: {
        n: Any<Number>,
    },
    key: <redacted>,
}
\`);
});`;

test.each([
  [
    ["jest", "secrets/"],
    "secrets/a.test.js",
    'const { Secret } = require("derive-fmt"), secrets = require("derive-fmt/expect"), serializer = require("derive-fmt/serializer");',
  ],
  [
    ["vitest", "run", "mine/"],
    "mine/a.test.mjs",
    'import { Secret } from "derive-fmt"; import secrets from "derive-fmt/expect"; import serializer from "derive-fmt/serializer"; import { expect, test } from "vitest";',
  ],
])("in %j, two Secrets are equal only if what they hold is", (command, name, imports) => {
  project.write({ [name]: `${imports}\n${SECRET_TESTS}` });
  const shown = stripVTControlCharacters(project.run(...command).output);
  expect(shown).toMatch(/Tests:? +4 failed(,| \|) 2 passed/);
  expect(shown).not.toMatch(/(ri|wro)-marker/);
});
