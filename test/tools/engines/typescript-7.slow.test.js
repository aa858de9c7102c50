// TypeScript 7, which cannot be hooked: the command, test runners, and running uncompiled.

const {
  APP,
  COMPILED,
  compiled,
  FAULT,
  FAULTY,
  HOLE_LINE,
  PORTABLE_APP,
  role,
  UNCOMPILED,
} = require("../../support/app.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

let project;
beforeAll(() => void (project = Sandbox.withTools()));
beforeEach(() => {
  for (const name of ["src", "out", "test"]) project.remove(name);
  project.write({ ...APP, "tsconfig.json": tsconfig({ plugins: undefined }) });
});

test("init, check, build and expand", () => {
  expect(project.succeed("tsc", "--version")).toMatch("Version 7.");
  expect(project.succeed("derive-fmt", "init")).toContain("npx derive-fmt tsc");
  project.succeed("derive-fmt", "check");
  project.succeed("derive-fmt", "build");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  expect(project.succeed("derive-fmt", "expand", "src/login.ts")).toContain("derive-fmt/internal");
  project.write({ "src/faulty.ts": FAULTY });
  expect(project.run("derive-fmt", "check")).toMatchObject({
    status: 1,
    stdout: `src/faulty.ts(2,37): error ${FAULT}\n`,
  });
});

test.each([false, true])(
  "its own tsc, and tsx, run it uncompiled (experimentalDecorators: %s)",
  (experimentalDecorators) => {
    project.write({ ...PORTABLE_APP, "tsconfig.json": tsconfig({ experimentalDecorators, skipLibCheck: false }) });
    project.succeed("tsc");
    expect(project.succeed("node", "out/main.js")).toBe(`${UNCOMPILED}\n`);
    expect(project.succeed("tsx", "src/main.ts")).toBe(`${UNCOMPILED}\n`);
  },
);

const SNAPSHOT =
  'Login {\n    user: "ann",\n    password: <redacted>,\n    #tries: 3,\n    account: {\n        role: Role.Admin,\n    },\n}';
const loginTest = (header) => `${header}
import { describe, Login } from "../src/login.js";
declare const process: { env: Record<string, string> };
test("text", () => expect(describe(new Login())).toBe(process.env.EXPECTED));
test("snapshot", () => expect(new Login()).toMatchSnapshot());
`;

describe("Jest through derive-fmt/jest", () => {
  const config = {
    transform: { "\\.tsx?$": "derive-fmt/jest" },
    snapshotSerializers: ["derive-fmt/serializer"],
    moduleNameMapper: { "^(\\..*)\\.js$": "$1" },
    cacheDirectory: "<rootDir>/out/cache",
  };
  beforeEach(() => void project.write({ "jest.config.json": config, "test/login.test.ts": loginTest("") }));

  test("compiles, writes pretty snapshots, and renews its cache when an imported enum changes", () => {
    project.succeed("jest", "--ci=false", { EXPECTED: COMPILED });
    expect(project.read("test/__snapshots__/login.test.ts.snap")).toContain(SNAPSHOT);
    project.write({ "src/role.ts": role("Owner") });
    project.succeed("jest", "-t", "text", { EXPECTED: compiled("Owner") });
  });

  test("fails on a mistake, maps stacks, and hoists jest.mock", () => {
    project.write({
      "test/faulty.test.ts": FAULTY,
      "test/stack.test.ts":
        'import { describe, Login } from "../src/login.js";\ntest("throws", () => describe(new Login(), true));',
      "test/mock.test.ts":
        'import { Role } from "../src/role.js";\njest.mock("../src/role", () => ({ Role: "mocked" }));\ntest("mock", () => expect(Role).toBe("mocked"));',
    });
    expect(project.run("jest", "faulty")).toMatchObject({ status: 1, stderr: expect.stringContaining(FAULT) });
    expect(project.run("jest", "stack").stderr).toContain(`src/login.ts:${HOLE_LINE}:`);
    project.succeed("jest", "mock", "--coverage", "--coverageDirectory=out/coverage");
  });

  test("hoists a mock of a renamed `jest`, and one inside a block", () => {
    project.write({
      "test/alias.test.ts": `import { Role } from "../src/role.js";
        import { jest as j } from "@jest/globals";
        const text = "mocked";
        j.mock("../src/role", () => ({ Role: text }));
        test("alias", () => expect(Role).toBe("mocked"));`,
      "test/block.test.ts": `test("block", () => {
        const { Role } = require("../src/role");
        jest.mock("../src/role", () => ({ Role: "mocked" }));
        expect(Role).toBe("mocked");
      });\nexport {};`,
    });
    expect(project.run("jest", "alias", "block").stderr).toContain("2 passed");
  });

  test("works under automock, and passes over a declaration file in coverage", () => {
    project.write({
      "jest.config.json": {
        ...config,
        automock: true,
        collectCoverageFrom: ["src/*.ts"],
        coverageDirectory: "out/coverage",
      },
      "test/auto.test.ts":
        'import { fmt } from "derive-fmt";\njest.unmock("derive-fmt");\ntest("auto", () => expect(fmt`a${1}{:03}`).toBe("a001"));\ntest("snapshot", () => expect([1]).toMatchSnapshot());',
    });
    const { status, output } = project.run("jest", "auto", "--coverage", "--ci=false");
    expect([status, output.includes("Failed to collect"), output.includes("login.ts")]).toEqual([0, false, true]);
    expect(project.read("test/__snapshots__/auto.test.ts.snap")).toContain("[\n    1,\n]");
  });

  test("renews its cache when a type changes in a global namespace whose members are exported", () => {
    const api = (body) => `declare namespace Api {\n  export type Body = ${body};\n}\n`;
    project.write({
      "src/api.d.ts": api("{ password: string }"),
      "test/login.test.ts": `import { fmt } from "derive-fmt";
        const body: Api.Body = JSON.parse('{ "password": "hunter2" }');
        test("text", () => expect(fmt\`\${body}{:?}\`).toBe(process.env.EXPECTED));`,
    });
    project.succeed("jest", { EXPECTED: '{ password: "hunter2" }' });
    project.write({ "src/api.d.ts": api('import("./login.js").Login') });
    project.succeed("jest", { EXPECTED: "{ password: <redacted> }" });
  });

  test("renews its cache when an enum changes that is reached through `declare global`, and names a transformer that it skips", () => {
    project.write({
      "tsconfig.json": tsconfig({ plugins: [{ transform: "typia/lib/transform" }] }),
      "src/account.ts": "export interface Account extends Extra {}",
      "src/extra.ts": 'import type { Role } from "./role.js";\ndeclare global { interface Extra { role: Role } }',
    });
    expect(project.run("jest", "-t", "text", { EXPECTED: COMPILED })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("does not run typia/lib/transform"),
    });
    project.write({ "src/role.ts": role("Owner") });
    project.succeed("jest", "-t", "text", { EXPECTED: compiled("Owner") });
  });

  test("compiles to ES modules where Jest runs them", () => {
    project.write({ "jest.config.json": { ...config, extensionsToTreatAsEsm: [".ts"] } });
    project.succeed("jest", "-t", "text", { EXPECTED: COMPILED, NODE_OPTIONS: "--experimental-vm-modules" });
  });
});

