// Mocha and Playwright, which run tests through `register`.

const { dirname } = require("node:path");
const { FAULTY } = require("../../support/app.js");
const { nodeOf } = require("../../support/node-builds.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");
const { adopt, PROBE, PROBED, reportsOf } = require("../../support/starter.js");

const CASES = [20, 24].flatMap((major) => ["commonjs", "module"].map((type) => [major, type]));

function prepare(project, major, type) {
  project.extraPath = [dirname(nodeOf(major))];
  project.succeed("npm", "pkg", "set", `type=${type}`);
  return project.write({ "src/probe.ts": PROBE });
}

describe("Mocha", () => {
  let project;
  beforeAll(() => {
    const files = { "package.json": { scripts: { test: "mocha" } }, "tsconfig.json": tsconfig({ plugins: undefined }) };
    project = adopt(new Sandbox(files), "mocha@latest", "typescript@latest");
  });

  test.each(CASES)("on Node %i, as %s", (major, type) => {
    prepare(project, major, type).write({
      "test/a.test.ts": `import { assertEq } from "derive-fmt";\nimport { text } from "../src/probe.js";
        it("is compiled", () => assertEq(text, ${JSON.stringify(PROBED)}));`,
    });
    const command = project.commands.find((line) => line.includes("mocha")).replace("FILES", "test/a.test.ts");
    expect(project.succeed("sh", "-c", command)).toContain("1 passing");
    project.write({ "src/probe.ts": FAULTY });
    expect(reportsOf(project, "sh", "-c", command)).toBe(1);
  });
});

describe("Playwright's starter", () => {
  let project;
  beforeAll(() => {
    project = new Sandbox();
    project.succeed("npx", "--yes", "create-playwright@latest", "--quiet", "--no-browsers", "--lang=TypeScript");
    adopt(project);
  });

  test.each(CASES)("on Node %i, as %s", (major, type) => {
    prepare(project, major, type).write({
      "tests/example.spec.ts": `import { expect, test } from "@playwright/test";
        import { assertCompiled } from "derive-fmt";
        import { text } from "../src/probe";
        test("is compiled", () => { assertCompiled(); expect(text).toBe(${JSON.stringify(PROBED)}); });`,
    });
    const command = ["playwright", "test", "--project", "chromium", "--reporter", "list"];
    expect(project.succeed(...command)).toContain("1 passed");
    project.write({ "src/probe.ts": FAULTY });
    expect(reportsOf(project, ...command)).toBeGreaterThan(0);
  });
});
