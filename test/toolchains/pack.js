const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

/** Packs once, before any test runs: packing builds the package anew. */
module.exports = function pack() {
  const directory = mkdtempSync(join(tmpdir(), "derive-fmt-pack-"));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", directory], { cwd: join(__dirname, "../..") });
  process.env.DERIVE_FMT_TARBALL = join(directory, readdirSync(directory)[0]);
};
