// The guide's service, type-checked and tested as its reader would.

const { PAGES } = require("../support/manual.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

test("the guide's files compile, and its tests pass", () => {
  const { blocks } = PAGES.find(({ name }) => name === "docs/guide.md");
  const project = Sandbox.withTools({
    ...Object.fromEntries(blocks.map(({ content }) => [`src/${/^\/\/ (\S+)/.exec(content)[1]}`, content])),
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ plugins: undefined, noEmit: true, types: ["node"] }),
    "vitest.config.mjs": 'import deriveFmt from "derive-fmt/vite";\nexport default { plugins: [deriveFmt()] };',
  });
  project.succeed("derive-fmt", "tsc");
  expect(project.succeed("derive-fmt", "check")).not.toContain("warning");
  expect(project.succeed("vitest", "run", { NO_COLOR: "1" })).toMatch(/Tests +3 passed/);
});
