const { renameSync, readdirSync } = require("node:fs");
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

/** Runs a framework's own generator, which makes the folder `app`; installs the package there; and follows `init`. */
function starter(...generator) {
  const project = new Sandbox();
  project.remove("package.json");
  project.succeed("npx", "--yes", ...generator);
  for (const name of readdirSync(project.path("app")))
    renameSync(project.path(`app/${name}`), project.path(name === "app" ? "app.moved" : name));
  project.remove("app");
  if (project.has("app.moved")) renameSync(project.path("app.moved"), project.path("app"));
  project.succeed("npm", "install", "--no-audit", "--no-fund", process.env.DERIVE_FMT_TARBALL);
  return Object.assign(project, { commands: followInit(project) });
}

module.exports = { PROBE, PROBED, starter };
