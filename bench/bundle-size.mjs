import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUNDLES = {
  "A function, from a module that also has a derived class": 'export { add } from "./dist/library.js";',
  "A derived class that is never printed": 'export { Point } from "./dist/library.js";',
  "One spec, with `trustTypes`": 'export * from "./dist/trusted/one-spec.js";',
  'A union, an error, a URL, `join` and `byteSize`, with `"all"`': 'export * from "./dist/trusted/page.js";',
  "One spec": 'export * from "./dist/one-spec.js";',
  "A derived class and `{:?}`": 'export * from "./dist/one-class.js";',
  "The whole runtime": 'export * from "derive-fmt"; export * as internal from "derive-fmt/internal";',
};

/** Bytes, minified and gzipped. */
export function measureBundles() {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  return Object.entries(BUNDLES).map(([name, contents]) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return { name, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
