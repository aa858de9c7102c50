// The table that opens the page on secrets, cell by cell.

const { PAGES } = require("../support/manual.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

/** For each column, the names of values that hold a secret in that way. */
const HOLDERS = {
  Secret: ["wrapped"],
  redactKeys: ["keyed"],
  "@debug.redact or skip on a class": ["redacted", "skipped"],
  "@debug.skip in a type": ["marked"],
};
const SETUP = `import { assertEq, dbg, Debug, debug, derive, fmt, inspect, redactKeys, Secret, toPlain } from "derive-fmt";
import { pino } from "derive-fmt/pino";
import { serialize } from "derive-fmt/serializer";
import { deepStrictEqual } from "node:assert";
import { Console } from "node:console";
import { PassThrough } from "node:stream";

@derive(Debug) class Redacted { @debug.redact pin = "hunter2"; }
@derive(Debug) class Skipped { @debug.skip pin = "hunter2"; }
/** @derive(Debug) @debug.skip("pin") */
interface Marked { pin: string }
redactKeys("token");
const [wrapped, keyed, redacted, skipped] = [{ pin: new Secret("hunter2") }, { token: "hunter2" }, new Redacted(), new Skipped()];
const marked: Marked = { pin: "hunter2" };

function written(write: (stream: PassThrough) => unknown) {
  const stream = new PassThrough();
  const original = process.stderr.write;
  process.stderr.write = (text) => stream.write(text);
  try { write(stream); } catch (error) { stream.write((error as Error).message); }
  process.stderr.write = original;
  return String(stream.read() ?? "");
}`;

const ourOwn = (value) => [
  `fmt\`\${${value}}{:?}\``,
  `inspect(${value})`,
  `written(() => dbg(${value}))`,
  `JSON.stringify(toPlain(${value}))`,
  `written(() => assertEq(${value}, 1))`,
];
/** For each row, the expressions that give a text of the value. */
const PLACES = [
  ourOwn,
  (value) => ourOwn(`{ ...${value} }`),
  (value) => ourOwn(`({ ...${value} } as unknown)`),
  (value) => [`written((stream) => pino(stream).info({ value: ${value} }))`],
  (value) => [`written((stream) => pino(stream).info({ value: { ...${value} } }))`],
  (value) => [`serialize(${value}, {}, "", 0, [], String)`],
  (value) => [`written((stream) => new Console(stream).log(${value}))`],
  (value) => [`JSON.stringify(${value})`],
  (value) => [
    `written((stream) => new Console(stream).dir(${value}))`,
    `written(() => deepStrictEqual<unknown>(${value}, 1))`,
  ],
];

test("each way hides its value where the table says, and nowhere else", () => {
  const cells = PLACES.map((texts) => Object.values(HOLDERS).map((names) => `[${names.flatMap(texts)}]`));
  const project = new Sandbox({
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "src/main.ts": `${SETUP}\nconsole.log(JSON.stringify([${cells.map((row) => `[${row}]`).join(",\n")}]));`,
  }).link("typescript-7");
  project.linkPackages("pino", "@types");
  project.succeed("derive-fmt", "tsc");

  const verdictOn = (text) => (text === "" ? "nothing printed" : text.includes("hunter2") ? "shown" : "hidden");
  const found = JSON.parse(project.succeed("node", "out/main.js")).map((row) =>
    row.map((texts) => [...new Set(texts.map(verdictOn))].join()),
  );
  const { rows } = PAGES.find(({ name }) => name === "docs/secrets.md");
  expect(found).toEqual(rows.map((row) => Object.keys(HOLDERS).map((column) => row[column])));
});
