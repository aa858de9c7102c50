// The manual's examples that import a library and state their values, against the real packages.

const { PAGES, STATED_VALUE } = require("../support/manual.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

const statedIn = (content) => [...content.matchAll(STATED_VALUE)].map((match) => `${match[2]}\n`).join("");
const EXAMPLES = PAGES.flatMap(({ name, blocks }) =>
  blocks
    .filter(({ content }) => /from "(?!derive-fmt")/.test(content) && statedIn(content) !== "")
    .map(({ content, line }) => [`${name}:${line}`, content]),
);

test.each(EXAMPLES)("the example at %s gives what it says", (_, content) => {
  const project = new Sandbox({
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "src/main.ts": content.replace(STATED_VALUE, "console.log($1);"),
  }).link("typescript-7");
  project.linkPackages("acorn", "drizzle-orm", "zod", "@types");
  project.succeed("derive-fmt", "tsc");
  expect(project.succeed("node", "out/main.js")).toBe(statedIn(content));
});
