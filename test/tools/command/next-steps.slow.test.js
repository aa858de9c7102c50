// What `init` says to do. That its steps work is shown on the newest starters.

const { join } = require("node:path");
const { bin } = require("../../../package.json");
const { ROOT, Sandbox } = require("../../support/sandbox.js");

function projectOf(versions, scripts, files) {
  const installed = Object.entries(versions).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    { version },
  ]);
  return new Sandbox({
    "tsconfig.json": {},
    "package.json": { scripts, devDependencies: versions },
    ...Object.fromEntries(installed),
    ...files,
  });
}

const init = (project) => project.succeed("node", join(ROOT, bin["derive-fmt"]), "init");
const stepsOf = (printed) => printed.match(/^(Install:|- ).*/gm) ?? [];
const options = (compilerOptions) => ({ "tsconfig.json": { compilerOptions } });
const SEVEN = { typescript: "7.1.0" };

test.each([
  [
    { typescript: "5.9.3", "ts-jest": "29" },
    {},
    {},
    ["npm install --save-dev ts-patch@3", "`npx derive-fmt tsc`", "ts-patch/compiler"],
  ],
  [
    { typescript: "6.0.3", "ts-jest": "29" },
    { test: "cross-env CI=1 jest", e2e: "node node_modules/jest/bin/jest.js --config ./test/e2e.json" },
    options({ isolatedModules: true }),
    ["derive-fmt tsc", "In jest.config.js: in place of `ts-jest`", "In test/e2e.json: in place of `ts-jest`"],
  ],
  [
    { typescript: "6.0.3", webpack: "5" },
    { build: "tsc && webpack" },
    { "webpack.config.js": "" },
    ["derive-fmt/webpack"],
  ],
  [
    { typescript: "7.0.0", vite: "8", jest: "30" },
    {},
    { "vite.config.ts": "", "pnpm-lock.yaml": "" },
    ["pnpm add -D typescript@7.1", "derive-fmt/vite", 'set `preset: "derive-fmt"`'],
  ],
  [{ ...SEVEN, tsx: "4" }, {}, { "node_modules/esbuild/package.json": {} }, ["In place of `tsx FILE`"]],
  [SEVEN, {}, options({ target: "ESNext" }), ["`npx derive-fmt tsc`", "which Node cannot run"]],
  [SEVEN, { build: "rimraf out && tsc && cp a b", start: "node out/main.js" }, {}, ["`npx derive-fmt tsc`"]],
  [SEVEN, { start: "node src/main.ts" }, options({ noEmit: true }), ["--import derive-fmt/register"]],
  [
    SEVEN,
    {},
    { "tsconfig.json": { files: [], references: [{ path: "a" }] }, "a/tsconfig.json": {} },
    ["`npx derive-fmt tsc -b`"],
  ],
  [
    { typescript: "6.0.3", "@nestjs/core": "12" },
    { build: "nest build --builder=swc" },
    { "nest-cli.json": {} },
    ["derive-fmt/nest", "Build with `-b tsc`"],
  ],
  [
    { typescript: "6.0.3", "@nestjs/core": "12" },
    {},
    { "nest-cli.json": { compilerOptions: { builder: "swc" } } },
    ["derive-fmt/nest", "Build with `-b tsc`"],
  ],
  [
    { ...SEVEN, "react-native": "0.86.0" },
    { start: "react-native start" },
    { "metro.config.js": "" },
    ["wrap the export", "class-static-block"],
  ],
  [
    { ...SEVEN, webpack: "5", "ts-loader": "10" },
    {},
    { "webpack.config.js": "" },
    ["derive-fmt/webpack", "transpileOnly"],
  ],
  [
    { typescript: "6.0.3", webpack: "5", "ts-loader": "9" },
    {},
    { "webpack.config.js": "" },
    ["--save-dev ts-patch@4", "derive-fmt/webpack", "ts-patch/compiler"],
  ],
  [{ ...SEVEN, wrangler: "4" }, {}, { "wrangler.toml": "" }, ['build.command = "npx derive-fmt tsc']],
  [{ typescript: "6.0.3", "ts-patch": "4" }, { build: "tsc" }, {}, ["`npx tspc` in place of `tsc`"]],
  [{ ...SEVEN, "ts-patch": "4" }, { build: "tsc" }, {}, ["`npx derive-fmt tsc`"]],
  [{ ...SEVEN, "ts-jest": "29" }, {}, { "jest.config.js": "preset: 'ts-jest'" }, ["tsc", 'set `preset: "derive-fmt"`']],
  [{ ...SEVEN, jest: "30" }, {}, { "jest.config.js": "preset: 'other'" }, ["tsc", "set `transform:"]],
  [{ ...SEVEN, jest: "30" }, {}, { "jest.config.js": "preset: 'derive-fmt'" }, ["tsc"]],
  [{ typescript: "6.0.3", nx: "24" }, { build: "nx build" }, { "nx.json": {} }, ["ts-patch@4", "ts-patch install"]],
  [{ ...SEVEN, esbuild: "1", "aws-cdk-lib": "2" }, { build: "tsc" }, { "cdk.json": {} }, ["In cdk.json", "`entry:"]],
  [{ ...SEVEN, rolldown: "1" }, { build: "rolldown -c" }, {}, ["derive-fmt/rolldown"]],
])("%j with the scripts %j", (versions, scripts, files, expected) => {
  const printed = init(projectOf(versions, scripts, files));
  expect(stepsOf(printed)).toEqual(expected.map((text) => expect.stringContaining(text)));
  expect(printed).not.toContain("does not know");
});

