// tsdown and tsup, each set up as its own guide has it.

const { dirname } = require("node:path");
const { APP, COMPILED, FAULTY } = require("../../support/app.js");
const { nodeOf } = require("../../support/node-builds.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");
const { adopt, reportsOf } = require("../../support/starter.js");

const OPTIONS = { module: "preserve", target: "esnext", plugins: undefined };
// A decorator of somebody else's makes the plugin hand over JavaScript, which has no types to declare.
const INDEX = `export * from "./login.js";
import "./main.js";
import { formatArgs } from "derive-fmt";
const own = <Class,>(target: Class) => target;
@own export class Other { ids: Set<number> | undefined; lazy = formatArgs\`\${1}\`; }\n`;

function library(tool, options, ...packages) {
  const project = new Sandbox({
    ...APP,
    "package.json": { type: "module", scripts: { build: tool } },
    "tsconfig.json": tsconfig(OPTIONS),
    "src/index.ts": INDEX,
    [`${tool}.config.ts`]: `import { defineConfig } from "${tool}";\nexport default defineConfig({ entry: ["src/index.ts"], ${options} });`,
  });
  project.extraPath.push(dirname(nodeOf(24)));
  return adopt(project, ...packages);
}

describe("tsdown", () => {
  let project;
  beforeAll(() => void (project = library("tsdown", "dts: true", "tsdown@latest", "typescript@6")));

  test("compiles, and its declarations only gain what the classes hide", () => {
    project.succeed("npm", "run", "build");
    expect(project.succeed("node", "dist/index.mjs")).toBe(`${COMPILED}\n`);
    const ours = project.read("dist/index.d.mts");
    project.succeed("tsdown", "--no-config", "--dts");
    const withoutSpaces = (text) => text.replace(/\s/g, "");
    expect(withoutSpaces(ours)).toBe(
      withoutSpaces(project.read("dist/index.d.mts")).replace(
        "classLogin{",
        '$&/*derive-fmt:{"name":"Login","redact":["password"]}*/',
      ),
    );
  });

  test("a consumer of those declarations hides by them", () => {
    project.succeed("npm", "run", "build");
    project.write({
      "use/main.mts": `import { fmt } from "derive-fmt";\nimport type { Login } from "../dist/index.mjs";
        console.log(fmt\`\${JSON.parse('{"password":"hunter2"}') as Login}{:?}\`);`,
    });
    expect(project.succeed("node", "--import", "derive-fmt/register", "use/main.mts")).toBe(
      "{ password: <redacted> }\n",
    );
  });

  test("a mistake is reported once", () => {
    project.write({ "src/index.ts": FAULTY });
    expect(reportsOf(project, "tsdown")).toBe(1);
  });
});

describe("tsup", () => {
  let project;
  beforeAll(() => void (project = library("tsup", 'format: "esm"', "tsup@latest", "typescript@5", "@swc/core@latest")));

  test("compiles", () => {
    project.succeed("npm", "run", "build");
    expect(project.succeed("node", "dist/index.js")).toBe(`${COMPILED}\n`);
  });

  test("reports a mistake", () => {
    project.write({ "src/faulty.ts": FAULTY });
    expect(reportsOf(project, "tsup", "src/faulty.ts")).toBeGreaterThan(0);
  });

  test("fails where it would leave the code uncompiled", () => {
    const failure = (text) => ({ status: 1, output: expect.stringContaining(text) });
    project.write({ "wrong.config.ts": project.read("tsup.config.ts").replace("esbuildPlugins", "plugins") });
    expect(project.run("tsup", "--config", "wrong.config.ts")).toMatchObject(failure("move deriveFmt() to"));
    project.write({
      "tsconfig.json": tsconfig({ ...OPTIONS, experimentalDecorators: true, emitDecoratorMetadata: true }),
    });
    expect(project.run("tsup")).toMatchObject(failure("src/login.ts uses derive-fmt, but another plugin loaded it"));
  });
});
