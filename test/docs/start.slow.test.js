// A newcomer follows the README's first screen, word for word.

const { join } = require("node:path");
const { PAGES } = require("../support/manual.js");
const { Sandbox } = require("../support/sandbox.js");

const [example, output, install, config, build] = PAGES[0].blocks.map(({ content }) => content);

test.each([
  ["typescript@6 ts-patch", "this", "tspc"],
  ["typescript@6 ts-patch", "node-24", "tspc"],
  ["typescript@5 ts-patch@3", "node-24", "tspc"],
  [process.env.NEWEST ? "typescript" : "typescript@7.1.2", "node-24", "derive-fmt tsc"],
])("in an empty folder, with %s on %s Node", (packages, node, compiler) => {
  const commands = `cd app\nnpm init --yes\nnpm pkg set type=module\n${install}${build}`
    .replace("install derive-fmt", 'install "$DERIVE_FMT_TARBALL"')
    .replace("typescript@6 ts-patch", packages)
    // TypeScript 5's own default target is ES5.
    .replace("tspc", packages.includes("@5") ? "tspc --target es2022 --module nodenext" : compiler);
  const project = new Sandbox({ "app/app.ts": example, "app/tsconfig.json": config });
  project.extraPath = node === "this" ? [] : [join(process.env.DERIVE_FMT_TOOLS, node, "bin")];
  project.remove("package.json");
  expect(project.succeed("sh", "-ec", commands).slice(-output.length)).toBe(output);
});
