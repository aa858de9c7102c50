// What `derive-fmt tsc` promises, on one version of TypeScript.

const { symlinkSync } = require("node:fs");
const { eachMapping, originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { APP, compiled, COMPILED, FAULT, FAULTY, HOLE_LINE, role } = require("./app.js");
const { inFolder, Sandbox, tsconfig, until } = require("./sandbox.js");
const { filesOf, timesOf, Twins } = require("./twins.js");

const WITH_USES = /login\.js(\.map)?$/;
const TYPE_ERROR = { "src/wrong.ts": 'export const count: number = "one";\n' };
const config = (options, rest) => ({ "tsconfig.json": tsconfig({ plugins: undefined, ...options }, rest) });
const STRICT = { "strict.json": { extends: "./tsconfig.json", compilerOptions: { noEmitOnError: true } } };
const FILE_FLAGS = ["--target", "es2022", "--lib", "es2022", "--module", "nodenext", "--outDir", "out"];

/** The arguments, and the directory where the program then is. */
const FLAGS = [
  [[], "out"],
  [["-p", "."], "out"],
  [["--project", "tsconfig.json", "--outDir", "else where"], "else where"],
  [["--declaration", "--declarationMap", "--sourceMap"], "out"],
  [["-d", "--declarationDir", "types", "--removeComments"], "out"],
  [["--inlineSourceMap", "--inlineSources"], "out"],
  [["--emitBOM", "--newLine", "crlf", "-d", "--sourceMap"], "out"],
  [["--incremental"], "out"],
  [["--incremental", "--tsBuildInfoFile", "cache/info"], "out"],
  [["--outDir", "null", "--experimentalDecorators", "--target", "es2020"], "src"],
  [["--LISTEMITTEDFILES"], "out"],
  [["--noEmitOnError"], "out"],
  [["--noCheck"], "out"],
  [["@flags.txt"], "listed"],
  [["-b", "@build.txt"]],
  [["-b"], "out"],
  [["--build", "--verbose", "--force", "."], "out"],
  [["-b", "--dry"]],
  [["-b", "--noEmit"]],
  [["--noEmit"]],
  [["--noEmit", "--incremental"]],
  [["--emitDeclarationOnly", "-d"]],
  [["--showConfig"]],
  [["--listFilesOnly"]],
  [["--version"]],
  [["--noSuchFlag"]],
  [["-b", "--outDir", "x"]],
  [["-p", "missing"]],
  [["missing.ts"]],
];

const FLAGS_WITH_ERRORS = [
  [],
  ["--pretty"],
  ["--noEmit"],
  ["--noEmitOnError"],
  ["--noEmit", "--noEmitOnError"],
  ["--incremental"],
  ["-b"],
  ["-b", "--pretty"],
  ["-b", "--noEmit"],
  ["-b", "strict.json"],
  ["-b", "--stopBuildOnErrors"],
];

const LATE_SECRET = {
  ...APP,
  "src/dto.ts": `import { Debug, debug, derive } from "derive-fmt";
@derive(Debug)
export class Dto { pin = ""; }
export const unused = debug;\n`,
  "src/relay.ts": 'import type { Dto } from "./dto.js";\nexport type Body = Dto;\n',
  "src/main.ts": `import { fmt } from "derive-fmt";
import type { Body } from "./relay.js";
const body: Body = JSON.parse('{"pin":"1234"}');
console.log(fmt\`\${body}{:?}\`);\n`,
};

function describeTsc(typescript) {
  const twins = (files) =>
    new Twins({ ...APP, ...STRICT, ...config(), ...files }, WITH_USES, (each) => each.link(typescript));
  const project = (files) => new Sandbox({ ...APP, ...STRICT, ...config(), ...files }).link(typescript);
  const printed = (sandbox, directory = "out") => sandbox.succeed("node", `${directory}/main.js`).trim();

  describe("beside tsc", () => {
    test.each(FLAGS)("%j", (...[args, directory]) => {
      const both = twins({ "flags.txt": "--outDir listed\n", "build.txt": "--force\n" });
      both.expectSame(...args);
      if (directory) expect(printed(both.ours, directory)).toBe(COMPILED);
      else if (both.ours.has("out/main.js")) expect(printed(both.ours)).toBe(COMPILED);
    });

    test("file names, with no tsconfig", () => {
      const both = twins().each((sandbox) => sandbox.remove("tsconfig.json"));
      both.expectSame("src/main.ts", "src/globals.d.ts", ...FILE_FLAGS);
      expect(printed(both.ours)).toBe(COMPILED);
    });

    test("ES modules, with paths and a const enum from another file", () => {
      const both = twins({
        "package.json": { type: "module" },
        "src/role.ts": role("Admin").replace("enum", "const enum"),
        "src/account.ts": 'import type { Role } from "@/role.js";\nexport interface Account { role: Role }\n',
        ...config({ paths: { "@/*": ["./src/*"] } }),
      });
      expect(both.expectSame().status).toBe(0);
      expect(printed(both.ours)).toBe(COMPILED);
    });

    test.each(FLAGS_WITH_ERRORS.map((args) => [args]))("a type error under %j, twice", (args) => {
      const both = twins(TYPE_ERROR);
      expect(both.expectSame(...args).status).not.toBe(0);
      both.expectSame(...args);
      if (both.ours.has("out/main.js")) expect(printed(both.ours)).toBe(COMPILED);
    });

    test("a syntax error, and an error in the tsconfig", () => {
      twins({ "src/broken.ts": "const = ;\n" }).expectSame();
      const both = twins(config({ noSuchOption: true }));
      both.expectSame();
      if (both.ours.has("out/main.js")) expect(printed(both.ours)).toBe(COMPILED);
    });

    // A type error stands where our error is in the other copy, so only the code and the words may differ.
    test.each(FLAGS_WITH_ERRORS.map((args) => [args]))("an error of ours counts as tsc's do under %j", (args) => {
      const both = twins(TYPE_ERROR);
      both.ours.write({ "src/faulty.ts": FAULTY });
      both.theirs.write({ "src/faulty.ts": FAULTY.replace("[1]}{:?#}", "[1].abc}") });
      const outline = ({ status, stdout, files }) => ({
        status,
        places: stdout.match(/\w+\.ts|Found \d+ errors?/g),
        files: Object.keys(files).filter((name) => name.endsWith(".js")),
      });
      for (const isAlone of [false, true]) {
        if (isAlone) both.each((sandbox) => sandbox.remove("src/wrong.ts"));
        const ours = both.observe(both.ours, "derive-fmt", "tsc", ...args);
        expect(ours.stdout).toContain("is not a format type");
        expect(outline(ours)).toEqual(outline(both.observe(both.theirs, "tsc", ...args)));
      }
    });
  });

  test.each([
    ["a re-export", { "src/tools.ts": 'export * from "derive-fmt";' }, "./tools.js"],
    ["an export list", { "src/tools.ts": 'import { fmt } from "derive-fmt";\nexport { fmt };' }, "./tools.js"],
    ["a constant", { "src/tools.ts": 'import * as all from "derive-fmt";\nexport const fmt = all.fmt;' }, "./tools.js"],
    ["a library", { "node_modules/tools/index.d.ts": 'export { fmt } from "derive-fmt";' }, "tools"],
    ["imports", { "package.json": { imports: { "#fmt": "derive-fmt" } } }, "#fmt"],
  ])("finds a use that comes through %s", (_, files, specifier) => {
    const sandbox = project({ ...files, "src/faulty.ts": FAULTY.replace("derive-fmt", specifier) });
    expect(sandbox.run("derive-fmt", "tsc").stdout).toContain(FAULT);
  });

  test("a tsconfig with nothing but references gets a line about -b", () => {
    const sandbox = project({
      "all.json": { files: [], references: [{ path: "./tsconfig.json" }] },
      ...config({ composite: true }),
    });
    expect(sandbox.run("derive-fmt", "tsc", "-p", "all.json")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^derive-fmt: .* add -b .*\n$/),
    });
    expect(sandbox.run("derive-fmt", "tsc", "-b", "all.json")).toMatchObject({ status: 0, output: "" });
  });

  test("noEmitOnError in a base holds the output back", () => {
    const sandbox = project({
      "src/faulty.ts": FAULTY,
      "bases/strict.json": { compilerOptions: { noEmitOnError: true } },
      ...config({}, { extends: ".\\bases\\strict.json" }),
    });
    expect(sandbox.run("derive-fmt", "tsc").status).toBe(1);
    expect(sandbox.has("out")).toBe(false);
  });

  test.each([["--sourceMap"], ["--inlineSourceMap"]])("%s leads to the line of a hole", (flag) => {
    const sandbox = project({
      "src/main.ts": 'import { describe, Login } from "./login.js";\ndescribe(new Login(), true);\n',
    });
    sandbox.succeed("derive-fmt", "tsc", flag);
    expect(sandbox.run("node", "--enable-source-maps", "out/main.js").stderr).toContain(`login.ts:${HOLE_LINE}:`);
  });

  test("every name in the map leads to that name in the source, and what we add leads nowhere", () => {
    const sandbox = project();
    sandbox.succeed("derive-fmt", "tsc", "--sourceMap", "--inlineSources");
    const map = new TraceMap(sandbox.read("out/login.js.map"));
    const [output, source] = [sandbox.read("out/login.js"), sandbox.read("src/login.ts")];
    const at = (text, line, column) => text.split("\n")[line - 1].slice(column);
    const names = [];
    eachMapping(map, ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      const name = /^(user|password|account|explode|fail|login|describe|3\.14159)\b/.exec(
        at(output, generatedLine, generatedColumn),
      )?.[0];
      if (name && originalLine !== null) names.push([name, at(source, originalLine, originalColumn).startsWith(name)]);
    });
    expect([map.sourcesContent, names.length > 8, names.filter(([, isRight]) => !isRight)]).toEqual([
      [source],
      true,
      [],
    ]);
    const line = output.split("\n").findIndex((text) => text.includes("deriveDebug")) + 1;
    expect(originalPositionFor(map, { line, column: output.split("\n")[line - 1].indexOf("deriveDebug") }).line).toBe(
      null,
    );
  });

  test.each([
    ["no `const enum`", {}],
    ["a `const enum` of the project's", { "src/kinds.ts": "export const /* inlined */ enum Kind { A = 7 }" }],
    [
      "a `const enum` of a package's",
      {
        "src/kinds.ts": 'export { Kind } from "kinds";',
        "node_modules/kinds/index.d.ts": "export declare const enum Kind { A = 7 }",
      },
    ],
  ])("with %s, a file with a use comes out as tsc writes it", (_, files) => {
    const sandbox = project({
      ...config({ experimentalDecorators: true, emitDecoratorMetadata: true }),
      "src/kinds.ts": "export enum Kind { A = 7 }",
      "src/types.ts":
        "export interface Shape {}\nexport class Value {}\nexport namespace Space { export type Id = 1; export const one = 1; }\n",
      "src/user.ts": `import { assertCompiled } from "derive-fmt"; import { Kind } from "./kinds.js"; import { Shape, Space, Value } from "./types.js";
        import Id = Space.Id; import one = Space.one;
        export { Shape, Value }; export { Shape as Again } from "./types.js"; export default Shape;
        export enum Next { B = Kind.A + 1, C }
        export namespace Merged { export const a: Id = one; } export namespace Merged { export const b = a + Kind.A; }
        const noted = (...args: unknown[]) => {};
        export class Service { @noted run(shape: Shape, value: Value, kind: Kind) {} }
        assertCompiled();`,
      ...files,
    });
    const withoutUse = () =>
      sandbox
        .read("out/user.js")
        .split("\n")
        .filter((line) => !/derive.fmt|^void 0;/.test(line));
    sandbox.succeed("tsc");
    const theirs = withoutUse();
    expect(sandbox.run("derive-fmt", "tsc")).toMatchObject({ status: 0, output: "" });
    expect([sandbox.read("out/user.js").includes("assertCompiled"), withoutUse()]).toEqual([false, theirs]);
  });

  test("a write that fails names its file", () => {
    const many = Array.from({ length: 40 }, (_, index) => `fmt\`\${${index}}{:>,.${index}}\`;`).join("\n");
    const sandbox = project({ "src/many.ts": `import { fmt } from "derive-fmt";\n${many}` });
    // Only the compiled file is larger than this limit.
    const { status, stderr } = sandbox.run("bash", "-c", "trap '' XFSZ; ulimit -f 4; derive-fmt tsc");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/EFBIG.*out\/many\.js/)]);
  });

  describe.each([["-b"], ["--incremental"]])("%s again", (flag) => {
    const build = (sandbox) => sandbox.succeed("derive-fmt", "tsc", flag);

    test("writes nothing where nothing has changed, and a plain tsc then finds nothing to do", () => {
      const sandbox = project(config({ composite: true }));
      build(sandbox);
      const times = timesOf(sandbox);
      build(sandbox);
      sandbox.succeed("tsc", flag);
      expect(timesOf(sandbox)).toEqual(times);
      expect(printed(sandbox)).toBe(COMPILED);
    });

    test("compiles what a plain tsc has written", () => {
      const sandbox = project(config({ composite: true }));
      sandbox.succeed("tsc", flag);
      build(sandbox);
      expect(printed(sandbox)).toBe(COMPILED);
      sandbox.write({ "src/login.ts": `${APP["src/login.ts"]}export const more = 1;\n` }).succeed("tsc", flag);
      build(sandbox);
      expect(printed(sandbox)).toBe(COMPILED);
    });

    test("follows a change in another file, though tsc writes nothing for the use", () => {
      const sandbox = project({ ...LATE_SECRET, ...config({ composite: true }) });
      build(sandbox);
      expect(printed(sandbox)).toContain("1234");
      sandbox.write({ "src/dto.ts": LATE_SECRET["src/dto.ts"].replace("{ pin", "{ @debug.redact pin") });
      build(sandbox);
      expect(printed(sandbox)).toBe("{ pin: <redacted> }");
    });

    test("follows a type that comes through a declaration file in node_modules", () => {
      const sandbox = project({
        ...LATE_SECRET,
        ...config({ composite: true }),
        "src/relay.ts": 'export type { Body } from "relay";\n',
        "node_modules/relay/index.d.ts": 'import type { Dto } from "../../src/dto.js";\nexport type Body = Dto;\n',
      });
      build(sandbox);
      expect(printed(sandbox)).toContain("1234");
      sandbox.write({ "src/dto.ts": LATE_SECRET["src/dto.ts"].replace("{ pin", "{ @debug.redact pin") });
      build(sandbox);
      expect(printed(sandbox)).toBe("{ pin: <redacted> }");
    });

    test("reports our error on every run, until it is mended", () => {
      const sandbox = project({ "src/faulty.ts": FAULTY, ...config({ composite: true }) });
      for (let run = 0; run < 2; run++) {
        const { status, stdout } = sandbox.run("derive-fmt", "tsc", flag);
        expect(status).not.toBe(0);
        expect(stdout).toContain(FAULT);
      }
      sandbox.write({ "src/faulty.ts": FAULTY.replace("?#", "#?") });
      expect(build(sandbox)).toBe("");
      expect(sandbox.read("out/faulty.js")).toContain("derive-fmt/internal");
    });
  });

  test.each([[[]], [["--noEmitOnError"]], [["-b", "strict.json"]]])("@ts-expect-error holds under %j", (args) => {
    const sandbox = project({ "src/faulty.ts": FAULTY.replace("export", "// @ts-expect-error\nexport") });
    for (let run = 0; run < 2; run++) expect(sandbox.succeed("derive-fmt", "tsc", ...args)).toBe("");
    expect(printed(sandbox)).toBe(COMPILED);
  });

  test("the next run repairs the output, whichever write the last was killed at", () => {
    const sandbox = project({
      ...config({ composite: true, sourceMap: true }),
      // It dies in the middle of the chosen write.
      "kill.cjs": `const fs = require("fs");
        let left = Number(process.env.WRITES);
        for (const name of ["writeFileSync", "renameSync", "utimesSync"]) {
          const real = fs[name];
          fs[name] = (...args) => {
            if (left-- > 0) return real(...args);
            if (name === "writeFileSync") real(args[0], args[1].slice(0, 20));
            process.kill(process.pid, "SIGKILL");
          };
        }`,
    });
    sandbox.succeed("derive-fmt", "tsc", "-b");
    const whole = filesOf(sandbox);
    let kills = 0;
    for (; ; kills++) {
      sandbox.remove("out");
      sandbox.remove("tsconfig.tsbuildinfo");
      const command = ["-r", "./kill.cjs", "node_modules/.bin/derive-fmt", "tsc", "-b"];
      if (sandbox.run("node", ...command, { WRITES: `${kills}` }).status === 0) break;
      sandbox.succeed("derive-fmt", "tsc", "-b");
      expect(filesOf(sandbox)).toEqual(whole);
    }
    expect(kills).toBeGreaterThan(4);
  });

  test("in a working directory behind a link, it compiles the output where tsc puts it", () => {
    const sandbox = project(inFolder("real/app", { ...APP, ...config({ outDir: "../out" }) }));
    symlinkSync(sandbox.path("real/app"), sandbox.path("link"), "junction");
    sandbox.succeed("sh", "-c", "cd link && derive-fmt tsc");
    expect(printed(sandbox, sandbox.has("out") ? "out" : "real/out")).toBe(COMPILED);
  });

  test.each(["SIGTERM", "SIGINT", "SIGKILL"])(
    "%s ends it and its children while it plans; the next run is right",
    async (signal) => {
      // Each alias has 10,000 members, and there are enough of them to keep `tsc` and our planning busy for minutes.
      const names = Array.from({ length: 6000 }, (_, n) => `T${n}`);
      const sandbox = project({
        "src/slow.ts": `import { dbg } from "derive-fmt";
        type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
        ${names.map((name) => `type ${name} = \`${name}-\${D}\${D}\${D}\${D}\`;`).join("\n")}
        export const print = (all: [${names}]) => dbg(all);`,
      });
      const { pid } = sandbox.start("derive-fmt", "tsc");
      const living = () =>
        sandbox.run("pgrep", "--pgroup", `${pid}`, "--runstates", "R,S,D").stdout.split("\n").length - 1;
      await until(() => living() > 1);
      await new Promise((resolve) => setTimeout(resolve, 1500));
      process.kill(pid, signal);
      await until(() => living() === 0);
      expect(sandbox.has("out/slow.js")).toBe(false);
      sandbox.remove("src/slow.ts");
      sandbox.succeed("derive-fmt", "tsc");
      expect(printed(sandbox)).toBe(COMPILED);
    },
  );

  test.each([[["-w"]], [["-b", "-w"]]])("under %j, no uncompiled file is ever on disk", async (args) => {
    const sandbox = project();
    const seen = new Set();
    const look = setInterval(() => sandbox.has("out/login.js") && seen.add(sandbox.read("out/login.js")), 1);
    const watcher = sandbox.start("derive-fmt", "tsc", ...args, "--preserveWatchOutput");
    await watcher.next(/Found 0 errors/);
    for (const count of [1, 2, 3]) {
      sandbox.write({ "src/login.ts": `${APP["src/login.ts"]}export const saves = ${count};\n` });
      await new Promise((resolve) => setTimeout(resolve, 400));
    }
    await until(() => [...seen].some((text) => text.includes("saves = 3")));
    clearInterval(look);
    watcher.stop();
    expect([...seen].filter((text) => text.includes("{:>8.2}"))).toEqual([]);
  });

  test.each([[["-w"]], [["-b", "--watch"]], [["-w", "--noEmitOnError"]], [["@watch.txt"]]])(
    "%j follows edits",
    async (args) => {
      const sandbox = project({ "watch.txt": "--watch\n" });
      const watcher = sandbox.start("derive-fmt", "tsc", ...args, "--preserveWatchOutput");
      await watcher.next(/Found 0 errors\. Watching/);
      expect(printed(sandbox)).toBe(COMPILED);
      sandbox.write({ "src/role.ts": role("Owner") });
      await watcher.next(/Found 0 errors\. Watching/);
      await until(() => printed(sandbox) === compiled("Owner"));
      sandbox.write({ "src/faulty.ts": FAULTY });
      expect(await watcher.next(/Found 1 error\. Watching/)).toContain(FAULT);
      watcher.stop();
    },
  );

  describe("build's defaults never fail a project that tsc accepts", () => {
    test("an exported mixin with a private field", () => {
      const mixin = "export const counted = (Base: new () => object) => class extends Base { private count = 0; };\n";
      const sandbox = project({ "src/mixin.ts": mixin });
      const { status, stderr } = sandbox.run("derive-fmt", "build");
      expect([status, stderr]).toEqual([0, expect.stringContaining("without some of its declarations")]);
      expect(printed(sandbox)).toBe(COMPILED);
    });

    test("a tsconfig that includes its own outDir", () => {
      const sandbox = project(config({}, { include: undefined, exclude: ["node_modules"] }));
      for (let run = 0; run < 2; run++) expect(sandbox.succeed("derive-fmt", "build")).toBe("");
      expect(printed(sandbox)).toBe(COMPILED);
    });
  });
}

module.exports = { describeTsc };
