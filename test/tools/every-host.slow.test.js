// Every host builds, a mark changes in a file that only types reach, and the host builds again with warm caches.

const { BUNDLERS } = require("../support/bundlers.js");
const { unescapeHtml } = require("../support/chromium.js");
const { PLUGIN, Sandbox, tsconfig } = require("../support/sandbox.js");

const account = (mark, onAlias) => ({
  "src/account.ts": `import type { Card } from "./card.js";
/** @derive(Debug) */\nexport interface Account {\n  card: Card;\n  /** ${mark} */\n  pin: number;\n}\n`,
  "src/marks.ts": `import type { Card } from "./card.js";\n/** ${onAlias} */\nexport type Visa = Card;\n`,
});
const [OPEN, HIDDEN] = [
  account("Four digits.", "A card."),
  account("@debug.skip", '@derive(Debug) @debug.skip("cvc")'),
];
const SOURCES = {
  "src/card.ts": "export interface Card {\n  cvc: number;\n}\n",
  "src/relay.ts": `import type { Account } from "./account.js";
export type { Visa } from "./marks.js";\nexport type Body = Account;\n`,
  "src/entry.tsx": `import { fmt } from "derive-fmt";
import type { Body } from "./relay.js";
declare const console: { log(text: string): void };
const body: Body = { card: { cvc: 1 }, pin: 1234 };
export const text = fmt\`\${body}{:?}\`;
console.log(text);\n`,
};

const FOR_BUNDLERS = { module: "esnext", moduleResolution: "bundler", noEmit: true };
const WITH_PATCH = { plugins: [PLUGIN] };
const BUILT = ["node", "out/entry.js"];
const BUNDLED = ["node", "out/bundle.js"];

/** `more` is added to the bundler's config. */
function bundler(name, more = "", edit = (source) => source) {
  const { config, source, build } = BUNDLERS[name];
  const text = `import deriveFmt from "derive-fmt/${name}";\n${edit(source).replace("export default {", `$& ${more}`)}`;
  return { options: FOR_BUNDLERS, files: { [config]: text }, commands: [build, BUNDLED] };
}

const webpack = (edit) => bundler("webpack", 'cache: { type: "filesystem" },', edit);

const underJest = (transform) => ({
  files: {
    "jest.config.json": { transform: { "\\.tsx?$": transform }, cacheDirectory: "<rootDir>/cache" },
    "a.test.js": 'test("prints", () => void require("./src/entry"));',
  },
  commands: [["jest"]],
});

const next = (flag) => ({
  typescript: "typescript",
  options: { ...FOR_BUNDLERS, lib: ["es2022", "dom"], jsx: "react-jsx", rootDir: undefined },
  files: {
    // The tools are installed in the folder above.
    "next.config.js": `module.exports = require("derive-fmt/next")({ turbopack: { root: require("path").dirname(__dirname) },
      typescript: { ignoreBuildErrors: true }, experimental: { turbopackFileSystemCacheForBuild: true } });`,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": 'import { text } from "../src/entry";\nexport default () => <p>{text}</p>;',
  },
  commands: [
    ["next", "build", flag],
    ["cat", ".next/server/app/index.html"],
  ],
});

const HOSTS = {
  "derive-fmt tsc --incremental": { commands: [["derive-fmt", "tsc", "--incremental"], BUILT] },
  "derive-fmt tsc -b, on TypeScript 6": { typescript: "typescript", commands: [["derive-fmt", "tsc", "-b"], BUILT] },
  "derive-fmt build": { options: { incremental: true }, commands: [["derive-fmt", "build"], BUILT] },
  tspc: { typescript: "typescript", options: WITH_PATCH, commands: [["tspc", "--incremental"], BUILT] },
  register: { commands: [["node", "--import", "derive-fmt/register", "src/entry.tsx"]] },
  ...Object.fromEntries(["vite", "esbuild", "rollup", "rolldown"].map((name) => [name, bundler(name)])),
  rspack: bundler("rspack", 'cache: { type: "persistent" },'),
  webpack: webpack(),
  "derive-fmt/loader": webpack((source) =>
    source
      .replace('loader: "esbuild-loader"', 'use: ["esbuild-loader", "derive-fmt/loader"]')
      .replace("deriveFmt()", ""),
  ),
  "ts-loader": {
    ...webpack((source) =>
      source.replace('"esbuild-loader"', '"ts-loader", options: { compiler: "ts-patch/compiler" }'),
    ),
    typescript: "typescript",
    options: WITH_PATCH,
  },
  Jest: underJest("derive-fmt/jest"),
  "ts-jest": {
    ...underJest(["ts-jest", { compiler: "ts-patch/compiler" }]),
    typescript: "typescript",
    options: { ...WITH_PATCH, module: "commonjs" },
  },
  Vitest: {
    files: {
      "vitest.config.mjs":
        'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()], test: { fsModuleCache: true } };',
      "a.test.mjs": 'import { test } from "vitest";\nimport "./src/entry";\ntest("prints", () => {});',
    },
    commands: [["vitest", "run"]],
  },
  "Next.js": next("--turbopack"),
  Nest: {
    typescript: "typescript",
    options: { incremental: true },
    files: { "nest-cli.json": { compilerOptions: { plugins: ["derive-fmt/nest"] } } },
    commands: [["nest", "build"], BUILT],
  },
  Metro: {
    options: FOR_BUNDLERS,
    files: {
      "babel.config.json": {
        presets: ["@babel/preset-typescript"],
        plugins: ["@babel/plugin-transform-modules-commonjs", "@babel/plugin-transform-class-static-block"],
      },
      "metro.config.js": `const { getDefaultConfig, mergeConfig } = require("metro-config");
        module.exports = getDefaultConfig(__dirname).then((config) => require("derive-fmt/metro")(mergeConfig(config, {
          maxWorkers: 1, watchFolders: [require("path").dirname(__dirname) + "/node_modules"],
          cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + "/cache" })] })));`,
    },
    commands: [
      ["metro", "build", "src/entry.tsx", "--out", "bundle.js", "--minify", "false"],
      ["node", "bundle.js"],
    ],
  },
};

test.each(Object.entries(HOSTS))("%s", (_, { typescript, options, files, more, commands }) => {
  const config = tsconfig({ plugins: undefined, jsx: "react", removeComments: true, ...options });
  const project = Sandbox.withTools({ ...SOURCES, ...OPEN, "tsconfig.json": config, ...files, ...more }, typescript);
  function build(project) {
    const outputs = commands.map((command) => project.succeed(...command));
    return /Account \{.*?\}.*?\}/.exec(unescapeHtml(outputs.at(-1)))?.[0] ?? outputs;
  }
  expect(build(project)).toBe("Account { card: { cvc: 1 }, pin: 1234 }");
  const onlyAlias = { "src/marks.ts": HIDDEN["src/marks.ts"] };
  expect(build(project.write(onlyAlias))).toBe("Account { card: Visa { .. }, pin: 1234 }");
  const onlyProperty = { "src/account.ts": HIDDEN["src/account.ts"] };
  expect(build(project.write(onlyProperty))).toBe("Account { card: Visa { .. }, .. }");
});
