const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { compile, createLoader, ROOT } = require("../support/compile.js");
const { PAGES } = require("../support/manual.js");

const [{ blocks, rows }] = PAGES;
const ways = rows.filter((row) => "written as" in row);

test("the table has four ways", () => expect(ways).toHaveLength(4));

test.each(ways)("$prints", (row) => {
  const expression = row["written as"];
  const example = blocks[0].content.replace(/^console.*/gm, "");
  const source = expression.startsWith("fmt") ? example : example.replace(/@derive\(Debug\)|@debug\.redact/g, "");
  const show = `export const show = (util: { inspect(value: unknown): string }) => ${expression};`;
  const { output, errors } = compile({ "app.ts": source + show });
  expect([
    errors,
    createLoader(output)("app.js").show({
      inspect: (value) => require("node:util").inspect(value, { breakLength: Infinity }),
    }),
  ]).toEqual([[], row.prints]);
});

test("the picture is today's output: `npm run picture` makes it again", () => {
  const drawn = execFileSync(process.execPath, [join(ROOT, "scripts/terminal-picture.mjs")], { encoding: "utf8" });
  expect(readFileSync(join(ROOT, "docs/terminal.svg"), "utf8")).toBe(drawn);
  expect(drawn).toMatch(/TS77101[^]*&lt;redacted&gt;/);
  expect(drawn).not.toMatch(/hunter2|swordfish/);
});
