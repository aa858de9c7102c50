// Each supported line of Node, as conda-forge builds it.

const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const MAJORS = [20, 22, 24, 26];

const homes = new Map();
afterAll(() => homes.forEach((home) => rmSync(home, { recursive: true })));

/** The path of its executable. It is installed on first use. */
function nodeOf(major) {
  if (!homes.has(major)) homes.set(major, install(major));
  return join(homes.get(major), "env/bin/node");
}

function install(major) {
  const home = mkdtempSync(join(tmpdir(), "derive-fmt-node-"));
  const args = ["create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
  try {
    execFileSync("micromamba", [...args, "--prefix", join(home, "env"), `nodejs=${major}`], {
      // Test files run side by side, and would otherwise share one cache of downloads.
      env: { ...process.env, MAMBA_ROOT_PREFIX: join(home, "root"), CONDA_PKGS_DIRS: join(home, "packages") },
    });
  } catch (error) {
    rmSync(home, { recursive: true });
    throw error;
  }
  return home;
}

module.exports = { MAJORS, nodeOf };
