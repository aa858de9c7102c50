// A newcomer follows the README's first screen, word for word.

const { PAGES } = require("../support/manual.js");
const { Sandbox } = require("../support/sandbox.js");

const [{ blocks }] = PAGES;
const [example, output] = blocks;
const commands = blocks.find(({ language }) => language === "sh").content;

test.each(process.env.NEWEST ? ["@5", "@6", ""] : ["@7.1.2"])("in an empty folder, with typescript%s", (version) => {
  const typed = commands
    .replace("install derive-fmt", 'install "$DERIVE_FMT_TARBALL"')
    .replace("--save-dev typescript", `$&${version}`);
  const project = new Sandbox({ "app/app.ts": example.content });
  project.remove("package.json");
  expect(project.succeed("sh", "-ec", `cd app\n${typed}`).slice(-output.content.length)).toBe(output.content);
});
