// Compiles TypeScript in memory, and runs the result.

const { posix } = require("node:path");

const outside = globalThis.requireOutsideJest ?? require;
const compiler = outside(require.resolve("./compiler.js"));
const { buildSync } = outside("esbuild");
const { ROOT } = compiler;

const bundles = new Map();

/** Runs code as one CommonJS bundle, and gives its exports. Jest's `require` cannot load an ES module. */
function requireBundled(contents, platform = "node") {
  const key = `${platform} ${contents}`;
  if (!bundles.has(key)) {
    const module = {};
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      platform,
      format: "cjs",
      write: false,
    });
    new Function("module", "require", outputFiles[0].text)(module, require);
    bundles.set(key, module.exports);
  }
  return bundles.get(key);
}

/** Jest cannot `require` an ES module, so what the tests use of one is bundled. */
const ES_MODULES = {
  "@angular/core": "computed, signal",
  effect: "Data, DateTime, Exit, Option, Redacted",
  "quick-lru": "default",
};

function requirePackage(name) {
  return name in ES_MODULES ? requireBundled(`export { ${ES_MODULES[name]} } from "${name}";`) : require(name);
}

/** A `require` for emitted CommonJS. `modules` stands in for imports by name. */
function createLoader(output, modules = {}) {
  const loaded = new Map();
  return function load(name) {
    if (!loaded.has(name)) {
      loaded.set(name, {});
      const localRequire = (specifier) =>
        modules[specifier] ??
        (specifier.startsWith(".")
          ? load(`${posix.join(posix.dirname(name), specifier).replace(/\.js$/, "")}.js`)
          : requirePackage(specifier));
      if (output[name] === undefined) throw new Error(`${name} was not emitted`);
      new Function("exports", "require", output[name])(loaded.get(name), localRequire);
    }
    return loaded.get(name);
  };
}

/** The two paths that every example must take. */
const PATHS = [
  ["compiled", { transform: true }],
  ["uncompiled", { transform: false, isChecked: false }],
];

module.exports = { ...compiler, createLoader, PATHS, requireBundled };
