const { execFile } = require("node:child_process");
const { createServer } = require("node:http");
const { promisify } = require("node:util");
const { APP, COMPILED, compiled, FAULT, FAULTY, HOLE_LINE, role } = require("../support/app.js");
const { Sandbox, tsconfig, until } = require("../support/sandbox.js");

// Each bundles src/entry.tsx into out/bundle.js, minified and with a source map.
const BUNDLERS = {
  vite: {
    config: "vite.config.mjs",
    source: `export default { plugins: [deriveFmt()], build: { outDir: "out", minify: true, sourcemap: true,
      lib: { entry: "src/entry.tsx", formats: ["iife"], name: "app", fileName: () => "bundle.js" } } };`,
    build: ["vite", "build"],
  },
  esbuild: {
    config: "esbuild.mjs",
    source: `import * as esbuild from "esbuild";
      const options = { entryPoints: ["src/entry.tsx"], outfile: "out/bundle.js", bundle: true, minify: true, sourcemap: true, plugins: [deriveFmt()] };
      if (process.argv.includes("--watch")) await (await esbuild.context(options)).watch();
      else await esbuild.build(options);`,
    build: ["node", "esbuild.mjs"],
  },
  rollup: {
    config: "rollup.config.mjs",
    source: `import esbuild from "rollup-plugin-esbuild";
      import { nodeResolve } from "@rollup/plugin-node-resolve";
      export default { input: "src/entry.tsx", output: { file: "out/bundle.js", format: "iife", sourcemap: true },
        plugins: [deriveFmt(), esbuild({ minify: true }), nodeResolve()] };`,
    build: ["rollup", "-c"],
  },
  webpack: {
    config: "webpack.config.mjs",
    // webpack's minifier drops the mappings of a function that it inlines from another module, plugin or no plugin.
    source: `export default { mode: "production", entry: "./src/entry.tsx", devtool: "source-map",
      optimization: { concatenateModules: false },
      output: { path: import.meta.dirname + "/out", filename: "bundle.js" }, resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\\.tsx?$/, loader: "esbuild-loader" }] }, plugins: [deriveFmt()] };`,
    build: ["webpack"],
  },
};

const ENTRY = `import { fmt } from "derive-fmt";
import { describe, Login } from "./login.js";
declare const process: { env: Record<string, string> } | undefined;
const h = (_tag: string, _props: unknown, child: string) => child;
console.log(<p>{fmt\`\${describe(new Login(), typeof process === "object" && "FAIL" in process.env)}\`}</p>);
`;

let project;
beforeAll(() => {
  const tools = [
    "vite@8",
    "esbuild@0.28",
    "rollup@4",
    "rollup-plugin-esbuild@6",
    "@rollup/plugin-node-resolve@16",
    "webpack@5",
    "webpack-cli@6",
    "esbuild-loader@4",
  ];
  project = new Sandbox().install("typescript@7", "ts-morph@28", "unplugin@3", ...tools);
});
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
});

test("Vite's dev server refreshes a module after an edit to an enum", async () => {
  project.write({
    "dev.mjs": `import { createServer } from "vite";
      import deriveFmt from "derive-fmt/vite";
      const server = await createServer({ configFile: false, plugins: [deriveFmt()], server: { middlewareMode: true, ws: false } });
      const show = async () => console.log(/Role\\.(Admin|Owner)/.exec((await server.transformRequest("/src/login.ts")).code)[0]);
      await show();
      setInterval(show, 200);`,
  });
  const server = project.start("node", "dev.mjs");
  await server.next(/(Role.Admin\s+){3}/);
  project.write({ "src/role.ts": role("Owner") });
  await server.next(/Role.Owner/);
  server.stop();
});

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
  const server = createServer(({ url }, response) => {
    const name = url === "/" ? "out/index.html" : `out${url}`;
    response.writeHead(project.has(name) ? 200 : 404, {
      "content-type": url === "/" ? "text/html" : "text/javascript",
    });
    response.end(project.has(name) ? project.read(name) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const flags = [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ];
    if (process.getuid?.() === 0) flags.push("--no-sandbox");
    const page = `http://127.0.0.1:${server.address().port}/`;
    const { stdout } = await promisify(execFile)("chromium", [
      ...flags,
      `--user-data-dir=${project.path("out/profile")}`,
      "--dump-dom",
      page,
    ]);
    expect(stdout).toContain(`<body>${COMPILED.replace("<redacted>", "&lt;redacted&gt;")}`);
  } finally {
    server.close();
  }
});
