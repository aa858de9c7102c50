// TypeScript 5 and 6, and the tools that load the project's own compiler.

const { APP, COMPILED, FAULT, FAULTY } = require("../support/app.js");
const { PLUGIN, Sandbox, tsconfig } = require("../support/sandbox.js");
const { applyFix, startServer } = require("../support/tsserver.js");

const CONFIG = tsconfig({ plugins: [PLUGIN, { name: "derive-fmt/editor" }] });
const OTHERS = [
  "jest@latest",
  "ts-jest@latest",
  "rollup@latest",
  "@rollup/plugin-typescript@latest",
  "tslib@latest",
  "webpack@latest",
  "webpack-cli@latest",
  "ts-loader@9",
];

describe.each([
  ["typescript@5.0", "ts-patch@3.3.0"],
  ["typescript@5.9", "ts-patch@3"],
  ["typescript@6", "ts-patch@4"],
])("%s with %s", (...compiler) => {
  let project;
  beforeAll(() => void (project = new Sandbox({ ...APP, "tsconfig.json": {} }).install(...compiler, ...OTHERS)));
  beforeEach(() => {
    project.write({ "tsconfig.json": CONFIG });
    for (const name of ["src/faulty.ts", "out"]) project.remove(name);
  });

  test("init, then tspc", () => {
    project.write({ "tsconfig.json": tsconfig({ plugins: undefined, skipLibCheck: false }) });
    expect(project.succeed("derive-fmt", "init")).toContain("npx tspc");
    project.succeed("tspc");
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
    project.write({ "src/faulty.ts": FAULTY });
    for (const args of [[], ["--incremental", "--noEmit"], ["-b"]]) {
      for (const name of ["out", "tsconfig.tsbuildinfo"]) project.remove(name);
      const twice = [1, 2].map(() => project.run("tspc", ...args).stdout);
      expect(twice).toEqual(Array(2).fill(`src/faulty.ts(2,37): error ${FAULT}\n`));
    }
  });

  test("transpileModule", () => {
    const source =
      'import { Debug, derive, fmt } from "derive-fmt"; @derive(Debug) class A { #a = [1] } console.log(fmt`${new A()}{:?} ${[1]}`);';
    const options = {
      compilerOptions: { target: "es2020", module: "commonjs", plugins: [PLUGIN] },
      reportDiagnostics: true,
    };
    const script = `const { outputText, diagnostics } = require("ts-patch/compiler").transpileModule(${JSON.stringify(source)}, ${JSON.stringify(options)});
      console.log(diagnostics.length); eval(outputText);`;
    expect(project.succeed("node", "-e", script)).toBe("0\nA { #a: [1] } [1]\n");
  });

  test("Jest through ts-jest", () => {
    project.write({
      "tsconfig.json": tsconfig({ module: "commonjs" }),
      "jest.config.json": {
        transform: { "\\.tsx?$": ["ts-jest", { compiler: "ts-patch/compiler" }] },
        moduleNameMapper: { "^(\\..*)\\.js$": "$1" },
      },
      "login.test.js": `const { describe, Login } = require("./src/login");\ntest("login", () => expect(describe(new Login())).toBe(${JSON.stringify(COMPILED)}));`,
      "faulty.test.js": 'require("./src/faulty");',
      "src/faulty.ts": FAULTY,
    });
    project.succeed("jest", "--no-cache", "login");
    expect(project.run("jest", "--no-cache", "faulty")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is not a format type"),
    });
  });

  test("Jest through derive-fmt/jest has this compiler's defaults", () => {
    project.write({
      "tsconfig.json": { compilerOptions: { target: "es2022", module: "commonjs", types: [] }, include: ["src"] },
      "jest.config.json": {
        transform: { "\\.tsx?$": "derive-fmt/jest" },
        moduleNameMapper: { "^(\\..*)\\.js$": "$1" },
      },
      "own.test.ts": `import * as E from "events";\nimport { describe, Login } from "./src/login";
        test("own", () => expect([typeof E, describe(new Login())]).toEqual(${JSON.stringify([compiler[0].includes("@5") ? "function" : "object", COMPILED])}));`,
    });
    project.succeed("jest", "--no-cache", "own");
  });

  test.each([["preserve"], ["nodenext"]].slice(compiler[0] === "typescript@5.0" ? 1 : 0))(
    "a .cts file runs under module %s",
    (module) => {
      project.write({
        "tsconfig.json": tsconfig({ module }, { include: ["src/old.cts", "src/globals.d.ts"] }),
        "src/old.cts": 'import api = require("derive-fmt");\nconsole.log(api.fmt`${1}{:03}`);',
      });
      project.succeed("tspc");
      expect(project.succeed("node", "out/old.cjs")).toBe("001\n");
      project.remove("src/old.cts");
    },
  );

  test("webpack through ts-loader", () => {
    const rules = '[{ test: /\\.ts$/, loader: "ts-loader", options: { compiler: "ts-patch/compiler" } }]';
    project.write({
      "webpack.config.js": `module.exports = { mode: "production", entry: "./src/main.ts", output: { path: __dirname + "/out" },
        resolve: { extensionAlias: { ".js": [".ts", ".js"] } }, module: { rules: ${rules} } };`,
    });
    project.succeed("webpack");
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  });

  test("Rollup with its TypeScript plugin", () => {
    project.write({
      "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", plugins: [] }),
      "rollup.config.mjs": `import typescript from "@rollup/plugin-typescript";\nimport deriveFmt from "derive-fmt/rollup";
        export default { input: "src/main.ts", output: { dir: "out", format: "cjs" }, external: /^derive-fmt/, plugins: [deriveFmt(), typescript()] };`,
    });
    project.succeed("rollup", "-c");
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  });

  // Before 5.5, tsserver loads no plugin from a subpath of a package.
  if (compiler[0] === "typescript@5.0") return;

  describe("the editor", () => {
    const FILE = "src/edited.ts";
    const SOURCE = `import { debug, fmt } from "derive-fmt";
export const a = fmt\`\${[1]} \${1}{:?#} \${1}{:*>+8.2}\`;
export const b: string = 1;
export class Login {
  @debug.redact password = "";
}
`;
    beforeEach(() => void project.write({ [FILE]: SOURCE }));
    afterEach(() => project.remove(FILE));

    test("has the build's diagnostics, a fix for each, and a hover", async () => {
      const server = startServer(project);
      expect(await server.ask("getSupportedCodeFixes")).not.toContain("77101");
      server.open(FILE);
      const diagnostics = await server.ask("semanticDiagnosticsSync", FILE);
      const lines = diagnostics.map(
        ({ start, code, text }) => `${FILE}(${start.line},${start.offset}): error TS${code}: ${text}`,
      );
      expect(lines.sort()).toEqual(project.run("tspc", "--noEmit").stdout.trim().split("\n").sort());
      expect(await server.ask("getSupportedCodeFixes")).toContain("77101");

      const hover = await server.ask("quickinfo", FILE, { line: 2, offset: 47 });
      expect(hover).toMatchObject({
        displayString: "1234.567 → +1234.57",
        documentation:
          'Prints the number with 2 decimals, always with a sign, aligned right in 8 characters filled with "*".',
      });

      let text = SOURCE;
      for (const { start, end, code } of diagnostics.filter(({ source }) => source === "derive-fmt").reverse()) {
        const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
        const [fix] = await server.ask("getCodeFixes", FILE, { ...range, errorCodes: [code] });
        text = applyFix(text, fix);
      }
      const mended = SOURCE.replace("debug, fmt", "debug, fmt, Debug, derive")
        .replace("${[1]}", "${[1]}{:?}")
        .replace("?#", "#?");
      expect(text).toBe(mended.replace("export class", "@derive(Debug)\nexport class"));
    });

    test("keeps TypeScript's own diagnostics when the plugin fails", async () => {
      const path = "node_modules/derive-fmt/dist/cjs/chunks/attach.js";
      const sound = project.read(path);
      project.write({ [path]: sound.replace(/^function analyzeAll\(.*/m, '$& throw new Error("fault");') });
      try {
        const server = startServer(project);
        server.open(FILE);
        expect((await server.ask("semanticDiagnosticsSync", FILE)).map(({ code }) => code)).toEqual([2322]);
      } finally {
        project.write({ [path]: sound });
      }
    });
  });
});

