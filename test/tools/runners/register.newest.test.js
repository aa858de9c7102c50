// `register` beside Node 24's own type stripping: each program must print the same under both.

const { rmSync, symlinkSync } = require("node:fs");
const { APP, role } = require("../../support/app.js");
const { MAJORS, nodeOf } = require("../../support/node-builds.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const MODULE = { "package.json": { type: "module" } };
const COMMONJS = { "package.json": { type: "commonjs" } };
const FORMAT = "console.log(typeof require);";
const COUNTED = "(globalThis as any).runs = ((globalThis as any).runs ?? 0) + 1;\n";
const EDIT = `const { writeFileSync } = await import("node:fs");
  const edit = (text: string) => writeFileSync(process.argv[1].replace("main", "plugin"), text);`;

/** Each runs main.ts, in a package without a `type` unless it has a package.json. */
const PROGRAMS = {
  "a CommonJS entry has the whole of require": {
    ...COMMONJS,
    "main.ts": `const name: string = "./other.ts";
      console.log(typeof require.cache, typeof require.extensions, require.main === module, __filename in require.cache);
      console.log(require(name).isMain, module.children.length, require.resolve.paths(name).length);`,
    "other.ts": "exports.isMain = require.main === module;",
  },
  "a hook on require fires": {
    "main.ts": `const { Hook } = require("require-in-the-middle");
      new Hook(["http", "os"], (exports: object, name: string) => (console.log("hooked", name), exports));
      require("http");
      require("./other.ts");`,
    "other.ts": 'require("os");',
  },
  "CommonJS that is imported has its names": {
    ...MODULE,
    "main.ts": 'import all, { resolve } from "./a.cts";\nimport b from "./b.cjs";\nconsole.log(all, resolve, b);',
    "a.cts": "#!/usr/bin/env node\nexports.resolve = typeof require.resolve as string;",
    "b.cjs": "module.exports = typeof require.cache;",
  },
  "import() from CommonJS takes a top-level await, a URL and attributes": {
    ...COMMONJS,
    "main.ts": `(async () => {
        const url: string = require("node:url").pathToFileURL(__dirname + "/slow.mjs").href;
        console.log((await import("./slow.mjs")).value, (await import(url)).value, (await import("./typed.mts")).default);
        console.log((await import("./data.json", { with: { type: "json" } })).default, "import(_im100)");
      })();`,
    "slow.mjs": "export const value = await 1;",
    "typed.mts": "export default (await 2) as number;",
    "data.json": "[3]",
  },
  "a default export is the file's own": {
    "main.ts": `import greet, * as all from "./greet.ts";
      console.log(greet(), Object.keys(all), await (await import("./late.ts")).default());`,
    "greet.ts": 'export * from "./more.ts";\nexport type T = 1;\nexport default () => "hello";',
    "more.ts": "export const more = 1;",
    "late.ts": 'export default async () => (await import("./greet.ts")).default();',
  },
  "await inside a top-level try": { "main.ts": `try {\n  await 1;\n} finally {}\n${FORMAT}` },
  "await beside async": { "main.ts": `await Promise.all([1].map(async (n) => n));\n${FORMAT}` },
  "for await": { "main.ts": `if (true) {\n  for await (const _ of []);\n}\n${FORMAT}` },
  "import.meta": { "main.ts": `function f() { return import.meta.url; }\n${FORMAT}` },
  "a constant named __dirname": { "main.ts": `const __dirname = ".";\n${FORMAT}` },
  "those words in a comment and a string": { "main.ts": `// import.meta\n\`\nawait x\`;\n${FORMAT}` },
  "await in a function only": { "main.ts": `async function f() {\nawait 1;\n}\n${FORMAT}` },
  "one file through a linked folder, imported": {
    ...MODULE,
    "main.ts": `import "./real/a.ts";\nimport "./link/a.ts";\nawait import("./link/" + "a.ts");
      console.log((globalThis as any).runs);`,
    "real/a.ts": COUNTED,
  },
  "one file through a linked folder, required": {
    "main.ts": 'require("./real/a.ts");\nrequire("./link/a.ts");\nconsole.log((globalThis as any).runs);',
    "real/a.ts": COUNTED,
  },
  ...Object.fromEntries(
    [MODULE, {}].map((manifest) => [
      `a query loads an edited file again, in ${JSON.stringify(manifest)}`,
      {
        ...manifest,
        "main.ts": `${EDIT}
          console.log((await import("./plugin.ts?v=1")).default, (await import("./plugin.ts#again")).default);
          edit("export default 2 as number;");
          console.log((await import("./plugin.ts?v=2")).default, (await import("./plugin.ts?v=1")).default);`,
        "plugin.ts": "export default 1 as number;",
      },
    ]),
  ),
  "a file that is edited and taken out of require.cache": {
    "main.ts": `console.log(require("./plugin.ts"));
      require("fs").writeFileSync(__dirname + "/plugin.ts", "module.exports = 2;");
      delete require.cache[require.resolve("./plugin.ts")];
      console.log(require("./plugin.ts"));`,
    "plugin.ts": "module.exports = 1;",
  },
  "an import of the package's own has Node's condition, and not `types`": {
    "package.json": {
      type: "module",
      imports: { "#env": { types: "./types.ts", node: "./node.ts", default: "./other.ts" } },
    },
    "main.ts": 'import "#env";',
    ...Object.fromEntries(["types", "node", "other"].map((name) => [`${name}.ts`, `console.log("${name}");`])),
  },
  "require.resolve looks in the paths that it is given": {
    ...COMMONJS,
    "main.ts": 'require(require.resolve("./a.ts", { paths: [__dirname + "/there"] }));',
    "a.ts": 'console.log("here");',
    "there/a.ts": 'console.log("there");',
  },
  "a dependency that can only be imported": {
    "main.ts": 'import { value } from "only";\nconsole.log(value);',
    "node_modules/only/package.json": { type: "module", exports: { import: "./index.js" } },
    "node_modules/only/index.js": "export const value = 1;",
  },
  "a dependency with a top-level await": {
    "main.ts": 'import { value } from "./relay.ts";\nconsole.log(value);',
    "relay.ts": 'export { value } from "slow";',
    "node_modules/slow/package.json": { type: "module", exports: "./index.js" },
    "node_modules/slow/index.js": "export const value = await 1;",
  },
  "an escape in a specifier": {
    ...MODULE,
    "main.ts": 'import "./a%20b.ts";\nawait import("./missing.ts").catch(({ code }) => console.log(code));',
    "a b.ts": 'console.log("loaded");',
  },
};

describe.each(["7", "6"])("on TypeScript %s", (version) => {
  let project;
  beforeAll(() => {
    project = new Sandbox().install(`typescript@${version}`, "require-in-the-middle@latest");
  });

  function write(files) {
    const all = { "package.json": {}, "tsconfig.json": tsconfig({ rootDir: "." }, { include: ["."] }), ...files };
    project.write(Object.fromEntries(Object.entries(all).map(([name, text]) => [`app/${name}`, text])));
  }

  /** The second run is from the cache, unless the program has edited itself. */
  function outputs(files, runs, ...command) {
    rmSync(project.path("app"), { recursive: true, force: true });
    write(files);
    if (project.has("app/real")) symlinkSync("real", project.path("app/link"));
    return Array.from({ length: runs }, () => {
      if (files["plugin.ts"]) write({ ...files });
      return project.succeed(...command, "app/main.ts");
    });
  }

  test.each(Object.entries(PROGRAMS))("%s", (_, files) => {
    const [expected] = outputs(files, 1, nodeOf(24));
    expect(expected).not.toBe("");
    for (const major of version === "7" ? MAJORS : [24]) {
      const ours = outputs(files, 2, nodeOf(major), "--import", "derive-fmt/register");
      expect([major, ...ours]).toEqual([major, expected, expected]);
    }
  });

  test.each(MAJORS)("--conditions, on Node %i", (major) => {
    const files = {
      "package.json": { type: "module", imports: { "#env": { staging: "./staging.ts", default: "./other.ts" } } },
      "main.ts": 'import "#env";',
      "staging.ts": 'console.log("staging");',
      "other.ts": 'console.log("other");',
    };
    const run = (...flags) => outputs(files, 1, nodeOf(major), ...flags, "--import", "derive-fmt/register");
    expect([...run("--conditions=staging"), ...run()]).toEqual(["staging\n", "other\n"]);
  });

  test.each(MAJORS.slice(1))("mock.module, on Node %i", (major) => {
    const files = {
      ...MODULE,
      "main.ts": `import { mock } from "node:test";
        mock.module("./real.ts", { namedExports: { value: "mock" } });
        console.log((await import("./real.ts")).value);`,
      "real.ts": 'export const value: string = "real";',
    };
    const command = [nodeOf(major), "--experimental-test-module-mocks", "--import", "derive-fmt/register"];
    expect(outputs(files, 1, ...command)).toEqual(["mock\n"]);
  });

  test.each(MAJORS)("--watch restarts when a file changes that only types reach, on Node %i", async (major) => {
    const watched = new Sandbox({ ...APP, "tsconfig.json": tsconfig() }, project.directory);
    const watcher = watched.start(nodeOf(major), "--watch", "--import", "derive-fmt/register", "src/main.ts");
    await watcher.next(/Role\.Admin[^]*Completed running/);
    watched.write({ "src/role.ts": role("Owner") });
    await watcher.next(/Role\.Owner/);
    watcher.stop();
  });

  // Node alone cannot run these.
  test.each(MAJORS)("a query on the name of the JavaScript, and import() beside a const enum, on Node %i", (major) => {
    const files = {
      "main.ts": `import { Kind } from "./kind.js";
        import("./w.js?v=1").then((loaded) => console.log(loaded.url.split("/").pop(), Kind.One));`,
      "kind.ts": "export const enum Kind { One = 1 }",
      "w.ts": "export const url = await import.meta.url;",
    };
    expect(outputs(files, 1, nodeOf(major), "--import", "derive-fmt/register")).toEqual(["w.ts?v=1 1\n"]);
  });
});
