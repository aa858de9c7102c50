// A newcomer follows the README's first screen, word for word.

const { PAGES, STATED_VALUE } = require("../support/manual.js");
const { Sandbox } = require("../support/sandbox.js");

const [{ blocks }] = PAGES;
const example = blocks[0].content;
const commands = blocks.find(({ language }) => language === "sh").content;

test.each(["5", "6", "7"])("TypeScript %s", (version) => {
  const project = new Sandbox({ "src/app.ts": example.replace(STATED_VALUE, "console.log($1);") });
  project.succeed("npm", "install", "--save-dev", `typescript@${version}`);
  project.succeed("tsc", "--init", "--rootDir", "src", "--outDir", "out");
  project.succeed("npm", "pkg", "set", "type=module");

  project.succeed("sh", "-ec", commands.replace("derive-fmt", '"$DERIVE_FMT_TARBALL"'));
  const stated = [...example.matchAll(STATED_VALUE)].map((match) => `${match[2]}\n`);
  expect(project.succeed("node", "out/app.js")).toBe(stated.join(""));
});
