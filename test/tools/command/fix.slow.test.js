// `check --untagged` and `check --fix`. A program runs before and after, and only its `[object Object]`s may change.

const { chmodSync, chownSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } = require("node:fs");
const { PLUGIN, Sandbox, tsconfig } = require("../../support/sandbox.js");
const { timesOf } = require("../../support/twins.js");

const HEADER = `import { Display, type Formatter } from "derive-fmt";
declare const console: { log(text: string): void };
interface User { id: number }
abstract class Shape { sides = 3; }
class Square extends Shape { override toString() { return "square"; } }
class Failure extends Error { status = 500; }
interface Named { name: string }
class Pet implements Named { name = "rex"; toString() { return "a dog"; } }
class Money { cents = 1; [Display](f: Formatter) { f.write("1 ct"); } }
const user: User = { id: 7 };
const name: string = "ann";
const given = <T,>(value: T): T => value;
`;
const USER = "{ id: 7 }";

/** An expression; what it becomes, or nothing if it is left to a person; and what then takes the place of the tag. */
const CASES = [
  ["`${name} is ${user}`", "fmt`${name} is ${user}{:?}`", USER],
  ["`${user} and ${user}`", "fmt`${user}{:?} and ${user}{:?}`", USER],
  ["`${[user]}`", "fmt`${[user]}{:?}`", `[${USER}]`],
  ["`${new Money()}`"],
  ["`${new Map([[1, 2]])}`"],
  ["`${1e-7} ${user}`", "`${1e-7} ${fmt`${user}{:?}`}`", USER],
  ['`${new Error("no")} ${user}`', '`${new Error("no")} ${fmt`${user}{:?}`}`', USER],
  ["`${name}{:x} ${user}`", "`${name}{:x} ${fmt`${user}{:?}`}`", USER],
  ["`${name}{>8} ${user}`", "`${name}{>8} ${fmt`${user}{:?}`}`", USER],
  [
    "`${given<string | undefined>(undefined)} ${user}`",
    "`${given<string | undefined>(undefined)} ${fmt`${user}{:?}`}`",
    USER,
  ],
  ["given<`id ${string}`>(`id ${user}`)"],
  ['"a " + user + 1', '"a " + fmt`${user}{:?}` + 1', USER],
  ["user + name", "fmt`${user}{:?}` + name", USER],
  ["(() => { return`${user}`; })()"],
  ["`${{ text: `${user}` }.text}`"],
  ["`${{ name }}`", "fmt`${{ name }}{:?}`", '{ name: "ann" }'],
  ["`${given<{ status: number }>(new Failure())}`"],
  ["`${given<Named>(new Pet())}`"],
  ["`${[1, 2]}`"],
  ["`${given<User | undefined>(undefined)}`"],
  ['`${given<User | string>("text")}`'],
  ["`${given<Shape>(new Square())}`"],
  ['`${given<{}>("text")}`'],
  ['`${given<{ message: string }>(new Error("no"))}`'],
  ["`${given<unknown>(1)}`"],
  ["String.raw`${name}`"],
];
const programOf = (expressions) => HEADER + expressions.map((each) => `console.log(${each});\n`).join("");

const FIX = ["derive-fmt", "check", "--untagged", "--fix"];
const create = (files, typescript = "typescript-7") =>
  new Sandbox({ "tsconfig.json": tsconfig(), ...files }).link(typescript);

test.each(["typescript-5", "typescript", "typescript-7"])("on %s, nothing changes but the tags", (typescript) => {
  const project = create({ "src/main.ts": programOf(CASES.map(([before]) => before)) }, typescript);
  const printed = () => (project.succeed("derive-fmt", "tsc"), project.succeed("node", "out/main.js").split("\n"));
  const before = printed();
  expect(project.run("derive-fmt", "check")).toMatchObject({ status: 0, output: "" });

  const { status, stdout } = project.run(...FIX);
  expect([status, stdout.split("\n")[0], stdout.match(/error TS/g).length]).toEqual([
    1,
    "Fixed 12 mistakes in 1 file.",
    15,
  ]);
  const fixed = programOf(CASES.map(([written, mended = written]) => mended));
  expect(project.read("src/main.ts")).toBe(fixed.replace("{ Display,", "{ Display, fmt,"));
  expect(printed()).toEqual(
    before.map((line, index) => line.replace(/\[object \w+\]/g, (tag) => CASES[index][2] ?? tag)),
  );

  const times = timesOf(project);
  expect(project.run(...FIX).stdout).toMatch(/^Nothing to fix\.\n/);
  expect(timesOf(project)).toEqual(times);
});

