// `preset: "derive-fmt"`, in a project as `tsc --init` leaves it.

const { APP, COMPILED } = require("../../support/app.js");
const { Sandbox } = require("../../support/sandbox.js");

const TEST = `import { Secret } from "derive-fmt";
import { describe as text, Login } from "./login.js";
import { kind } from "./twice.js";
test("compiled", () => expect(text(new Login())).toBe(${JSON.stringify(COMPILED)}));
test("secrets", () => {
  expect(new Secret("a")).toEqual(new Secret("a"));
  expect(new Secret("a")).not.toEqual(new Secret("b"));
});
test("a file that exists comes first", () => expect(kind).toBe("js"));`;

test.each(["typescript-5", "typescript", "typescript-7"])(
  "is all that Jest needs on %s, and leaves no handle open",
  (typescript) => {
    const files = { ...APP, "package.json": { type: "module" }, "src/login.test.ts": TEST };
    const project = Sandbox.withTools(files, typescript).write({
      "src/twice.ts": 'export const kind = "ts";',
      "src/twice.js": 'exports.kind = "js";',
      "jest.config.js": 'export default { preset: "derive-fmt", cacheDirectory: "<rootDir>/cache" };',
    });
    project.succeed("tsc", "--init");
    const { status, output } = project.run("jest", "--detectOpenHandles");
    expect([status, output]).toEqual([0, expect.stringContaining("3 passed")]);
    expect(output).not.toContain("open handle");
  },
);

test("it keeps the tester under automock, and Jest's own transform for JavaScript", () => {
  const project = Sandbox.withTools({
    "jest.config.json": {
      preset: "derive-fmt",
      automock: true,
      injectGlobals: false,
      cacheDirectory: "<rootDir>/cache",
    },
    "a.test.js": `const { expect, jest, test } = require("@jest/globals");
      const { Secret } = jest.deepUnmock("derive-fmt").requireActual("derive-fmt");
      test("secrets", () => expect(new Secret(1)).not.toEqual(new Secret(2)));`,
    "b.test.js": `const one = require("./one.js");
      require("@jest/globals").test("hoisted", () => require("@jest/globals").expect(one).toBe(2));
      jest.mock("./one.js", () => 2);`,
    "one.js": "module.exports = 1;",
  });
  expect(project.run("jest").output).toMatch(/Tests: +2 passed/);
});
