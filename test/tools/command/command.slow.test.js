const { cpSync, readFileSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { version } = require("../../../package.json");
const { APP, COMPILED, FAULT, FAULTY, HOLE_LINE } = require("../../support/app.js");
const { ROOT, Sandbox, tsconfig } = require("../../support/sandbox.js");

const MAIN = "node_modules/derive-fmt/dist/cjs/tools/command/main.js";
const ERROR = `src/faulty.ts(2,37): error ${FAULT}\n`;
const create = (files, typescript) => new Sandbox({ ...APP, "tsconfig.json": tsconfig(), ...files }).link(typescript);
const command = (project, ...args) => project.run("node", MAIN, ...args);
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

describe.each(["typescript", "typescript-7"])("with %s", (typescript) => {
  const createOn = (files) => create(files, typescript);

  describe("check", () => {
    test("--watch ends when nothing reads its output any more", async () => {
      const project = createOn();
      const shell = project.start("sh", "-c", "derive-fmt check --watch | head -n 1; echo ended");
      await shell.next(/\n/);
      const edits = setInterval(() => project.write({ "src/other.ts": `export const now = ${Date.now()};` }), 300);
      await shell.next(/ended/).finally(() => clearInterval(edits));
    });

    test("is silent on sound code, and leaves other type errors to tsc", () => {
      expect(command(createOn({ "src/other.ts": "export const a: string = 1;" }), "check")).toMatchObject({
        status: 0,
        output: "",
      });
    });

    test("prints tsc's line, and a code frame on a terminal", () => {
      const project = createOn({ "src/faulty.ts": FAULTY });
      expect(command(project, "check")).toMatchObject({ status: 1, stdout: ERROR });
      project.write({ "tty.js": "process.stdout.isTTY = true;" });
      const framed = project.run("node", "-r", "./tty.js", MAIN, "check", { NO_COLOR: "1" }).stdout;
      expect(framed).toBe(
        `src/faulty.ts:2:37 - error ${FAULT}\n\n2 ${FAULTY.split("\n")[1]}\n${" ".repeat(38)}~~\n\nFound 1 error.\n`,
      );
    });

    test.each([
      ["a byte-order mark", (text) => `\uFEFF${text}`],
      ["UTF-16", utf16],
      ["big-endian UTF-16", (text) => utf16(text).swap16()],
      ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ])("reads files with %s", (_, encode) => {
      const config = `// a comment\n${JSON.stringify(tsconfig(), null, 2).replace(/\n}$/, ",\n}")}`;
      expect(
        command(createOn({ "src/faulty.ts": encode(FAULTY), "tsconfig.json": encode(config) }), "check").stdout,
      ).toBe(ERROR);
    });

    test("--watch follows edits, new files and the tsconfig", async () => {
      const project = createOn();
      const watcher = project.start("node", MAIN, "check", "--watch");
      await watcher.next(/Found 0 errors/);
      project.write({ "src/faulty.ts": FAULTY });
      expect(await watcher.next(/Found 1 error/)).toContain(ERROR);
      project.write({ "tsconfig.json": "{ broken" });
      await watcher.next(/derive-fmt: tsconfig.json\(1,/);
      project.write({ "tsconfig.json": tsconfig() });
      await watcher.next(/Found 1 error/);
      project.write({ "src/faulty.ts": FAULTY.replace("?#", "#?") });
      await watcher.next(/Found 0 errors/);
    });
  });

  test("check and build follow extends and references, with nothing built before", () => {
    const member = (references) => ({
      extends: "../base.json",
      compilerOptions: { outDir: "out", rootDir: "src" },
      include: ["src"],
      references,
    });
    const project = new Sandbox({
      "base.json": { compilerOptions: { module: "nodenext", composite: true, lib: ["es2022", "dom"], types: [] } },
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "lib/tsconfig.json": member([]),
      "lib/src/role.ts": "export enum Role { Guest }\nexport const roles = [Role.Guest];",
      "lib/src/faulty.ts": FAULTY,
      "app/tsconfig.json": member([{ path: "../lib" }]),
      "app/src/main.ts":
        'import { fmt } from "derive-fmt";\nimport { roles } from "../../lib/out/role.js";\nconsole.log(fmt`${roles}`);',
    }).link(typescript);
    expect(command(project, "check").stdout.match(/^\S+: error TS\d+/gm)).toEqual([
      "app/src/main.ts(3,19): error TS77101",
      "lib/src/faulty.ts(2,37): error TS77001",
    ]);
    project.remove("lib/src/faulty.ts");
    project.write({ "app/src/main.ts": project.read("app/src/main.ts").replace("}`", "}{:?}`") });
    expect(command(project, "build")).toMatchObject({ status: 0, output: "" });
    expect(project.succeed("node", "app/out/main.js")).toBe("[Role.Guest]\n");
  });

  describe("build", () => {
    test("emits compiled code with source maps and declarations", () => {
      const project = createOn({
        "src/fail.ts": 'import { describe, Login } from "./login.js";\ndescribe(new Login(), true);',
      });
      expect(command(project, "build", "-p", ".").status).toBe(0);
      expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
      expect(project.read("out/login.d.ts")).toContain("export declare class Login");
      expect(project.run("node", "--enable-source-maps", "out/fail.js").stderr).toContain(`login.ts:${HOLE_LINE}:`);
    });

    test("reports both kinds of error, and honours noEmitOnError", () => {
      const project = createOn({
        "src/faulty.ts": `${FAULTY}export const a: string = 1;`,
        "tsconfig.json": tsconfig({ noEmitOnError: true }),
      });
      const { status, stdout } = command(project, "build");
      expect([status, stdout.match(/TS\d+/g), project.has("out")]).toEqual([1, ["TS77001", "TS2322"], false]);
    });
  });

  test("expand prints one file and writes none", () => {
    const project = createOn({ "src/faulty.ts": FAULTY });
    const { status, stdout } = command(project, "expand", "src/login.ts");
    expect([status, project.has("out")]).toEqual([0, false]);
    expect(stdout).toMatch(/"Role\.Admin"[^]*_fmt\.deriveDebug\(this[^]*_fmt\.fixed/);
    expect(command(project, "expand", "src/faulty.ts")).toMatchObject({ status: 1, stderr: ERROR });
  });

  test.each([
    [{ "tsconfig.json": "{ broken" }, "tsconfig.json(1,"],
    [{ "tsconfig.json": { extends: "./gone.json" } }, "gone.json"],
    [{ "tsconfig.json": { files: [], references: [{ path: "gone" }] } }, "gone"],
  ])("check with %j gets one line and exit 2", (files, message) => {
    expect(command(createOn(files), "check")).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^derive-fmt: [^\n]+\n$/),
      stderr: expect.stringContaining(message),
    });
  });

  test("our options are read through `extends`, and a transformer that would be skipped is named", () => {
    const plugins = [{ transform: "typia/lib/transform" }, { name: "derive-fmt/editor", trustTypes: true }];
    const project = createOn({ "base.json": tsconfig({ plugins }), "tsconfig.json": { extends: "./base.json" } });
    expect(command(project, "build")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("`build` does not run typia/lib/transform"),
    });
    expect(project.read("out/login.js")).toContain("_fmt.trustedDecimal(");
  });
});

