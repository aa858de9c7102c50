// Each bundles src/entry.tsx into out/bundle.js, minified and with a source map.
const BUNDLERS = {
  vite: {
    config: "vite.config.mjs",
    source: `export default { plugins: [deriveFmt()], build: { outDir: "out", minify: true, sourcemap: true,
      lib: { entry: "src/entry.tsx", formats: ["iife"], name: "app", fileName: () => "bundle.js" } } };`,
    build: ["vite", "build"],
  },
  esbuild: {
    config: "esbuild.mjs",
    source: `import * as esbuild from "esbuild";
      const options = { entryPoints: ["src/entry.tsx"], outfile: "out/bundle.js", bundle: true, minify: true, sourcemap: true, plugins: [deriveFmt()] };
      if (process.argv.includes("--watch")) await (await esbuild.context(options)).watch();
      else await esbuild.build(options);`,
    build: ["node", "esbuild.mjs"],
  },
  rollup: {
    config: "rollup.config.mjs",
    source: `import esbuild from "rollup-plugin-esbuild";
      import { nodeResolve } from "@rollup/plugin-node-resolve";
      export default { input: "src/entry.tsx", output: { file: "out/bundle.js", format: "iife", sourcemap: true },
        plugins: [deriveFmt(), esbuild({ minify: true }), nodeResolve()] };`,
    build: ["rollup", "-c"],
  },
  rolldown: {
    config: "rolldown.config.mjs",
    source: `export default { input: "src/entry.tsx", plugins: [deriveFmt()],
      output: { file: "out/bundle.js", format: "iife", minify: true, sourcemap: true } };`,
    build: ["rolldown", "-c"],
  },
  rspack: {
    config: "rspack.config.mjs",
    // Its minifier would inline the function that throws, and with it the frame of the hole.
    source: `import { rspack } from "@rspack/core";
      const minimizer = [new rspack.SwcJsMinimizerRspackPlugin({ minimizerOptions: { compress: false } })];
      const swc = { jsc: { parser: { syntax: "typescript", tsx: true }, transform: { react: { pragma: "h" } }, target: "es2022" } };
      export default { mode: "production", entry: "./src/entry.tsx", devtool: "source-map",
      optimization: { minimizer },
      output: { path: import.meta.dirname + "/out", filename: "bundle.js" }, resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\\.tsx?$/, loader: "builtin:swc-loader", options: swc }] }, plugins: [deriveFmt()] };`,
    build: ["rspack", "build"],
  },
  webpack: {
    config: "webpack.config.mjs",
    // webpack's minifier drops the mappings of a function that it inlines from another module, plugin or no plugin.
    source: `export default { mode: "production", entry: "./src/entry.tsx", devtool: "source-map",
      optimization: { concatenateModules: false },
      output: { path: import.meta.dirname + "/out", filename: "bundle.js" }, resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\\.tsx?$/, loader: "esbuild-loader" }] }, plugins: [deriveFmt()] };`,
    build: ["webpack"],
  },
};

module.exports = { BUNDLERS };
