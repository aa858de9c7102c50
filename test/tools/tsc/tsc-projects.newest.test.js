// `derive-fmt tsc` beside `tsc`, installed, on projects of real size and shape.

const { copyZodSources, ZOD_OPTIONS } = require("../../../scripts/zod-sources.cjs");
const { APP, COMPILED } = require("../../support/app.js");
const { tsconfig } = require("../../support/sandbox.js");
const { timesOf, Twins } = require("../../support/twins.js");

const { "src/globals.d.ts": GLOBALS, ...WITHOUT_GLOBALS } = APP;

test.each(["typescript@6", "typescript@latest"])("zod's sources and one use, on %s", (typescript) => {
  const options = { ...ZOD_OPTIONS, plugins: undefined, sourceMap: true, incremental: true };
  const both = new Twins({ ...WITHOUT_GLOBALS, "tsconfig.json": tsconfig(options) }, /login\.js/, (project) =>
    copyZodSources(project.install(typescript).path("src")),
  );
  const { status, files } = both.expectSame();
  expect(status).toBe(0);
  expect(Object.keys(files).filter((name) => name.startsWith("out/zod/")).length).toBeGreaterThan(300);
  expect(both.ours.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
});

test.each(["5", "6", "7"])("a pnpm workspace with references, on TypeScript %s", (typescript) => {
  const dependencies = { "derive-fmt": `file:${process.env.DERIVE_FMT_TARBALL}` };
  const config = (references) => tsconfig({ composite: true, plugins: undefined }, { references });
  const dto = `import { Debug, debug, derive } from "derive-fmt";
@derive(Debug)
export class LoginDto { user = ""; @debug.redact password = ""; }\n`;
  const files = {
    "package.json": { private: true, devDependencies: { ...dependencies, typescript } },
    "pnpm-workspace.yaml": "packages: [dto, plain, api]\n",
    "tsconfig.json": { files: [], references: [{ path: "api" }, { path: "plain" }] },
    "dto/package.json": { name: "@app/dto", main: "out/login.js", dependencies },
    "dto/tsconfig.json": config(),
    "dto/src/login.ts": dto,
    "plain/package.json": { name: "@app/plain" },
    "plain/tsconfig.json": config(),
    "plain/src/index.ts": "export const one = 1;\n",
    "api/package.json": { name: "@app/api", dependencies: { ...dependencies, "@app/dto": "workspace:*" } },
    "api/tsconfig.json": config([{ path: "../dto" }]),
    "api/src/globals.d.ts": GLOBALS,
    "api/src/main.ts": `import { fmt } from "derive-fmt";
import type { LoginDto } from "@app/dto";
const body: LoginDto = JSON.parse('{ "user": "ann", "password": "hunter2" }');
console.log(fmt\`\${body}{:?}\`);\n`,
  };
  const both = new Twins(files, /(login|main)\.js/, (project) =>
    project.succeed("npx", "--yes", "pnpm@latest", "install"),
  );
  const printed = () => both.ours.succeed("node", "api/out/main.js");

  expect(both.expectSame("-b", "--verbose").status).toBe(0);
  expect(printed()).toBe('{ user: "ann", password: <redacted> }\n');
  const times = timesOf(both.ours);
  both.expectSame("-b", "--verbose");
  both.ours.succeed("tsc", "-b");
  expect(timesOf(both.ours)).toEqual(times);

  both.write({ "dto/src/login.ts": dto.replace("user =", "@debug.redact user =") }).expectSame("-b");
  expect(printed()).toBe("{ user: <redacted>, password: <redacted> }\n");
  both.expectSame("-b", "--clean");
});
