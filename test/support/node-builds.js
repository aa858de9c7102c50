// Each supported line of Node, as conda-forge builds it. prepare-tools.js installs them.

const { join } = require("node:path");

const MAJORS = [20, 22, 24, 26];
/** The only one in a run with pinned versions. */
const PINNED_NODE = "24.16.0";

/** The path of its executable. */
function nodeOf(major) {
  return join(process.env.DERIVE_FMT_TOOLS, `node-${major}/bin/node`);
}

module.exports = { MAJORS, nodeOf, PINNED_NODE };
