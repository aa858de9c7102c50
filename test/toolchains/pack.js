const { execFileSync, spawnSync } = require("node:child_process");
const { mkdtempSync, readdirSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

/** Packs once, before any test runs: packing builds the package anew. */
module.exports = function pack() {
  if (spawnSync("micromamba", ["--version"]).error) {
    throw new Error(
      "The toolchain tests get each version of Node from conda-forge with micromamba, which is not on the PATH. " +
        "Install it: https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html",
    );
  }
  const directory = mkdtempSync(join(tmpdir(), "derive-fmt-pack-"));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", directory], { cwd: join(__dirname, "../..") });
  process.env.DERIVE_FMT_TARBALL = join(directory, readdirSync(directory)[0]);
};
