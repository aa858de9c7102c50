// A program that a release ran still runs, and prints what it did then: as that release compiled it, and uncompiled.
// For 393c87d, the uncompiled text is that of 19e3655, which corrected how symbol keys print.

const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { Sandbox } = require("../support/sandbox.js");

describe.each(readdirSync(__dirname).filter((name) => !name.includes(".")))("%s", (commit) => {
  const read = (name) => readFileSync(join(__dirname, commit, name), "utf8");
  const run = (code) => new Sandbox({ "main.js": code }).link().run("node", "main.js");

  test("compiled", () => {
    expect(run(read("emitted.js"))).toMatchObject({ status: 0, output: read("printed.txt") });
  });

  test("uncompiled", () => {
    // The place that `dbg` prints moves with TypeScript's helpers.
    const withoutPlace = (text) => text.replace(/main\.js:\d+:\d+/, "main.js");
    const { status, output } = run(ts.transpile(read("source.ts"), { target: "es2022", module: "commonjs" }));
    expect([status, withoutPlace(output)]).toEqual([0, withoutPlace(read("printed-uncompiled.txt"))]);
  });
});
