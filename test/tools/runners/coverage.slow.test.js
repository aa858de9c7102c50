// What we add to a file must not count in its coverage. Under Jest, that has to be what ts-jest gives.

const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const FILES = {
  "tsconfig.json": tsconfig({ module: "commonjs", removeComments: true, plugins: undefined }),
  "src/ignored.ts": `import { fmt } from "derive-fmt";
export const used = () => fmt\`\${1}{:03}\`;
/* istanbul ignore next */
export function unused() {
  return 1;
}\n`,
  "src/unprinted.ts": `import { Debug, derive } from "derive-fmt";
@derive(Debug)
export class Point {
  x = 0;
  #y = 0;
}\n`,
  "a.test.js": `test("runs", () => {
  expect(require("./src/ignored").used()).toBe("001");
  expect(new (require("./src/unprinted").Point)().x).toBe(0);
});`,
};

function coverageBy(transform, typescript) {
  const config = {
    transform: { "\\.ts$": transform },
    cacheDirectory: "<rootDir>/cache",
    coverageReporters: ["json-summary"],
  };
  const project = Sandbox.withTools({ ...FILES, "jest.config.json": config }, typescript);
  project.succeed("jest", "--coverage");
  const summary = Object.entries(JSON.parse(project.read("coverage/coverage-summary.json")));
  return summary.map(([path, { lines, functions }]) => [path.split("/").pop(), lines.pct, functions.pct]);
}

test("an ignored function, and a derived class that is never printed", () => {
  const theirs = coverageBy("ts-jest", "typescript");
  expect(theirs).toContainEqual(["unprinted.ts", 100, 100]);
  for (const typescript of ["typescript", "typescript-7"])
    expect(coverageBy("derive-fmt/jest", typescript)).toEqual(theirs);
});

test.each(["v8", "istanbul"])("under Vitest with %s, what no test prints is covered all the same", (provider) => {
  const files = {
    "tsconfig.json": tsconfig({ module: "preserve" }),
    "src/unprinted.ts": FILES["src/unprinted.ts"],
    "src/shaped.ts": `import { Debug, derive, fmt } from "derive-fmt";
enum Role { Guest }
@derive(Debug)
export default class User {
  role = Role.Guest;
}
export const text = (price?: number) => price && fmt\`\${price}{:,.2}\` + fmt\`\${Role.Guest}{:?}\`;\n`,
    "a.test.js": `import { expect, test } from "vitest";
      import { Point } from "./src/unprinted.ts";
      import User, { text } from "./src/shaped.ts";
      test("runs", () => expect([new Point().x, new User().role, text()]).toEqual([0, 0, undefined]));`,
    "vitest.config.mjs": `import deriveFmt from "derive-fmt/vite";
      export default { plugins: [deriveFmt()], test: { coverage: { provider: "${provider}", reporter: "json-summary" } } };`,
  };
  const project = Sandbox.withTools(files);
  project.succeed("vitest", "run", "--coverage");
  const summary = Object.entries(JSON.parse(project.read("coverage/coverage-summary.json")));
  expect(
    summary
      .map(([path, { lines, functions, statements }]) => [
        path.split("/").pop(),
        lines.pct,
        functions.pct,
        statements.pct,
      ])
      .sort(),
  ).toEqual(["shaped.ts", "total", "unprinted.ts"].map((name) => [name, 100, 100, 100]));
});

test.each(["typescript", "typescript-7"])("a .mts file runs as CommonJS, on %s", (typescript) => {
  const files = {
    "tsconfig.json": tsconfig(),
    "jest.config.json": { transform: { "\\.mts$": "derive-fmt/jest" }, cacheDirectory: "<rootDir>/cache" },
    "src/one.mts": 'import { fmt } from "derive-fmt";\nexport const one = fmt`${1}{:03}`;\n',
    "a.test.js": 'test("runs", () => expect(require("./src/one.mts").one).toBe("001"));',
  };
  expect(Sandbox.withTools(files, typescript).run("jest").stderr).toContain("1 passed");
});
