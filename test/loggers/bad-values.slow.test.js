const { execFileSync } = require("node:child_process");
const { join } = require("node:path");

test.each(Object.keys(require("./bad-values.js")))("%s makes no call throw, hang or leak", (name) => {
  // The time-out only turns a hang into a failure.
  const output = execFileSync(process.execPath, [join(__dirname, "bad-values.js"), name], { timeout: 120_000 });
  expect(JSON.parse(output)).toEqual([]);
});
