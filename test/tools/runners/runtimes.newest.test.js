// Running TypeScript directly: Node, Bun, ts-node and Deno.

const { APP, COMPILED, FAULT, FAULTY, HOLE_LINE, PORTABLE_APP, UNCOMPILED } = require("../../support/app.js");
const { followInit } = require("../../support/follow-init.js");
const { MAJORS, nodeOf } = require("../../support/node-builds.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const FAIL = 'import { describe, Login } from "./login.js";\ndescribe(new Login(), true);';

describe("node --import derive-fmt/register", () => {
  let project;
  let command;
  beforeAll(() => {
    project = new Sandbox({ ...APP, "tsconfig.json": tsconfig({ plugins: undefined }) }).install(
      "typescript@latest",
      "tsx@latest",
    );
    command = followInit(project).find((line) => line.startsWith("node"));
  });

  describe.each(MAJORS.flatMap((major) => ["module", "commonjs", undefined].map((type) => [major, type])))(
    "Node %i, type %s",
    (major, type) => {
      const node = (...args) => project.run(nodeOf(major), ...command.split(" ").slice(1, -1), ...args);
      beforeAll(() => {
        project.write({
          "package.json": { type },
          "tsconfig.json": tsconfig({ module: "preserve", plugins: undefined, paths: { "@/*": ["./src/*"] } }),
          "src/fail.ts": FAIL,
          "src/faulty.ts": FAULTY,
          "src/old.cts":
            'import api = require("derive-fmt");\nexport const padded = api.fmt`${1}{:03}` + typeof require.resolve;',
          "src/mixed.mts":
            'import { padded } from "./old.cjs";\nimport { Login } from "@/login";\nconsole.log(padded, await Login.name);',
          "src/login.test.ts": `import { test } from "node:test";\nimport { describe, Login } from "./login";\ntest("compiled", () => { if (describe(new Login()) !== ${JSON.stringify(COMPILED)}) throw new Error(); });`,
        });
      });

      test("runs compiled, cold and warm, with true stack traces", () => {
        for (let run = 0; run < 2; run++) {
          expect(node("src/main.ts")).toMatchObject({ status: 0, output: `${COMPILED}\n` });
          expect(node("src/fail.ts").stderr).toContain(`login.ts:${HOLE_LINE}:12`);
        }
      });

      test("mixes the two kinds of module, follows `paths`, and runs node:test", () => {
        expect(node("src/mixed.mts")).toMatchObject({ status: 0, output: "001function Login\n" });
        expect(node("--test", "src/login.test.ts")).toMatchObject({
          status: 0,
          stdout: expect.stringContaining("pass 1"),
        });
      });

      test("stops at a bad template", () => {
        expect(node("src/faulty.ts")).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(`src/faulty.ts:2:37 - error ${FAULT}`),
        });
      });
    },
  );
});

describe.each(["7", "6"])("Bun's starter, on TypeScript %s", (version) => {
  let project;
  const bun = (...args) => project.run("bun", ...args);
  beforeAll(() => {
    const tools = new Sandbox().install("bun@latest");
    project = new Sandbox();
    project.remove("package.json");
    project.extraPath.push(tools.path("node_modules/.bin"));
    project.succeed("bun", "init", "--yes");
    project.succeed("bun", "add", process.env.DERIVE_FMT_TARBALL, `typescript@${version}`);
    expect(followInit(project)).toEqual([]);
    project.write({
      ...APP,
      "src/fail.ts": FAIL,
      "src/faulty.ts": FAULTY,
      "src/login.test.ts": `import { expect, test } from "bun:test";\nimport { describe, Login } from "./login";\ntest("compiled", () => expect(describe(new Login())).toBe(${JSON.stringify(COMPILED)}));`,
    });
  });

  test("`bun run` and `bun test` run compiled, with true lines in stack traces", () => {
    for (let run = 0; run < 2; run++)
      expect(bun("run", "src/main.ts")).toMatchObject({ status: 0, output: `${COMPILED}\n` });
    expect(bun("test")).toMatchObject({ status: 0, output: expect.stringContaining("1 pass") });
    expect(bun("run", "src/fail.ts").stderr).toContain(`login.ts:${HOLE_LINE}:`);
  });

  test("a bad template stops it at the right line", () => {
    expect(bun("run", "src/faulty.ts")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`src/faulty.ts:2:37 - error ${FAULT}`),
    });
  });
});

test("ts-node compiles through ts-patch", () => {
  const files = Object.entries(APP).map(([name, text]) => [name, text.replaceAll('.js"', '"')]);
  const options = { module: "commonjs", lib: ["es2022", "dom"], plugins: undefined };
  const project = new Sandbox({ ...Object.fromEntries(files), "tsconfig.json": tsconfig(options) }).install(
    "typescript@5.9",
    "ts-node@latest",
  );
  project.remove("src/globals.d.ts");
  const command = followInit(project).find((line) => line.includes("ts-node"));
  expect(project.succeed("sh", "-c", command.replace("FILE", "src/main.ts"))).toBe(`${COMPILED}\n`);
});

test("Deno runs it uncompiled", () => {
  const project = new Sandbox({ ...PORTABLE_APP, "package.json": { type: "module" } }).install("deno@latest");
  expect(project.succeed("deno", "run", "--sloppy-imports", "src/main.ts")).toBe(`${UNCOMPILED}\n`);
});

test("in a project from `tsc --init`, init's step compiles, and its word on running uncompiled is true", () => {
  const project = new Sandbox({ ...PORTABLE_APP, "package.json": { type: "module" } }).install("typescript@latest");
  project.succeed("tsc", "--init");
  project.remove("src/globals.d.ts");
  project.succeed("sh", "-c", followInit(project)[0]);
  expect(project.succeed("node", "src/main.js")).toBe(`${COMPILED}\n`);
  project.succeed("tsc");
  expect(project.run("node", "src/main.js").stderr).toContain("SyntaxError");
  project.succeed("tsc", "--target", "es2022");
  expect(project.succeed("node", "src/main.js")).toBe(`${UNCOMPILED}\n`);
});