const USE = "export const error = new Error(`é ${{ id: 1 }} ü`);\n";
const MENDED = USE.replace("`é ${{ id: 1 }}", "fmt`é ${{ id: 1 }}{:?}");
const IMPORT = 'import { fmt } from "derive-fmt";\n';
const mended = (project, name = "src/a.ts") => (project.run(...FIX), project.read(name));

test.each([
  ["#!/usr/bin/env node\n// A licence.\n\n", `#!/usr/bin/env node\n// A licence.\n\n${IMPORT}\n`],
  ['"use client";\n', `"use client";\n${IMPORT}`],
  ["import './b.js' // why\n", "import './b.js' // why\nimport { fmt } from 'derive-fmt'\n"],
  ["import './b.js' /* why */\n", "import './b.js' /* why */\nimport { fmt } from 'derive-fmt'\n"],
  ['import "./b.js"; // @ts-ignore\n', `import "./b.js";\n${IMPORT.trim()} // @ts-ignore\n`],
  ...[
    "/** @jsx h */",
    "/** @jest-environment jsdom */",
    "// @ts-check",
    "/* eslint-disable */",
    "/** Copyright us */",
  ].map((pragma) => [`${pragma}\n`, `${pragma}\n${IMPORT}\n`]),
  ...[
    "// @ts-expect-error",
    "// eslint-disable-next-line\n// Why.",
    "/** What it is. @deprecated */",
    "// @ts-ignore\n",
  ].map((comment) => [`${comment}\n`, `${IMPORT}\n${comment}\n`]),
  ["/** @jsx h */\n// @ts-expect-error\n", `/** @jsx h */\n${IMPORT}\n// @ts-expect-error\n`],
])("the import goes after %j", (before, after) => {
  const first = "export const first = 1;\n";
  expect(mended(create({ "src/a.ts": before + first + USE, "src/b.ts": "export {};" }))).toBe(after + first + MENDED);
});

test("a name that is taken or hidden gets another", () => {
  const source = `${IMPORT}export const a = fmt\`a\`;\nexport const b = (fmt: string) => Error(\`\${{ id: fmt }}\`);\n`;
  expect(mended(create({ "src/a.ts": source }))).toBe(
    source.replace("{ fmt }", "{ fmt, fmt as fmtTag }").replace("`${{ id: fmt }}", "fmtTag`${{ id: fmt }}{:?}"),
  );
});

test("a script is left alone, since an import would make it a module", () => {
  const script = USE.replace("export ", "");
  expect(mended(create({ "src/a.ts": script }))).toBe(script);
});

test("without --untagged it mends specs, in components too", () => {
  const page = (spec) => `<p>é</p>\n<script lang="ts">\n${IMPORT}fmt\`\${[1]}{:${spec}}\`;\n${USE}</script>\n`;
  const project = create({ "src/a.vue": page("?#"), "src/b.ts": "export {};", "node_modules/vue/package.json": {} });
  expect(project.run("derive-fmt", "check", "--fix")).toMatchObject({
    status: 0,
    output: "Fixed 1 mistake in 1 file.\n",
  });
  expect(project.read("src/a.vue")).toBe(page("#?"));
});

const ENCODINGS = {
  "CRLF and a byte-order mark": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "emoji, and no line end": (text) => Buffer.from(text.replace("é", "👩‍👩‍👧").trimEnd()),
};