test.each([
  [{ build: "NODE_ENV=production npx parcel build 'a && b.html'", lint: "xo" }, {}, "`parcel`"],
  [{ "test:unit": "ava", dev: 'concurrently "swc src -w" "node out"' }, {}, "`ava` or `swc`"],
  [{}, options({ noEmit: true, lib: ["DOM"] }), "the tool that builds this project"],
])("of the scripts %j it guesses nothing", (scripts, files, what) => {
  const printed = init(projectOf(SEVEN, scripts, files));
  expect(stepsOf(printed)).toEqual([]);
  expect(printed).toContain(`does not know ${what},`);
  expect(printed).toMatch(/assertCompiled\(\)[^]*derive-fmt check[^]*derive-fmt\/vite/);
});

test("a second run leaves out the steps that are done", () => {
  const versions = { ...SEVEN, vitest: "4" };
  const project = projectOf(versions, { build: "tsc" });
  expect(stepsOf(init(project))).toHaveLength(2);
  project.write({ "vitest.config.ts": 'import deriveFmt from "derive-fmt/vite";' });
  expect(stepsOf(init(project))).toEqual([expect.stringContaining("derive-fmt tsc")]);
  project.write({ "package.json": { scripts: { build: "derive-fmt tsc" }, devDependencies: versions } });
  expect(init(project)).toMatch(
    /already set up\n\nEvery step is done\. .*\n\n.*language server:\n( {2}.*\n){2}\nTo find `\[object Object\]`.*\n(\n(Jest and Vitest|For smaller bundles) .*\n)*$/,
  );
});

test.each([
  ["a browser's project", { lib: ["dom"] }, {}, "all"],
  ["a library", {}, { exports: "./out/index.js" }, "all"],
  ["a private package", {}, { exports: "./out/index.js", private: true }, undefined],
  ["a service", { lib: ["es2022"] }, { main: "index.js" }, undefined],
])("the first set-up of %s gives trustTypes its value, and says so", (_, compilerOptions, manifest, value) => {
  const project = projectOf(SEVEN, {}, options(compilerOptions)).write({ "package.json": manifest });
  const lines = init(project).split("\n");
  expect(JSON.parse(project.read("tsconfig.json")).compilerOptions.plugins[0].trustTypes).toBe(value);
  expect(lines.filter((line) => line.includes("trustTypes"))).toHaveLength(value ? 1 : 0);
});

test("an entry that is there never changes, and a browser's project only hears of trustTypes", () => {
  const plugins = [{ name: "derive-fmt/editor" }];
  const project = projectOf({ typescript: "6.0.3" }, {}, options({ lib: ["dom"], plugins }));
  expect(init(project)).toContain("For smaller bundles in a browser, add");
  expect(project.read("tsconfig.json")).not.toContain("trustTypes");
});

test("it names what `tsc --init` leaves missing", () => {
  const printed = init(projectOf({}, {}, options({ module: "nodenext", verbatimModuleSyntax: true })));
  expect(stepsOf(printed)).toEqual(
    ["--save-dev typescript", "derive-fmt tsc", "npm pkg set type=module"].map((text) => expect.stringContaining(text)),
  );
});

test.each([
  [{ typescript: "7.0.2" }, /typescript@7\.1\n.* To stay on it, install ts-morph/],
  [
    SEVEN,
    /TypeScript 7 loads no plugin[^]*--install-extension node_modules\/derive-fmt\/dist\/derive-fmt\.vsix[^]*check --untagged --likely/,
  ],
  [{ ...SEVEN, vitest: "4" }, /"derive-fmt\/expect";` and `expect\.addEqualityTesters/],
  [{ ...SEVEN, "@babel/cli": "7" }, /What Babel builds stays uncompiled/],
  [{ ...SEVEN, nuxt: "4" }, /`<template>`, is neither checked nor compiled/],
])("with %j it says %s", (versions, pattern) => expect(init(projectOf(versions))).toMatch(pattern));

test("it keeps the plugins of a base that is named with backslashes", () => {
  const project = projectOf(
    SEVEN,
    {},
    {
      "tsconfig.json": { extends: ".\\cfg\\a.json" },
      "cfg/a.json": { compilerOptions: { plugins: [{ name: "other" }] } },
    },
  );
  init(project);
  expect(JSON.parse(project.read("tsconfig.json")).compilerOptions.plugins).toEqual([
    { name: "other" },
    { name: "derive-fmt/editor" },
  ]);
});
