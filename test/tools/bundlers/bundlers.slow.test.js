const { readdirSync } = require("node:fs");
const { APP, COMPILED, compiled, FAULT, FAULTY, HOLE_LINE, role } = require("../../support/app.js");
const { BUNDLERS } = require("../../support/bundlers.js");
const { pageOf } = require("../../support/chromium.js");
const { Sandbox, tsconfig, until } = require("../../support/sandbox.js");

const ENTRY = `import { fmt } from "derive-fmt";
import { describe, Login } from "./login.js";
declare const process: { env: Record<string, string> } | undefined;
const h = (_tag: string, _props: unknown, child: string) => child;
console.log(<p>{fmt\`\${describe(new Login(), typeof process === "object" && "FAIL" in process.env)}\`}</p>);
`;

let project;
beforeAll(() => void (project = Sandbox.withTools()));
beforeEach(() => {
  for (const name of ["src", "out"]) project.remove(name);
  const options = {
    module: "esnext",
    moduleResolution: "bundler",
    jsx: "react",
    jsxFactory: "h",
    noEmit: true,
    plugins: undefined,
  };
  project.write({ ...APP, "src/entry.tsx": ENTRY, "tsconfig.json": tsconfig(options) });
});

describe.each(Object.entries(BUNDLERS))("%s", (name, { config, source, build }) => {
  beforeEach(() => void project.write({ [config]: `import deriveFmt from "derive-fmt/${name}";\n${source}` }));

  test("compiles, keeps class names when minified, and maps a throw to its hole", () => {
    project.succeed(...build);
    expect(project.succeed("node", "out/bundle.js")).toBe(`${COMPILED}\n`);
    expect(project.read("out/bundle.js")).not.toMatch(/class Login\b|follows no hole/);
    expect(project.run("node", "--enable-source-maps", "out/bundle.js", { FAIL: "1" }).stderr).toContain(
      `login.ts:${HOLE_LINE}:`,
    );
  });

  test("a diagnostic fails the build", () => {
    project.write({ "src/entry.tsx": FAULTY });
    const { status, output } = project.run(...build);
    expect(output).toContain(`src/entry.tsx:2:37 - error ${FAULT}`);
    if (name === "vite")
      expect([output.split(FAULT).length - 1, output.includes("derive-fmt/dist")]).toEqual([1, false]);
    expect(status).not.toBe(0);
  });

  test("in watch mode, an edit to an enum that is only reached through types refreshes its users", async () => {
    const watcher = project.start(...build, "--watch");
    const prints = (text) =>
      project.has("out/bundle.js") && project.run("node", "out/bundle.js").stdout === `${text}\n`;
    await until(() => prints(COMPILED));
    // A watcher may only begin to look a moment after its first build.
    let polls = 0;
    await until(
      () => (polls++ % 50 === 0 && project.write({ "src/role.ts": role("Owner") }), prints(compiled("Owner"))),
    );
    watcher.stop();
  });

  test("in watch mode, a use with nothing to compile is compiled once its type hides a field", async () => {
    const dto = (mark) =>
      `import { Debug, debug, derive } from "derive-fmt";\n@derive(Debug) export class Dto { ${mark} pin = 0; }`;
    project.write({
      "src/dto.ts": dto(""),
      "src/entry.tsx": `import { inspect } from "derive-fmt";\nimport type { Dto } from "./dto.js";\nconsole.log(inspect({ pin: 1 } as Dto));`,
    });
    const watcher = project.start(...build, "--watch");
    const prints = (text) => project.has("out/bundle.js") && project.run("node", "out/bundle.js").stdout === text;
    await until(() => prints("{ pin: 1 }\n"));
    let polls = 0;
    await until(
      () => (
        polls++ % 50 === 0 && project.write({ "src/dto.ts": dto("@debug.redact") }),
        prints("{ pin: <redacted> }\n")
      ),
    );
    watcher.stop();
  });
});