test("ts-loader 10, on TypeScript 7, takes the webpack plugin", () => {
  const project = new Sandbox({
    ...APP,
    "tsconfig.json": tsconfig({ plugins: undefined }),
    "webpack.config.js": `module.exports = { mode: "production", entry: "./src/main.ts", output: { path: __dirname + "/out" },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } }, module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] },
      plugins: [require("derive-fmt/webpack")()] };`,
  }).install(...["typescript", "webpack", "webpack-cli", "ts-loader"].map((name) => `${name}@latest`));
  project.succeed("webpack");
  expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
});

describe("beside typia", () => {
  const TYPIA = { transform: "typia/lib/transform" };
  const PLAIN = { transform: PLUGIN.transform };
  let project;
  beforeAll(() => void (project = new Sandbox().install("typescript@5.9", "ts-patch@3", "typia@9")));

  test.each([[[PLUGIN, TYPIA]], [[TYPIA, PLUGIN]], [[PLAIN, TYPIA]], [[TYPIA, PLAIN]]])("%j", (plugins) => {
    project.write({
      "tsconfig.json": tsconfig({ plugins, lib: ["es2022", "dom"] }),
      "src/main.ts": `import { fmt } from "derive-fmt";
        import typia from "typia";
        enum Role { Guest }
        console.log(typia.is<string>(fmt\`\${1}{:03}\`), fmt\`\${typia.is<number>(1)} \${Role.Guest}{:?}\`);`,
    });
    project.succeed("tspc");
    expect(project.succeed("node", "out/main.js")).toBe("true true Role.Guest\n");
  });
});
