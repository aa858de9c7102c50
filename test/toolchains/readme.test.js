// A newcomer follows the README's first screen, word for word.

const { PAGES, STATED_VALUE } = require("../support/manual.js");
const { Sandbox } = require("../support/sandbox.js");

const [{ rows, blocks }] = PAGES;
const example = blocks[0].content;

test.each(rows.filter((row) => "install" in row))("TypeScript $TypeScript", (row) => {
  const project = new Sandbox({ "src/app.ts": example.replace(STATED_VALUE, "console.log($1);") });
  project.succeed("npm", "install", "--save-dev", `typescript@${row.TypeScript}`);
  project.succeed("tsc", "--init", "--rootDir", "src", "--outDir", "out");
  project.succeed("npm", "pkg", "set", "type=module");

  project.succeed("sh", "-c", row.install.replace("derive-fmt", '"$DERIVE_FMT_TARBALL"'));
  project.succeed("sh", "-c", row["set up and build"]);
  const stated = [...example.matchAll(STATED_VALUE)].map((match) => `${match[2]}\n`);
  expect(project.succeed("node", "out/app.js")).toBe(stated.join(""));
});