test("--help and --version", () => {
  const project = create();
  expect(command(project, "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("expand FILE") });
  expect(command(project, "--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [[], {}, "name a command"],
  [["chek"], {}, "`chek` is not a command"],
  [["check", "--fast"], {}, "Unknown option '--fast'"],
  [["check", "-p", "nowhere"], {}, "nowhere does not exist"],
  [["check", "-p", "src"], {}, "tsconfig.json does not exist"],
  [["expand"], {}, "expand takes one file"],
  [["expand", "src/gone.ts"], {}, "src/gone.ts is not a file"],
  [["build"], { "tsconfig.json": { compilerOptions: { noEmit: true } } }, 'set "outDir"'],
  [["init"], { "tsconfig.json": '{\n"a" 1 }' }, "tsconfig.json is not valid JSON (line 2: colon expected)"],
  [["init"], { "tsconfig.json": { compilerOptions: { plugins: {} } } }, 'a "plugins" that is not an array'],
])("%j with %j gets one line and exit 2", (args, files, message) => {
  const { status, output } = command(create(files), ...args);
  expect(output).toMatch(/^derive-fmt: [^\n]+\n$/);
  expect(output).toContain(message);
  expect(status).toBe(2);
});

describe("with no tool installed", () => {
  function bare(files) {
    const project = new Sandbox(files);
    for (const name of ["dist", "package.json"])
      cpSync(join(ROOT, name), project.path(`node_modules/derive-fmt/${name}`), { recursive: true });
    return project;
  }
  const installed = (versions) =>
    Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [`node_modules/${name}/package.json`, { version }]),
    );
  const TRANSFORMER = '{ "transform": "derive-fmt/transformer", "transformProgram": true }';
  const EDITOR = '{ "name": "derive-fmt/editor" }';

  test("the message has the command that installs it", () => {
    const project = bare({ "tsconfig.json": {} });
    expect(command(project, "check")).toMatchObject({
      status: 2,
      output:
        "derive-fmt: TypeScript is not installed; run `npm install --save-dev typescript@latest`, or `npm install --save-dev ts-morph`\n",
    });
    expect(command(project.write(installed({ "ts-morph": "27.0.0" })), "check").output).toContain(
      "ts-morph 27.0.0 is too old to compile with; run `npm install --save-dev ts-morph@latest`",
    );
    project.remove("tsconfig.json");
    expect(command(project, "check")).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^derive-fmt: no tsconfig.json[^\n]+\n$/),
    });
  });

  test.each([
    [
      '{\n\t// why\n\t"compilerOptions": {\n\t\t"strict": true // é\n\t\t/* last */\n\t}\n}\n',
      `{\n\t// why\n\t"compilerOptions": {\n\t\t"strict": true, // é\n\t\t/* last */\n\t\t"plugins": [\n\t\t\t${TRANSFORMER},\n\t\t\t${EDITOR}\n\t\t]\n\t}\n}\n`,
    ],
    [
      '{ "compilerOptions": { "plugins": [{ "name": "x" },] } }',
      `{ "compilerOptions": { "plugins": [{ "name": "x" }, ${TRANSFORMER}, ${EDITOR},] } }`,
    ],
    [
      "// empty",
      `// empty\n{\n  "compilerOptions": {\n    "plugins": [\n      ${TRANSFORMER},\n      ${EDITOR}\n    ]\n  }\n}\n`,
    ],
  ])("init only inserts, in any encoding, and only once: %j", (before, after) => {
    const project = bare(installed({ typescript: "6.0.3" }));
    const encodings = [
      Buffer.from,
      (text) => Buffer.from(text, "latin1"),
      (text) => Buffer.from(`\uFEFF${text}`),
      utf16,
      (text) => utf16(text).swap16(),
    ];
    if (before.includes("\n")) encodings.push((text) => Buffer.from(text.replaceAll("\n", "\r\n")));
    for (const encode of encodings) {
      project.write({ "tsconfig.json": encode(before) });
      expect(command(project, "init").stdout).toContain("tsconfig.json: added");
      expect(readFileSync(project.path("tsconfig.json")).toString("latin1")).toBe(encode(after).toString("latin1"));
      const { mtimeMs } = statSync(project.path("tsconfig.json"));
      expect(command(project, "init").stdout).toContain("tsconfig.json: already set up");
      expect(statSync(project.path("tsconfig.json")).mtimeMs).toBe(mtimeMs);
    }
  });

  test("init keeps inherited plugins, and goes through a tsconfig that only refers to others", () => {
    const solution = { files: [], references: [{ path: "./tsconfig.app.json" }] };
    const project = bare({
      ...installed({ typescript: "7.0.0" }),
      "base.json": { compilerOptions: { plugins: [{ name: "né" }] } },
      "tsconfig.json": solution,
      "tsconfig.app.json": { extends: "./base" },
    });
    command(project, "init");
    expect(JSON.parse(project.read("tsconfig.app.json")).compilerOptions.plugins).toEqual([
      { name: "né" },
      { name: "derive-fmt/editor" },
    ]);
    expect(JSON.parse(project.read("tsconfig.json"))).toEqual(solution);
  });

  test("init keeps plugins that are inherited through a package's `tsconfig` field", () => {
    const project = bare({
      ...installed({ typescript: "7.1.0" }),
      "node_modules/shared/package.json": { main: "index.js", tsconfig: "./configs/base.json" },
      "node_modules/shared/index.js": "",
      "node_modules/shared/configs/base.json": { compilerOptions: { plugins: [{ name: "inherited" }] } },
      "tsconfig.json": { extends: "shared" },
    });
    command(project, "init");
    expect(JSON.parse(project.read("tsconfig.json")).compilerOptions.plugins).toEqual([
      { name: "inherited" },
      { name: "derive-fmt/editor" },
    ]);
  });
});
