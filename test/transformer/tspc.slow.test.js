const { APP, COMPILED, compiled, FAULT, FAULTY, HOLE_LINE, role } = require("../support/app.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

const ERROR = `src/faulty.ts(2,37): error ${FAULT}\n`;
const faulty = (options) => new Sandbox({ ...APP, "src/faulty.ts": FAULTY, "tsconfig.json": tsconfig(options) }).link();

test.each([
  ["plain", [], {}],
  ["--noEmit", ["--noEmit"], {}],
  ["--incremental", ["--incremental"], {}],
  ["--incremental --noEmit", ["--incremental", "--noEmit"], {}],
  ["-b", ["-b"], { composite: true }],
  ["the entry without transformProgram", [], { plugins: [{ transform: "derive-fmt/transformer" }] }],
])("%s reports once, again on a second run, and not after the fix", (_, args, options) => {
  const project = faulty(options);
  for (let run = 0; run < 2; run++) {
    const { status, stdout } = project.run("tspc", ...args);
    expect(stdout).toBe(ERROR);
    expect(status).not.toBe(0);
  }
  project.write({ "src/faulty.ts": FAULTY.replace("?#", "#?") });
  expect(project.succeed("tspc", ...args)).toBe("");
  if (!args.includes("--noEmit")) expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
});

test("an error stops noEmitOnError", () => {
  const project = faulty({ noEmitOnError: true });
  expect(project.run("tspc").stdout).toBe(ERROR);
  expect(project.has("out")).toBe(false);
});

test("--watch reports, follows a change of type in another file, and emits", async () => {
  const project = faulty({});
  const watcher = project.start("tspc", "--watch", "--preserveWatchOutput");
  expect(await watcher.next(/Found 1 error/)).toContain(ERROR);
  project.write({
    "src/value.ts": "export const value = 1;",
    "src/faulty.ts": 'import { fmt } from "derive-fmt";\nimport { value } from "./value.js";\nfmt`${value}`;',
  });
  await watcher.next(/Found 0 errors/);
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  project.write({ "src/value.ts": "export const value = [1];" });
  await watcher.next(/TS77101/);
});

test.each([
  ["ESM, verbatimModuleSyntax", "module", { verbatimModuleSyntax: true }],
  [
    "ESM, ES2020, legacy decorators",
    "module",
    { target: "es2020", experimentalDecorators: true, emitDecoratorMetadata: true },
  ],
  ["ESM, ESNext", "module", { target: "esnext" }],
  ["CommonJS, ES2020, defined fields", "commonjs", { target: "es2020", useDefineForClassFields: true }],
  ["CommonJS, assigned fields, isolatedModules", "commonjs", { useDefineForClassFields: false, isolatedModules: true }],
])("the output runs: %s", (_, type, options) => {
  const project = new Sandbox({
    ...APP,
    "package.json": { type },
    "src/fail.ts": 'import { describe, Login } from "./login.js";\ndescribe(new Login(), true);',
    "tsconfig.json": tsconfig({ ...options, sourceMap: true, declaration: true }),
  }).link();
  project.succeed("tspc");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  expect(project.run("node", "--enable-source-maps", "out/fail.js").stderr).toContain(`login.ts:${HOLE_LINE}:12`);
  const note = '/* derive-fmt: {"name":"Login","redact":["password"]} */';
  expect(project.read("out/login.d.ts").replace(note, "")).not.toMatch(/derive|_fmt/);
  project.succeed("tsc", "--ignoreConfig", "--noEmit", "--module", "nodenext", "--lib", "es2022", "out/login.d.ts");
});

test("the missingDebug option is read from the tsconfig", () => {
  const plugins = [{ transform: "derive-fmt/transformer", transformProgram: true, missingDebug: true }];
  const project = new Sandbox({ "src/a.ts": "export class A {}", "tsconfig.json": tsconfig({ plugins }) }).link();
  expect(project.run("tspc").stdout).toMatch(/^src\/a.ts\(1,14\): error TS77301/);
});

describe("dbg", () => {
  const source =
    'import { dbg } from "derive-fmt";\nconst [a, b] = [1, 2];\nexport const sum = dbg(a + b);\ndbg([sum, "%s"]);';
  const project = new Sandbox({ "src/app.ts": source, "tsconfig.json": tsconfig() }).link();
  const onTerminal = ["-e", 'process.stderr.isTTY = true; require("./out/app.js")'];

  test("shows the place and the source, in colour on a terminal unless NO_COLOR is set", () => {
    project.succeed("tspc");
    const plain = '[src/app.ts:3:20] a + b = 3\n[src/app.ts:4:1] [sum, "%s"] = [3, "%s"]\n';
    expect(project.run("node", "out/app.js")).toMatchObject({ stdout: "", stderr: plain });
    expect(project.run("node", ...onTerminal, { TERM: "xterm" }).stderr).toContain("a + b = \x1b[33m3\x1b[39m");
    expect(project.run("node", ...onTerminal, { TERM: "xterm", NO_COLOR: "1" }).stderr).toBe(plain);
  });

  test("uncompiled, takes the place from the stack", () => {
    project.succeed("tsc", "--sourceMap");
    expect(project.run("node", "--enable-source-maps", "out/app.js").stderr).toMatch(/^\[src\/app.ts:3:\d+\] 3\n/);
  });
});

test.each([[["--incremental"]], [["-b"]]])(
  "%j emits again after a change that a file only sees through another's types",
  (args) => {
    const project = new Sandbox({
      ...APP,
      "src/dto.ts":
        'import { Debug, debug, derive } from "derive-fmt";\n@derive(Debug) export class Dto { key = ""; @debug.skip other = 1; }',
      "src/log.ts":
        'import { fmt } from "derive-fmt";\nimport type { Dto } from "./dto.js";\nconsole.log(fmt`${{ key: "k" } as Dto}{:?}`);',
      "tsconfig.json": tsconfig({ composite: true }),
    }).link();
    project.succeed("tspc", ...args);
    project.write({
      "src/role.ts": role("Owner"),
      "src/dto.ts": project.read("src/dto.ts").replace("key", "@debug.redact key"),
    });
    project.succeed("tspc", ...args);
    expect(project.succeed("node", "out/main.js")).toBe(`${compiled("Owner")}\n`);
    expect(project.succeed("node", "out/log.js")).toBe("{ key: <redacted> }\n");
  },
);
