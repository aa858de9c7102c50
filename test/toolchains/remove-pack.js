const { rmSync } = require("node:fs");
const { dirname } = require("node:path");

module.exports = function removePack() {
  rmSync(dirname(process.env.DERIVE_FMT_TARBALL), { recursive: true });
};
