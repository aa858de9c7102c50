// TypeScript 5, 6 and 7 find and plan the same, and each builds the whole table of cases.

const { join } = require("node:path");
const { APP, COMPILED, compiled, role } = require("../../support/app.js");
const { createLoader, readFiles, ROOT } = require("../../support/compile.js");
const { inFolder, PLUGIN, Sandbox, tsconfig, until } = require("../../support/sandbox.js");
const { messageOf } = require("../../support/table.js");

const COMPILERS = ["typescript-5", "typescript", "typescript-7"];
const CASES = readFiles(join(ROOT, "test/cases"));
const OPTIONS = { lib: ["esnext", "dom"], module: "commonjs", esModuleInterop: true, declaration: false };

const DESCRIBE = `const root = ${JSON.stringify(join(ROOT, "build/cjs"))};
const { analyzeAll } = require(root + "/transformer/analyses.js");
const { Workspace } = require(root + "/tools/project/workspace.js");
const { ShapePlan, tableOf } = require(root + "/transformer/shapes/shape-plan.js");
const [project] = new Workspace().withReferences(require("path").resolve("tsconfig.json"));
const program = project.program();
const files = program.sourceFiles(project.ownPaths().sort());
const met = new Set();
const described = analyzeAll(program.compilation, files).map(({ findings, plans }, index) => [
  require("path").relative("", files[index].fileName),
  { findings, plans: [...plans] },
]);
console.log(project.engine.version[0], JSON.stringify(Object.fromEntries(described), (_, part) => (part?.objects && !met.has(part) ? (met.add(part), { ...part }) : part?.objects ? "met" : part instanceof ShapePlan ? tableOf([part]) : part?.parent ? part.getText() : part)));`;

test("findings and plans are equal", () => {
  const files = {
    ...inFolder("src/cases", CASES),
    ...inFolder("src/mistakes", readFiles(join(ROOT, "test/transformer/check/cases"))),
    "tsconfig.json": tsconfig({ ...OPTIONS, plugins: [{ ...PLUGIN, missingDebug: true, untagged: true }] }),
    "describe.js": DESCRIBE,
  };
  const outputs = COMPILERS.map((compiler) => new Sandbox(files).link(compiler).succeed("node", "describe.js"));
  expect(outputs.map((output) => output[0])).toEqual(["5", "6", "7"]);
  const [five, six, seven] = outputs.map((output) => JSON.parse(output.slice(2)));
  const count = (part) => Object.values(six).flatMap((file) => file[part]).length;
  expect([count("findings") > 80, count("plans") > 250]).toEqual([true, true]);
  expect(five).toEqual(six);
  expect(seven).toEqual(six);
});

test("`check`, which makes no plans, reports all that `build` does", () => {
  const project = new Sandbox({
    ...inFolder("src", readFiles(join(ROOT, "test/transformer/check/cases"))),
    "tsconfig.json": tsconfig(OPTIONS),
  }).link("typescript-7");
  const [checked, built] = ["check", "build"].map((command) =>
    project.run("derive-fmt", command).stdout.match(/.*error TS77.*/g),
  );
  expect(checked).toEqual(built);
});

test.each(["typescript-5", "typescript-7"])("%s builds the table of cases, and each case holds", async (compiler) => {
  const project = new Sandbox({ ...inFolder("src", CASES), "tsconfig.json": tsconfig(OPTIONS) }).link(compiler);
  expect(project.run("derive-fmt", "build")).toMatchObject({ status: 0, output: "" });
  const load = createLoader(readFiles(project.path("out"), /\.js$/));
  for (const name of Object.keys(CASES).filter((name) => !name.startsWith("support/"))) load(name.replace(/ts$/, "js"));
  for (const { run, expected, throws } of load("support/table.js").cases) {
    expect(throws ? messageOf(run) : await run()).toEqual(expected);
  }
});

test("a TypeScript 5 project has 5's defaults", () => {
  const project = new Sandbox({
    "tsconfig.json": {
      compilerOptions: { target: "es2022", module: "commonjs", outDir: "out", types: [], lib: ["es2022"] },
      include: ["src"],
    },
    "src/node.d.ts": 'declare module "events";\ndeclare var console: any;',
    "src/main.ts": 'import * as E from "events";\nconsole.log(typeof E);',
  }).link("typescript-5");
  project.succeed("derive-fmt", "build");
  expect(project.succeed("node", "out/main.js")).toBe("function\n");
});

describe("TypeScript 7", () => {
  const create = (files, options) =>
    new Sandbox({ ...APP, "tsconfig.json": tsconfig(options), ...files }).link("typescript-7");

  test("builds what only it knows", () => {
    const source = "export const get = (map: Map<string, number>) => map.getOrInsert('a', 1);";
    const project = create({ "src/new.ts": source }, { target: "es2026", lib: undefined, plugins: undefined });
    project.remove("src/globals.d.ts");
    expect(project.run("derive-fmt", "build")).toMatchObject({ status: 0, output: "" });
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  });

  test("keeps declarations' types, inlines a const enum, drops a type that is exported again, and inlines maps", () => {
    const project = create(
      {
        "src/kind.d.ts": "export declare const enum Kind { A = 7 }",
        "src/use.ts":
          'import { fmt } from "derive-fmt";\nimport { Kind } from "./kind.js";\nexport { Account } from "./account.js";\nexport const text = fmt`${Kind.A}`;\nconsole.log(text);\nthrow new Error();',
      },
      { inlineSourceMap: true },
    );
    project.succeed("derive-fmt", "build");
    expect(project.read("out/use.d.ts")).toContain("text: string");
    expect(project.run("node", "--enable-source-maps", "out/use.js")).toMatchObject({
      stdout: "7\n",
      stderr: expect.stringContaining("use.ts:6:7"),
    });
  });

  test("if its process dies, there is one clear line, and then a new one builds; it ends with its host", async () => {
    const project = create();
    const watcher = project.start("derive-fmt", "build", "--watch");
    await watcher.next(/Found 0 errors/);
    process.kill(project.compilerOf(watcher.pid), "SIGKILL");
    project.write({ "src/role.ts": role("Owner") });
    expect(await watcher.next(/run it again\n/)).toMatch(
      /\nderive-fmt: TypeScript's compiler process ended unexpectedly[^\n]*\n$/,
    );
    project.write({ "src/role.ts": role("Editor") });
    await until(() => project.run("node", "out/main.js").stdout === `${compiled("Editor")}\n`);

    const child = project.compilerOf(watcher.pid);
    expect(project.isAlive(child)).toBe(true);
    process.kill(watcher.pid, "SIGKILL");
    await until(() => !project.isAlive(child));
  });
});
