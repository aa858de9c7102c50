const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { compile, createLoader } = require("../../../support/compile.js");

const GOLDEN = join(__dirname, "messages.txt");

function messageOf(run) {
  try {
    run();
  } catch (error) {
    return error.message;
  }
  return "passed";
}

test("failed assertions say what messages.txt does", () => {
  const { output, errors } = compile({ "a.ts": readFileSync(join(__dirname, "failures.ts"), "utf8") });
  expect(errors).toEqual([]);
  const failures = Object.entries(createLoader(output)("a.js").FAILURES);
  const text = failures.map(([title, run]) => `=== ${title}\n${messageOf(run)}\n`).join("\n");
  if (process.env.UPDATE) writeFileSync(GOLDEN, text);
  expect(text).toBe(readFileSync(GOLDEN, "utf8"));
  expect(text).not.toContain("hunter2");
});
