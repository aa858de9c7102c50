// `derive-fmt/jest` beside ts-jest: the same project must get the same coverage.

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

test.each(["typescript", "typescript-7"])("a .mts file runs as CommonJS, on %s", (typescript) => {
  const files = {
    "tsconfig.json": tsconfig(),
    "jest.config.json": { transform: { "\\.mts$": "derive-fmt/jest" }, cacheDirectory: "<rootDir>/cache" },
    "src/one.mts": 'import { fmt } from "derive-fmt";\nexport const one = fmt`${1}{:03}`;\n',
    "a.test.js": 'test("runs", () => expect(require("./src/one.mts").one).toBe("001"));',
  };
  expect(Sandbox.withTools(files, typescript).run("jest").stderr).toContain("1 passed");
});
