// The guide's service, installed, run and shipped by the guide's own commands.

const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { freePort } = require("../support/free-port.js");
const { PAGES } = require("../support/manual.js");
const { dependencies: PINNED } = require("../support/pinned-tools/package.json");
const { Sandbox } = require("../support/sandbox.js");

function withVersions(commands) {
  const versioned = (word) => (word in PINNED && !process.env.NEWEST ? `${word}@${PINNED[word]}` : word);
  return commands
    .replace(/^npm install .*/gm, (line) => line.split(" ").map(versioned).join(" "))
    .replace("install derive-fmt", 'install "$DERIVE_FMT_TARBALL"');
}

test("the service does what the guide says, in development and in production", async () => {
  const port = await freePort();
  const { blocks } = PAGES.find(({ name }) => name === "docs/guide.md");
  const written = (...languages) =>
    blocks
      .filter(({ language }) => languages.includes(language))
      .map(({ content }) => content.replaceAll("3000", port));
  const [install, develop, signUpTwice, ship] = written("sh");
  const [answers, lines] = written("text");
  const project = new Sandbox();
  project.extraPath = [join(process.env.DERIVE_FMT_TOOLS, "node-24/bin")];
  project.remove("package.json");
  // The sandbox's own name is none that `npm init` takes.
  const inFolder = (commands) => ["sh", "-ec", `cd app\nexport no_proxy=localhost\n${commands}`];
  project.write(Object.fromEntries(written("ts", "jsonc").map((text) => [`app/${/^\/\/ (\S+)/.exec(text)[1]}`, text])));
  project.succeed(...inFolder(withVersions(install)));
  expect(project.succeed(...inFolder("npx derive-fmt check"))).toBe("");

  for (const commands of [develop, ship]) {
    // On one pipe, the lines keep their order.
    const service = project.start(...inFolder(`exec 2>&1\n${commands}`));
    const started = await service.next(/"listening"}\n/);
    expect(project.succeed(...inFolder(signUpTwice))).toBe(answers);
    const printed = started.slice(started.indexOf('{"level"')) + (await service.next(/user = undefined\n/));
    expect(stripVTControlCharacters(printed)).toBe(lines);
    service.stop();
  }
  expect(["typescript", "ts-patch", "pino"].filter((name) => project.has(`app/node_modules/${name}`))).toEqual([
    "pino",
  ]);

  const failing = `import { format } from "derive-fmt"; import { log } from "./out/log.js"; import { Store } from "./out/store.js";
    const store = new Store();
    await store.open();
    const error = await store.add({ email: null, plan: 0, hash: "hunter22" }).catch((error) => error);
    log.error(error);
    console.log(format("{0:?} {0:#}", error));
    await store.db.$client.close();`;
  const printed = project.write({ "app/fail.js": failing }).succeed(...inFolder("node fail.js"));
  expect([printed.includes("violates not-null"), printed.includes("hunter22")]).toEqual([true, false]);
});
