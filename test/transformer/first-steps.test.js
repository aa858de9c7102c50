// What a new user does, with only what `npm install` brought: one entry in tsconfig, `tspc`, and a test under Jest.

const { APP, COMPILED, FAULT, FAULTY } = require("../support/app.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

test("tspc builds a program that prints what only the compiler knows, and stops at a bad template", () => {
  const project = new Sandbox({ ...APP, "tsconfig.json": tsconfig() }).link();
  project.succeed("tspc");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  expect(project.write({ "src/faulty.ts": FAULTY }).run("tspc")).toMatchObject({
    status: 2,
    stdout: `src/faulty.ts(2,37): error ${FAULT}\n`,
  });
});

test("Jest runs a test through our preset", () => {
  const project = new Sandbox({
    ...APP,
    "tsconfig.json": tsconfig(),
    "jest.config.json": { preset: "derive-fmt", cacheDirectory: "<rootDir>/cache" },
    "login.test.js": `const { describe: text, Login } = require("./src/login");
      test("prints", () => expect(text(new Login())).toBe(${JSON.stringify(COMPILED)}));`,
  }).link();
  expect(project.runJest()).toMatchObject({ status: 0, stderr: expect.stringContaining("1 passed, 1 total") });
});
