const { execFileSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const examples = join(__dirname, "../../examples");

test("`npm start`'s script prints what each example is expected to", () => {
  const expected = readdirSync(examples)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `== examples/${name}\n${readFileSync(join(examples, name.replace(/ts$/, "txt")), "utf8")}\n`);
  expect(
    execFileSync(process.execPath, [join(__dirname, "../../scripts/run-examples.mjs")], { encoding: "utf8" }),
  ).toBe(expected.join(""));
});
