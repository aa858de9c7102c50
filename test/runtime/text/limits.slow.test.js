const { execFileSync } = require("node:child_process");
const { join } = require("node:path");

const all = (value, count = 4) => Array(count).fill(value);
const AT_256_LEVELS = 256 * "Link{next:".length + "<truncated>".length;

test.each([
  ["deep", all(AT_256_LEVELS)],
  ["deep, from a deep stack", [...all(true), "[[1]]"]],
  ["deep, through user code", 256],
  ["deep equality", "equal"],
  ["shared", all(true)],
  ["shared, and laid out just within the limit", [true, false]],
  ["in a failed assertion", all(true, 5)],
  ["shared, derived", all(true)],
  ["shared, through user code", [true]],
  ["shared, and always throwing", true],
  ["long texts that are thrown away", [true, 17]],
  ["an endless builder", [true]],
  ["an endless prototype chain", "<unreadable>"],
  ["shared, through hooks", [true]],
  ["as plain data", all(true)],
  ["endless getters", true],
  ["a huge string", [true]],
  ["sparse", all(true)],
  ["many templates", "bounded"],
])("%s", (name, expected) => {
  const heap = name === "many templates" ? 64 : 384;
  // The time-out only turns a hang into a failure.
  const output = execFileSync(
    process.execPath,
    [`--max-old-space-size=${heap}`, join(__dirname, "limit-cases.js"), name],
    { timeout: 90_000 },
  );
  expect(JSON.parse(output)).toEqual(expected);
});