test.each(["typescript", "typescript-7"])(
  "on %s, each file keeps its encoding, its mode and its link",
  (typescript) => {
    const all = (text) => Object.entries(ENCODINGS).map(([name, encode]) => [`src/${name}.ts`, encode(text)]);
    const project = create({ ...Object.fromEntries(all(`// é\n\n${USE}`)), "real.ts": USE }, typescript);
    symlinkSync("../real.ts", project.path("src/link.ts"));
    chmodSync(project.path("real.ts"), 0o750);
    expect(project.run(...FIX)).toMatchObject({ status: 0, output: "Fixed 6 mistakes in 6 files.\n" });
    for (const [name, bytes] of all(`// é\n\n${IMPORT}\n${MENDED}`))
      expect([name, readFileSync(project.path(name), "latin1")]).toEqual([name, bytes.toString("latin1")]);
    expect([project.read("real.ts"), statSync(project.path("real.ts")).mode & 0o777]).toEqual([
      `${IMPORT}\n${MENDED}`,
      0o750,
    ]);
  },
);

test("a file keeps its owner, and its other hard links", () => {
  const project = create({ "src/a.ts": USE, "src/b.ts": USE });
  linkSync(project.path("src/a.ts"), project.path("other.ts"));
  // Only root can give a file away.
  if (process.getuid() === 0) chownSync(project.path("src/b.ts"), 1234, 5678);
  const ownerOf = ({ uid, gid }) => [uid, gid];
  const owner = ownerOf(statSync(project.path("src/b.ts")));
  project.succeed(...FIX);
  expect(["src/a.ts", "other.ts", "src/b.ts"].map((name) => project.read(name))).toEqual(
    Array(3).fill(`${IMPORT}\n${MENDED}`),
  );
  expect([ownerOf(statSync(project.path("src/b.ts"))), readdirSync(project.path("src"))]).toEqual([
    owner,
    ["a.ts", "b.ts"],
  ]);
});

test.each(["// @generated", "// Code made by protoc. DO NOT EDIT.", "/* This file is auto-generated. */"])(
  "a file that says %j is left alone",
  (comment) => {
    const source = `${comment}\n${IMPORT}${USE}fmt\`\${[1]}{:?#}\`;\n`;
    expect(mended(create({ "src/a.ts": source }))).toBe(source);
  },
);

test("a write that fails names the file, and leaves it as it was", () => {
  const project = create({
    "src/a.ts": USE,
    "full.cjs": `const fs = require("fs"), write = fs.writeFileSync;
      fs.writeFileSync = (path, bytes) => {
        write(path, bytes.subarray(0, 9));
        throw Object.assign(new Error("ENOSPC: no space left on device"), { syscall: "write" });
      };`,
  });
  const { status, stderr } = project.run("node", "-r", "./full.cjs", "node_modules/.bin/derive-fmt", ...FIX.slice(1));
  const message = `derive-fmt: ENOSPC: no space left on device; ${project.path("src/a.ts")} was left as it was\n`;
  expect([status, stderr]).toEqual([2, message]);
  expect([readdirSync(project.path("src")), project.read("src/a.ts")]).toEqual([["a.ts"], USE]);
});

test("it adds no import of a package that the project lacks", () => {
  const project = create({ "src/a.ts": USE });
  project.remove("node_modules/derive-fmt");
  expect(project.run(...FIX)).toMatchObject({ status: 2, stderr: expect.stringContaining("npm install derive-fmt") });
  expect(project.read("src/a.ts")).toBe(USE);
});

test("the option fails a build, in a file that imports nothing too", () => {
  const project = create({ "src/a.ts": USE, "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, untagged: true }] }) });
  project.write({
    "vite.cjs": `const path = require("path").resolve("src/a.ts");
      require("derive-fmt/vite")().transform.handler.call({ addWatchFile() {} }, require("fs").readFileSync(path, "utf8"), path);`,
  });
  const commands = [
    ["derive-fmt", "tsc"],
    ["derive-fmt", "check"],
    ["node", "vite.cjs"],
    ["node", "--import", "derive-fmt/register", "src/a.ts"],
  ];
  for (const command of commands) {
    const { status, output } = project.run(...command);
    expect([command, status !== 0, output.includes("TS77106")]).toEqual([command, true, true]);
  }
});
