// No build tool is a peer. So none stays in a production install, and each has to be found from the project.

const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { APP, COMPILED, FAULT, FAULTY } = require("../support/app.js");
const { dependencies: PINNED } = require("../support/pinned-tools/package.json");
const { inFolder, ROOT, Sandbox, tsconfig } = require("../support/sandbox.js");

const { DERIVE_FMT_TARBALL: TARBALL, DERIVE_FMT_TOOLS: TOOLS } = process.env;
const OURS = { "derive-fmt": `file:${TARBALL}` };
const pinned = (...names) => Object.fromEntries(names.map((name) => [name, PINNED[name]]));

/** `run(...)` starts the package manager there. */
function projectUnder(manager, files, yarnLinker = "pnp") {
  const project = new Sandbox(files);
  project.extraPath.push(join(TOOLS, "node-24/bin"));
  const registry = project.succeed("npm", "config", "get", "registry").trim();
  const yarnSettings = {
    enableTelemetry: false,
    enableGlobalCache: false,
    // Where `CI` is set, Yarn would refuse to write the project's first lockfile.
    enableImmutableInstalls: false,
    globalFolder: ".yarn/global",
    npmMinimalAgeGate: 0,
    nodeLinker: yarnLinker,
    npmRegistryServer: registry,
  };
  // Without hoisting, no package can reach what it does not depend on.
  const pnpmSettings = {
    packages: ["packages/*"],
    hoist: false,
    strictDepBuilds: false,
    updateNotifier: false,
    minimumReleaseAge: 0,
  };
  const [command, settings] = {
    npm: [["npm", "--no-audit", "--no-fund"], {}],
    pnpm: [[join(TOOLS, "node_modules/.bin/pnpm")], { "pnpm-workspace.yaml": pnpmSettings }],
    yarn: [
      ["node", join(ROOT, "node_modules/@yarnpkg/cli-dist/bin/yarn.js")],
      { ".yarnrc.yml": yarnSettings, "yarn.lock": "" },
    ],
  }[manager];
  project.write(settings).succeed(...command, "install");
  return { project, command };
}

test.each([
  ["npm", ["ci", "--omit=dev"], "node_modules"],
  ["pnpm", ["install", "--prod"], "node_modules/.pnpm"],
  ["yarn", ["workspaces", "focus", "--production"], "node_modules"],
])("under %s, a production install has our package alone", (manager, args, store) => {
  const manifest = { private: true, dependencies: OURS, devDependencies: pinned("typescript", "ts-patch") };
  const { project, command } = projectUnder(manager, { "package.json": manifest }, "node-modules");
  project.remove("node_modules");
  project.succeed(...command, ...args);
  const names = readdirSync(project.path(store)).filter((name) => !/^(\.|lock\.yaml|node_modules)/.test(name));
  expect(names).toEqual([expect.stringMatching(/^derive-fmt/)]);
  expect(project.succeed("node", "-p", 'require("derive-fmt").format("{:?}", [1])')).toBe("[1]\n");
});

test("it installs beside ts-morph 27, and compiles with the project's TypeScript", () => {
  const project = new Sandbox({ ...APP, "tsconfig.json": tsconfig() }).install(
    "ts-morph@27",
    `typescript@${PINNED.typescript}`,
  );
  project.succeed("derive-fmt", "tsc");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
});

describe.each(["pnpm", "yarn"])("started from the root of a monorepo under %s", (manager) => {
  const APP_HOME = "packages/app";
  const BUNDLERS = `const { build } = require("esbuild");
    const webpack = require("webpack");
    const entry = "./${APP_HOME}/src/main.ts";
    build({ entryPoints: [entry], bundle: true, platform: "node", outfile: "by-esbuild.js", plugins: [require("derive-fmt/esbuild")()] });
    webpack({ mode: "none", target: "node", entry, output: { path: __dirname, filename: "by-webpack.js" },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } }, plugins: [require("derive-fmt/webpack")()] },
      (error, stats) => console.log(error ?? stats.toString("errors-only")));`;

  test.each(["the root", "the package"])("each host finds the TypeScript of %s", (owner) => {
    const compiler = pinned("typescript");
    const { project, command } = projectUnder(manager, {
      "package.json": {
        private: true,
        workspaces: ["packages/*"],
        devDependencies: {
          ...OURS,
          ...pinned("esbuild", "webpack", "jest", "eslint"),
          ...(owner === "the root" && compiler),
        },
      },
      ...inFolder(APP_HOME, {
        ...APP,
        "package.json": { name: "app", dependencies: OURS, devDependencies: owner === "the root" ? {} : compiler },
        "tsconfig.json": tsconfig(),
        "a.test.js": 'test("prints", () => void require("./src/main"));',
      }),
      "bundle.js": BUNDLERS,
      "jest.config.json": { preset: "derive-fmt" },
      "eslint.config.js": 'module.exports = [require("derive-fmt/eslint").configs.recommended];',
    });
    const started = (...args) => [...command, ...(manager === "pnpm" ? ["exec"] : []), ...args];
    const printedBy = (...args) => project.succeed(...started(...args));

    printedBy("derive-fmt", "tsc", "-p", APP_HOME);
    expect(printedBy("node", "bundle.js").trim()).toBe("");
    for (const file of [`${APP_HOME}/out/main.js`, "by-esbuild.js", "by-webpack.js"])
      expect(printedBy("node", file)).toBe(`${COMPILED}\n`);
    expect(printedBy("node", "--require", "derive-fmt/register", `${APP_HOME}/src/main.ts`)).toBe(`${COMPILED}\n`);
    expect(printedBy("jest")).toContain(COMPILED);
    project.write({ [`${APP_HOME}/src/faulty.ts`]: FAULTY });
    expect(project.run(...started("derive-fmt", "check", "-p", APP_HOME)).stdout).toContain(FAULT);
    expect(project.run(...started("eslint", `${APP_HOME}/src`)).stdout).toContain("is not a format type");
  });
});
