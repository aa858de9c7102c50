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

const MERGED_TESTS = `const PASSWORD = ["hunter", 2].join("");
class Login { id = 7; user = "ann"; password = PASSWORD; pool = PASSWORD; }
derive(Debug, { redact: ["password"], skip: ["pool"] })(Login);
class Written { id = 7; token = PASSWORD; [Debug](f) { f.debugStruct("Written").field("id", this.id).finishNonExhaustive(); } }
test("a matcher", () => expect(new Login()).toMatchSnapshot({ id: expect.any(Number) }));
test("a value", () => expect(new Login()).toMatchSnapshot({ id: 7 }));
test("below", () => expect({ all: [new Login()], one: new Written() }).toMatchSnapshot({ all: [{ id: 7 }], one: { id: 7 } }));
test("awaited", () => expect(Promise.resolve(new Login())).resolves.toMatchSnapshot({ user: "ann" }));
test("a matcher for the secret", () => expect(new Login()).toMatchSnapshot({ password: expect.any(String) }));
test("plain data", () => {
  expect.assertions(1);
  expect({ id: 7, user: "ann", password: "open", pool: 1 }).toMatchSnapshot({ id: expect.any(Number) });
});
test("inline", () => expect(new Login()).toMatchInlineSnapshot({ id: expect.any(Number) }));`;

test.each([
  [
    "jest",
    "a.test.js",
    "jest.config.js",
    'module.exports = { snapshotSerializers: ["derive-fmt/serializer"] };',
    ["--ci=false"],
  ],
  [
    "vitest",
    "a.test.mjs",
    "vitest.config.mjs",
    'export default { test: { globals: true, snapshotSerializers: ["derive-fmt/serializer"] } };',
    ["run", "-u"],
  ],
])("%s writes no hidden field into a snapshot that has property matchers", (runner, name, configName, config, args) => {
  const imports =
    runner === "jest"
      ? 'const { Debug, derive } = require("derive-fmt");'
      : 'import { Debug, derive } from "derive-fmt";';
  const merged = Sandbox.withTools({ [name]: `${imports}\n${MERGED_TESTS}`, [configName]: config });
  merged.succeed(runner, ...args);
  const stored = {};
  new Function("exports", merged.read(`__snapshots__/${name}.snap`))(stored);
  const login = (id, password = "<redacted>") => `{ id: ${id}, user: "ann", password: ${password}, .. }`;
  const onOneLine = (text) => text.replace(/\s+/g, " ").trim();
  expect(Object.fromEntries(Object.entries(stored).map(([title, text]) => [title, onOneLine(text)]))).toEqual({
    "a matcher 1": login("Any<Number>"),
    "a value 1": login(7),
    "below 1": `{ all: [ ${login(7)}, ], one: { id: 7, .. }, }`,
    "awaited 1": login(7),
    "a matcher for the secret 1": login(7, "Any<String>"),
    "plain data 1": '{ id: Any<Number>, user: "ann", password: "open", pool: 1, }',
  });
  expect(onOneLine(merged.read(name))).toContain(`expect.any(Number) }, \` ${login("Any<Number>")} \`)`);
});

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
