// A real project for the tests and benchmarks of `derive-fmt tsc`: the TypeScript sources that zod publishes.

const { cpSync } = require("node:fs");
const { basename, join } = require("node:path");

const ZOD_OPTIONS = { lib: ["es2022", "dom"], types: [], declaration: true };

/** Without its tests and benchmarks, which need more packages. */
function copyZodSources(directory) {
  const filter = (path) => !["tests", "benchmarks"].includes(basename(path));
  cpSync(join(__dirname, "../node_modules/zod/src"), join(directory, "zod"), { recursive: true, filter });
}

module.exports = { copyZodSources, ZOD_OPTIONS };
