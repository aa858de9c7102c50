// Runs once before the tests that use real tools. It packs the package, and installs the tools that those tests share.
// They are the ones in test/support/pinned-tools, at the versions in its lock file, or under NEWEST at their newest.

const { execFileSync, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { delimiter, join } = require("node:path");
const { MAJORS, PINNED_NODE } = require("./node-builds.js");

const ROOT = join(__dirname, "../..");
const PINNED = join(ROOT, "test/support/pinned-tools");
const IS_NEWEST = Boolean(process.env.NEWEST);
const EDITORS = ["code-server=4.114.0", "nvim=0.12.2", "helix=25.07.1"];
const QUIETLY = ["--no-audit", "--no-fund", "--no-update-notifier", "--legacy-peer-deps", "--loglevel=error"];

function installFromConda(home, folder, packages) {
  const args = ["create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
  execFileSync("micromamba", [...args, "--prefix", join(home, folder), ...packages], {
    env: { ...process.env, MAMBA_ROOT_PREFIX: join(home, "mamba"), CONDA_PKGS_DIRS: join(home, "mamba/packages") },
  });
}

function newestManifest() {
  const { dependencies, heldBack } = JSON.parse(fs.readFileSync(join(PINNED, "package.json"), "utf8"));
  // An alias such as `npm:typescript@7.1.2` keeps the name of its package.
  const newest = (name, range) => (name in heldBack ? range : `${/^npm:.+@/.exec(range)?.[0] ?? ""}latest`);
  const entries = Object.entries(dependencies).map(([name, range]) => [name, newest(name, range)]);
  return JSON.stringify({ private: true, dependencies: Object.fromEntries(entries) });
}

function installTools(home) {
  fs.rmSync(home, { recursive: true, force: true });
  fs.mkdirSync(home);
  for (const version of IS_NEWEST ? MAJORS : [PINNED_NODE])
    installFromConda(home, `node-${parseInt(version)}`, [`nodejs=${version}`]);
  installFromConda(home, "editors", IS_NEWEST ? EDITORS.map((pin) => pin.split("=")[0]) : EDITORS);
  if (IS_NEWEST) fs.writeFileSync(join(home, "package.json"), newestManifest());
  else fs.cpSync(PINNED, home, { recursive: true });
  execFileSync("npm", [IS_NEWEST ? "install" : "ci", ...QUIETLY], {
    cwd: home,
    env: { ...process.env, DO_NOT_TRACK: "1", PATH: join(home, "node-24/bin") + delimiter + process.env.PATH },
    stdio: ["ignore", "ignore", "inherit"],
  });
  fs.writeFileSync(join(home, "installed"), "");
}

/** Packing builds the package anew. */
function installPackage(home) {
  const [packed, target] = [join(home, "packed"), join(home, "node_modules/derive-fmt")];
  for (const directory of [packed, target]) {
    fs.rmSync(directory, { recursive: true, force: true });
    fs.mkdirSync(directory);
  }
  execFileSync("npm", ["pack", "--silent", "--pack-destination", packed], { cwd: ROOT });
  const tarball = join(packed, fs.readdirSync(packed)[0]);
  execFileSync("tar", ["--extract", "--gzip", "--strip-components=1", "--file", tarball, "--directory", target]);
  return tarball;
}

module.exports = function prepareTools() {
  if (spawnSync("micromamba", ["--version"]).error) {
    throw new Error(
      "The toolchain tests get Node and the editors from conda-forge with micromamba, which is not on the PATH. " +
        "Install it: https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html",
    );
  }
  // An install is kept for the next run: until the lock file changes, or for the newest versions until the day does.
  const identity = [
    fs.readFileSync(join(PINNED, "package-lock.json")),
    PINNED_NODE,
    EDITORS,
    IS_NEWEST && new Date().toDateString(),
  ];
  const name = `derive-fmt-tools-${createHash("sha256").update(identity.join()).digest("hex").slice(0, 12)}`;
  const home = join(fs.realpathSync(tmpdir()), name);
  if (!fs.existsSync(join(home, "installed"))) installTools(home);
  process.env.DERIVE_FMT_TARBALL = installPackage(home);
  process.env.DERIVE_FMT_TOOLS = home;
};
