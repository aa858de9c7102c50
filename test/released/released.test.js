// Code that a released commit compiled still runs, and prints what it did then.

const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Sandbox } = require("../support/sandbox.js");

test.each(readdirSync(__dirname).filter((name) => !name.includes(".")))("%s", (commit) => {
  const read = (name) => readFileSync(join(__dirname, commit, name), "utf8");
  expect(new Sandbox({ "main.js": read("emitted.js") }).link().run("node", "main.js")).toMatchObject({
    status: 0,
    output: read("printed.txt"),
  });
});
