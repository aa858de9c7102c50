// A program that a release ran still runs, and prints what it did then: as that release compiled it, and uncompiled.
// For 393c87d, the uncompiled text is that of 19e3655, which corrected how symbol keys print.

const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { compile, createLoader } = require("../support/compile.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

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

describe("what 5a56980 stored", () => {
  const read = (name) => readFileSync(join(__dirname, "5a56980/stored", name), "utf8");

  test("its declarations still say what is hidden and marked", () => {
    const { output, errors } = compile({
      "library.d.ts": read("written.d.ts.txt"),
      "a.ts": `import { fmt } from "derive-fmt";
        import type { Event } from "./library";
        export const text = (events: Event[]) => fmt\`\${events}{:?}\`;`,
    });
    const events = [
      { kind: "signed-in", account: { user: "ann", password: "hunter2", pool: 1 }, at: 1 },
      { kind: "left", code: 10, at: 2 },
    ];
    expect([errors, createLoader(output)("a.js").text(events)]).toEqual([
      [],
      '[SignedIn { account: { user: "ann", password: <redacted>, .. }, .. }, Left { code: 0x0a, .. }]',
    ]);
  });

  test("its snapshots still match", () => {
    const project = new Sandbox({
      "src/library.ts": read("library.ts"),
      "src/library.spec.js": read("library.spec.js"),
      "src/__snapshots__/library.spec.js.snap": read("written.snap.txt"),
      "tsconfig.json": tsconfig(),
      "jest.config.json": {
        transform: { "\\.ts$": "derive-fmt/jest" },
        snapshotSerializers: ["derive-fmt/serializer"],
        cacheDirectory: "<rootDir>/cache",
      },
    }).link();
    expect(project.runJest()).toMatchObject({ status: 0, stderr: expect.stringContaining("2 passed, 2 total") });
  });
});