test.each(["client", "ssr"])(
  "Vite's dev server refreshes a module of its %s environment after an edit to an enum",
  async (environment) => {
    project.write({
      "dev.mjs": `import { createServer } from "vite";
      import deriveFmt from "derive-fmt/vite";
      const server = await createServer({ configFile: false, plugins: [deriveFmt()], server: { middlewareMode: true, ws: false } });
      const show = async () => console.log(/Role\\.(Admin|Owner)/.exec((await server.environments.${environment}.transformRequest("/src/login.ts")).code)[0]);
      await show();
      setInterval(show, 200);`,
    });
    const server = project.start("node", "dev.mjs");
    await server.next(/(Role.Admin\s+){3}/);
    project.write({ "src/role.ts": role("Owner") });
    await server.next(/Role.Owner/);
    server.stop();
  },
);

test("a Vite build, laid out as Vite's template is, runs in Chromium", async () => {
  project.write({
    "tsconfig.app.json": project.read("tsconfig.json"),
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "vite.config.mjs":
      'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()], build: { outDir: "out" } };',
    "index.html": '<!doctype html><body><script type="module" src="/src/page.ts"></script></body>',
    "src/page.ts":
      'import { dbg } from "derive-fmt";\nimport { describe, Login } from "./login.js";\ndocument.body.textContent = dbg(describe(new Login()));',
  });
  project.succeed("vite", "build");
  expect(await pageOf(project, "out")).toContain(`<body>${COMPILED}`);
});

test("a Vite build compiles a Web Worker", () => {
  project.write({
    "vite.config.mjs":
      'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()], build: { outDir: "out" } };',
    "index.html": '<script type="module" src="/src/page.ts"></script>',
    "src/page.ts": 'new Worker(new URL("./main.ts", import.meta.url), { type: "module" });',
  });
  project.succeed("vite", "build");
  const worker = readdirSync(project.path("out/assets")).find((name) => name.startsWith("main-"));
  expect(project.succeed("node", `out/assets/${worker}`)).toBe(`${COMPILED}\n`);
});

test("Vite's scan for dependencies finds the helpers at the start", () => {
  project.write({
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "scan.mjs": `import { createServer } from "vite";
      import deriveFmt from "derive-fmt/vite";
      const server = await createServer({ configFile: false, plugins: [deriveFmt()], optimizeDeps: { force: true }, server: { middlewareMode: true, ws: false } });
      const optimizer = server.environments.client.depsOptimizer;
      await optimizer.scanProcessing;
      console.log(Object.keys({ ...optimizer.metadata.optimized, ...optimizer.metadata.discovered }).join());
      process.exit();`,
  });
  expect(project.succeed("node", "scan.mjs")).toContain("derive-fmt/internal");
});

const pluginOutput = (name) =>
  project.succeed(
    "node",
    "-p",
    `const path = require("path").resolve("${name}");
    require("derive-fmt/vite")().transform.handler.call({ addWatchFile() {} }, require("fs").readFileSync(path, "utf8"), path).code`,
  );

test("a bundler gets the user's own TypeScript back", () => {
  expect(pluginOutput("src/login.ts")).toContain("export function describe(login: Login, fail = false): string {");
});

// A decorator of somebody else's makes the plugin hand over JavaScript.
const LOWERED = "const own = <Class,>(target: Class) => target;\n@own class Other {}\nconsole.log(typeof Other);";

