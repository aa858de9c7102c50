// A derived class that is not used leaves nothing in a bundle, and one that is used keeps its record.

const { gzipSync } = require("node:zlib");
const { minifySync } = require("@swc/core");
const { minify_sync: terser } = require("terser");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const SOURCES = {
  "src/globals.d.ts": "declare var console: { log(...values: unknown[]): void };",
  "src/library.ts": `import { Debug, debug, derive, Display, type Formatter } from "derive-fmt";
import { Role } from "./role.js";
@derive(Debug)
export class Login {
  user = "ann";
  @debug.redact password = "hunter2";
  #role = Role.Admin;
  [Display](f: Formatter): void { f.write(this.user); }
}
@derive(Debug)
export class Unused extends Login { neverUsed = 1; }
export const add = (a: number, b: number) => a + b;`,
  "src/role.ts": "export const Role = { Guest: 0, Admin: 1 };",
  "src/adds.ts": 'import { add } from "./library.js";\nconsole.log(add(1, 2));',
  "src/logs.ts": 'import { Login } from "./library.js";\nconsole.log(Login.name, new Login());',
};

/** Each gives the two entries' bundles, not minified. webpack leaves that to terser, and only marks what is unused. */
const BUNDLE = `import { readFileSync } from "node:fs";
const [folder, extension, target] = process.argv.slice(2);
const plugins = async (name) => (extension === "ts" ? [(await import(\`derive-fmt/\${name}\`)).default()] : []);
const BUNDLERS = {
  esbuild: async (entry) => (await (await import("esbuild")).build({
    entryPoints: [entry], bundle: true, format: "esm", target, write: false, plugins: await plugins("esbuild") })).outputFiles[0].text,
  rolldown: async (input) => (await (await import("rolldown")).build({
    input, platform: "browser", transform: { target }, write: false, plugins: await plugins("rolldown") })).output[0].code,
  async webpack(entry) {
    const compiler = (await import("webpack")).default({ mode: "production", entry, output: { path: import.meta.dirname + "/packed" },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } }, plugins: await plugins("webpack"),
      module: { rules: [{ test: /\\.ts$/, loader: "esbuild-loader", options: { target } }] } });
    await new Promise((done, fail) => compiler.run((error, stats) => (error || stats.hasErrors() ? fail(error ?? stats.toString()) : done())));
    return readFileSync("packed/main.js", "utf8");
  },
};
const bundles = {};
for (const [name, bundle] of Object.entries(BUNDLERS))
  bundles[name] = { adds: await bundle(\`./\${folder}/adds.\${extension}\`), logs: await bundle(\`./\${folder}/logs.\${extension}\`) };
console.log(JSON.stringify(bundles));`;

const MINIFIERS = {
  terser: (code) => terser(code, { module: true, compress: { passes: 2 } }).code,
  SWC: (code) => minifySync(code, { module: true, toplevel: true }).code,
};

describe.each(["es2020", "es2022"])("at %s", (target) => {
  test.each([
    ["tspc", "typescript", ["tspc"]],
    ["derive-fmt tsc", "typescript-7", ["derive-fmt", "tsc"]],
    ["the plugins", "typescript-7", undefined],
  ])("from %s", (_, typescript, command) => {
    const files = { "package.json": { type: "module" }, "tsconfig.json": tsconfig({ target }), "bundle.mjs": BUNDLE };
    const project = Sandbox.withTools({ ...SOURCES, ...files }, typescript);
    if (command) project.succeed(...command);
    const bundles = JSON.parse(
      project.succeed("node", "bundle.mjs", ...(command ? ["out", "js"] : ["src", "ts"]), target),
    );
    const printed = (code) => project.write({ "bundle.js": code }).succeed("node", "bundle.js");

    for (const [bundler, { adds, logs }] of Object.entries(bundles)) {
      for (const [minifier, minify] of [["nothing more", (code) => code], ...Object.entries(MINIFIERS)]) {
        const [small, used] = [adds, logs].map((code) => minify(code));
        expect({
          by: [bundler, minifier],
          sum: printed(small),
          isSmall: gzipSync(small).length < 200,
          login: printed(used),
          hasUnused: used.includes("neverUsed"),
        }).toEqual({
          by: [bundler, minifier],
          sum: "3\n",
          isSmall: true,
          login: "Login Login { user: 'ann', password: '<redacted>' }\n",
          hasUnused: false,
        });
      }
    }
    if (!command) return;

    // A minifier by itself, on one module in which nothing is exported.
    const library = project.read("out/library.js").replace(/^export \{.*|^export /gm, "");
    for (const minify of Object.values(MINIFIERS)) {
      const code = minify(`${library}\nconsole.log(new Login());`);
      project.write({ "out/alone.js": code });
      expect([code.includes("neverUsed"), project.succeed("node", "out/alone.js")]).toEqual([
        false,
        'Login { user: "ann", password: <redacted>, #role: 1 }\n',
      ]);
    }
  });
});
