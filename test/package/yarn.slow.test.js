// Yarn 4 with its default, Plug'n'Play, under which there is no `node_modules`.

const { join } = require("node:path");
const { APP, COMPILED, FAULT, FAULTY } = require("../support/app.js");
const { ROOT, Sandbox, tsconfig } = require("../support/sandbox.js");
const { openInVsCode } = require("../support/vs-code.js");
const { dependencies: PINNED } = require("../support/pinned-tools/package.json");

const YARN = join(ROOT, "node_modules/@yarnpkg/cli-dist/bin/yarn.js");
let project, registry;
const yarn = (...args) => ["node", YARN, ...args, { YARN_NPM_REGISTRY_SERVER: registry }];

beforeAll(() => {
  project = new Sandbox({
    ...APP,
    "tsconfig.json": tsconfig({ plugins: undefined }),
    "yarn.lock": "",
    ".yarnrc.yml":
      "enableTelemetry: false\nenableGlobalCache: false\nglobalFolder: .yarn/global\nnpmMinimalAgeGate: 0\n",
    "jest.config.json": { preset: "derive-fmt" },
    "a.test.js": 'test("prints", () => void require("./src/main"));',
    "build.mjs": `import { build } from "esbuild";\nimport deriveFmt from "derive-fmt/esbuild";
      await build({ entryPoints: ["src/main.ts"], bundle: true, platform: "node", outfile: "bundle.js", plugins: [deriveFmt()] });`,
  });
  project.extraPath.push(join(process.env.DERIVE_FMT_TOOLS, "node-24/bin"));
  registry = project.succeed("npm", "config", "get", "registry").trim();
  const tools = ["typescript", "jest", "esbuild"].map((name) => `${name}@${PINNED[name]}`);
  project.succeed(...yarn("add", `derive-fmt@file:${process.env.DERIVE_FMT_TARBALL}`, ...tools));
  expect([project.has(".pnp.cjs"), project.has("node_modules")]).toEqual([true, false]);
});

test("the command builds, and init names Yarn's commands and a real file for VS Code", () => {
  const printed = project.succeed(...yarn("derive-fmt", "init"));
  expect([printed.includes("npx"), project.has(/--install-extension ([^`]*)/.exec(printed)[1])]).toEqual([false, true]);
  project.succeed(...yarn("derive-fmt", "tsc"));
  expect(project.succeed(...yarn("node", "out/main.js"))).toBe(`${COMPILED}\n`);
  project.remove("out");
});

test("a bundler's plugin and Jest compile", () => {
  project.succeed(...yarn("node", "build.mjs"));
  expect(project.succeed("node", "bundle.js")).toBe(`${COMPILED}\n`);
  expect(project.succeed(...yarn("jest"))).toContain(COMPILED);
});

test("the extension starts the server", async () => {
  project.write({ "src/faulty.ts": FAULTY, "tsconfig.json": tsconfig({ plugins: undefined }) });
  expect(project.run(...yarn("derive-fmt", "check")).stdout).toContain(FAULT);
  project.extraPath.push(join(process.env.DERIVE_FMT_TOOLS, "editors/bin"));
  const [, install] = /`(code --install-extension .*)`/.exec(project.succeed(...yarn("derive-fmt", "init")));
  const { page, run, close } = await openInVsCode(project, "src/faulty.ts", install, {
    "security.workspace.trust.enabled": false,
  });
  try {
    await run("View: Focus Problems");
    await page.locator(".marker-code", { hasText: "77001" }).first().waitFor();
  } finally {
    await close();
  }
});