describe.each([
  ["as TypeScript", ""],
  ["as JavaScript", LOWERED],
])("%s", (_, more) => {
  beforeEach(() => {
    const options = { module: "preserve", jsx: "react-jsx", noEmit: true, removeComments: true, plugins: undefined };
    project.write({
      "tsconfig.json": tsconfig(options),
      "node_modules/preact/jsx-runtime.js": 'exports.jsx = (_tag, { children }) => "preact " + children;',
    });
  });

  test.each(["vite", "esbuild"])("%s keeps a JSX pragma, and lowers other decorators", (name) => {
    const { config, source, build } = BUNDLERS[name];
    project.write({
      [config]: `import deriveFmt from "derive-fmt/${name}";\n${source.replaceAll("minify: true", "minify: false")}`,
      "src/entry.tsx": `/** @jsxImportSource preact */\nimport type { Account } from "./account.js";\nimport { fmt } from "derive-fmt";\nconsole.log(<p>{fmt\`\${{ role: 1 } as Account}{:?}\`}</p>);\n${more}`,
    });
    project.succeed(...build);
    expect(project.succeed("node", "out/bundle.js")).toBe(`preact { role: Role.Admin }\n${more && "function\n"}`);
  });

  test("webpack sees its own comments", () => {
    const { config, source, build } = BUNDLERS.webpack;
    project.write({
      [config]: `import deriveFmt from "derive-fmt/webpack";\n${source.replace('"esbuild-loader"', '"esbuild-loader", options: { target: "es2022" }')}`,
      "src/entry.tsx": `import { fmt } from "derive-fmt";\nimport(/* webpackIgnore: true */ "node:path").then(({ sep }) => console.log(fmt\`\${sep}{:?}\`));\n${more}`,
    });
    project.succeed(...build);
    expect(project.succeed("node", "out/bundle.js")).toContain('"/"');
  });

  test("a .cts file gets the helpers as it gets its other imports", () => {
    project.write({
      "src/a.cts": `import api = require("derive-fmt");\nconsole.log(api.fmt\`\${1}{:03}\`);\n${more}`,
      "src/b.cts": `import { fmt } from "derive-fmt";\nconsole.log(fmt\`\${2}{:03}\`);\n${more}`,
      "cts.mjs": `import * as esbuild from "esbuild";\nimport deriveFmt from "derive-fmt/esbuild";
        await esbuild.build({ entryPoints: ["src/a.cts", "src/b.cts"], outdir: "out", bundle: true, plugins: [deriveFmt()] });`,
    });
    expect(pluginOutput("src/a.cts")).toContain('_fmt = require("derive-fmt/internal/core")');
    project.succeed("node", "cts.mjs");
    expect(["a", "b"].map((name) => project.succeed("node", `out/${name}.js`).slice(0, 3))).toEqual(["001", "002"]);
  });
});

test.each([
  [
    "Rollup",
    "rollup.config.mjs",
    'import deriveFmt from "derive-fmt/rollup";\nexport default { input: "src/alone.ts", output: { file: "out/main.js", format: "cjs" }, external: /^derive-fmt/, plugins: [deriveFmt()] };',
  ],
  [
    "webpack",
    "webpack.config.mjs",
    'import deriveFmt from "derive-fmt/webpack";\nexport default { mode: "production", entry: "./src/alone.ts", output: { path: import.meta.dirname + "/out" }, plugins: [deriveFmt()] };',
  ],
])("%s with nothing else to strip types still builds", (name, config, source) => {
  project.write({
    [config]: source,
    "tsconfig.json": tsconfig({ target: "es2017", module: "esnext", moduleResolution: "bundler", plugins: undefined }),
    "src/alone.ts":
      'import { fmt } from "derive-fmt";\nconst n: number | undefined = (globalThis as { n?: number })?.n;\nconsole.log(fmt`${n ?? 1}{:03}`);',
  });
  project.succeed(...(name === "Rollup" ? ["rollup", "-c"] : ["webpack"]));
  expect(project.succeed("node", "out/main.js")).toBe("001\n");
  // Nothing after Rollup's plugins lowers the syntax.
  if (name === "Rollup") expect(project.read("out/main.js")).not.toMatch(/\?[.?]/);
});

test("derive-fmt/loader works before another loader", () => {
  const { config, source, build } = BUNDLERS.webpack;
  project.write({
    [config]: source
      .replace('loader: "esbuild-loader"', 'use: ["esbuild-loader", "derive-fmt/loader"]')
      .replace("deriveFmt()", ""),
  });
  project.succeed(...build);
  expect(project.succeed("node", "out/bundle.js")).toBe(`${COMPILED}\n`);
});
