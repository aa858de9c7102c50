const { renameSync, readdirSync } = require("node:fs");
const { stripVTControlCharacters } = require("node:util");
const { FAULT } = require("./app.js");
const { followInit } = require("./follow-init.js");
const { Sandbox } = require("./sandbox.js");

/** It has no enum, which Vite's starters forbid. */
const PROBE = `import { assertCompiled, Debug, debug, derive, fmt } from "derive-fmt";

@derive(Debug)
export class Probe {
  @debug.redact key = "hunter2";
  #tries = 3;
  tries() {
    return this.#tries;
  }
}

assertCompiled();
export const text = fmt\`\${new Probe()}{:?}\`;
`;
const PROBED = "Probe { key: <redacted>, #tries: 3 }";

/** Runs a framework's own generator, which makes the folder `app`. */
function generated(generator) {
  const project = new Sandbox();
  project.remove("package.json");
  project.succeed("npx", "--yes", ...generator);
  for (const name of readdirSync(project.path("app")))
    renameSync(project.path(`app/${name}`), project.path(name === "app" ? "app.moved" : name));
  project.remove("app");
  if (project.has("app.moved")) renameSync(project.path("app.moved"), project.path("app"));
  return project;
}

/** Installs the package there, and follows `init`. A second `init` then has no edit left to ask for. */
function adopt(project, ...packages) {
  project.succeed("npm", "install", "--no-audit", "--no-fund", process.env.DERIVE_FMT_TARBALL, ...packages);
  const commands = followInit(project);
  expect(project.succeed("derive-fmt", "init")).not.toMatch(/^Install:|^- .*\b[Ii]n \S+:|does not know/m);
  return Object.assign(project, { commands });
}

const starter = (...generator) => adopt(generated(generator));

/** Runs a command that has to fail on the mistake of `FAULTY`, and gives how often it is reported. */
function reportsOf(project, ...command) {
  const { status, output } = project.run(...command);
  expect(status).not.toBe(0);
  return stripVTControlCharacters(output).split(FAULT).length - 1;
}

/** What `check` says of a `fmt` in a component's markup. */
const IN_MARKUP =
  "warning TS77022: `fmt` in markup runs uncompiled, so it shows what only a type hides; make the text in the script, and use its variable here";

module.exports = { IN_MARKUP, adopt, generated, PROBE, PROBED, reportsOf, starter };
