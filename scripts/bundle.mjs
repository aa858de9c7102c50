import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";

/** unplugin makes a `require` of its own, which would look for its dependency where the package is installed. */
const followsOwnRequire = {
  name: "follows-own-require",
  setup: ({ onLoad }) =>
    onLoad({ filter: /unplugin.dist.index\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("__require(", "require("),
    })),
};

/** Bundles a file for Node with the libraries that it imports, and puts their licences on top. */
export async function bundle(entry, outfile, more = {}) {
  const options = {
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    define: more.format === "esm" ? {} : { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
    plugins: [followsOwnRequire],
    ...more,
  };
  const { inputs } = (await build({ ...options, metafile: true, write: false })).metafile;
  const homes = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const licences = [...homes].map((home) => {
    const file = readdirSync(home).find((entry) => /^licen[cs]e/i.test(entry));
    return `/*! Bundles ${home.split("node_modules/").at(-1)}.\n\n${readFileSync(`${home}/${file}`, "utf8")}*/`;
  });
  await build({ ...options, banner: { js: licences.join("\n") } });
}