test("Vitest through the Vite plugin", () => {
  project.write({
    "vitest.config.mjs":
      'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()], test: { snapshotSerializers: ["derive-fmt/serializer"] } };',
    "test/login.test.ts": loginTest('import { expect, test } from "vitest";'),
    "test/faulty.test.ts": FAULTY,
  });
  project.succeed("vitest", "run", "login", "--update", { EXPECTED: COMPILED });
  expect(project.read("test/__snapshots__/login.test.ts.snap")).toContain(SNAPSHOT);
  expect(project.run("vitest", "run", "faulty")).toMatchObject({ status: 1, output: expect.stringContaining(FAULT) });
});

test("`vitest --watch` runs again after an edit to an enum that is only reached through types", async () => {
  project.write({
    "vitest.config.mjs": 'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()] };',
    "test/show.test.ts":
      'import { test } from "vitest";\nimport { describe, Login } from "../src/login.js";\ntest("show", () => console.log(describe(new Login())));',
  });
  const watcher = project.start("vitest", "--watch");
  expect(await watcher.next(/Waiting for file changes/)).toContain("Role.Admin");
  project.write({ "src/role.ts": role("Owner") });
  await watcher.next(/Role\.Owner/);
  watcher.stop();
});

test("ESLint's recommended config is enough to check TypeScript", () => {
  project.write({
    "eslint.config.js": 'module.exports = [require("derive-fmt/eslint").configs.recommended];',
    "src/faulty.ts": `${FAULTY}export const count: number = 1;\n`,
  });
  expect(project.run("eslint", "src").stdout).toMatch(
    /faulty\.ts\n +2:37 +error +`\?#` is not a format type.*\n\n✖ 1 problem/,
  );
});
