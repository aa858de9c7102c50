const { execFileSync } = require("node:child_process");
const { cpSync, existsSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { APP, COMPILED } = require("../support/app.js");
const { MAJORS, nodeOf } = require("../support/node-builds.js");
const { ROOT, Sandbox, tsconfig } = require("../support/sandbox.js");

const app = (files) => new Sandbox({ ...APP, "tsconfig.json": tsconfig(), ...files });

test("from a git URL, it builds itself and runs the main job", () => {
  const repository = new Sandbox();
  const files = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard", "-z"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const name of files.split("\0").filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, name), repository.path(name));
  repository.succeed("git", "init", "--quiet");
  repository.succeed("git", "add", ".");
  repository.succeed(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=test",
  );
  // npm does not decode the path of a git URL.
  const plain = execFileSync("mktemp", ["-d"], { encoding: "utf8" }).trim();
  repository.succeed("git", "clone", "--quiet", "--bare", ".", plain);

  const project = app();
  try {
    project.succeed("npm", "install", "--no-audit", `git+${pathToFileURL(plain)}`, "typescript@6", "ts-patch@4");
  } finally {
    repository.succeed("rm", "-r", plain);
  }
  expect(project.has("node_modules/derive-fmt/dist/derive-fmt.vsix")).toBe(true);
  project.succeed("tspc");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
});

describe("publishing", () => {
  let tools;
  beforeAll(
    () => void (tools = new Sandbox().install("publint@latest", "@arethetypeswrong/cli@latest", "pnpm@latest")),
  );

  test("publint is clean", () => {
    expect(tools.succeed("publint", "run", process.env.DERIVE_FMT_TARBALL, "--strict", "--level", "warning")).toContain(
      "All good",
    );
  });

  test("arethetypeswrong is clean", () => {
    expect(tools.succeed("attw", process.env.DERIVE_FMT_TARBALL)).toContain("No problems found");
  });

  test.each([
    [["typescript@5", "ts-patch@3"], ["tspc"]],
    [["typescript@6", "ts-patch@4"], ["tspc"]],
    [["typescript@latest"], ["derive-fmt", "build"]],
  ])("pnpm installs %j without a conflict", (packages, build) => {
    const project = app();
    project.succeed(
      tools.path("node_modules/.bin/pnpm"),
      "add",
      "--strict-peer-dependencies",
      process.env.DERIVE_FMT_TARBALL,
      ...packages,
    );
    project.succeed(...build);
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  });
});

test.each(MAJORS)("Node %i builds and runs it, as ESM and as CommonJS", (major) => {
  const project = app().install("typescript@6", "ts-patch@4");
  const node = nodeOf(major);
  expect(project.succeed(node, "--version")).toMatch(`v${major}.`);
  for (const [type, build] of [
    ["module", ["node_modules/.bin/tspc"]],
    ["commonjs", ["node_modules/.bin/derive-fmt", "build"]],
  ]) {
    project.write({ "package.json": { type } }).remove("out");
    project.succeed(node, ...build);
    expect(project.succeed(node, "out/main.js")).toBe(`${COMPILED}\n`);
  }
  // Engines differ in their built-ins, so the whole table of cases runs on each.
  project.succeed(
    node,
    join(ROOT, "node_modules/jest/bin/jest.js"),
    "--config",
    join(ROOT, "jest.config.mjs"),
    "--selectProjects=quick",
    "--testPathPatterns=test/cases/",
  );
});
