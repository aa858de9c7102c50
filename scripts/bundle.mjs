import { readdirSync, readFileSync } from "node:fs";
import { buildSync } from "esbuild";

/** Bundles a file for Node with the libraries that it imports, and puts their licences on top. */
export function bundle(entry, outfile, more = {}) {
  const options = {
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    ...more,
  };
  const { inputs } = buildSync({ ...options, metafile: true, write: false }).metafile;
  const homes = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const licences = [...homes].map((home) => {
    const file = readdirSync(home).find((entry) => /^licen[cs]e/i.test(entry));
    return `/*! Bundles ${home.split("node_modules/").at(-1)}.\n\n${readFileSync(`${home}/${file}`, "utf8")}*/`;
  });
  buildSync({ ...options, banner: { js: licences.join("\n") } });
}
