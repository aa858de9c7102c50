import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUNDLES = [
  { name: "one compiled spec", limit: 6000, contents: 'export { price } from "./dist/one-spec.js";' },
  {
    name: "the whole runtime",
    limit: 14_000,
    contents: 'export * from "derive-fmt"; export * as internal from "derive-fmt/internal";',
  },
];

/** Bytes, minified and gzipped. */
export function measureBundles() {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  return BUNDLES.map(({ name, limit, contents }) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return { name, limit, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
