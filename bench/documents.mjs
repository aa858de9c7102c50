// Real documents from npm packages, beside Node's `inspect` with no limit on what it shows.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect as nodeInspect } from "node:util";
import { parse } from "acorn";
import { fmt, inspect } from "derive-fmt";
import { race } from "./race.mjs";

const require = createRequire(import.meta.url);
const UNLIMITED = { depth: null, maxArrayLength: null, maxStringLength: null };

const DOCUMENTS = {
  "a big dictionary: mime-db": () => require("mime-db/db.json"),
  "a syntax tree: acorn's, of shell-quote's parser": () =>
    parse(readFileSync(require.resolve("shell-quote/parse"), "utf8"), { ecmaVersion: "latest" }),
  "coordinates: world-atlas, countries at 1:110m": () => require("world-atlas/countries-110m.json"),
  "text that is not Latin-1: TypeScript's messages in Japanese": () =>
    require("typescript/lib/ja/diagnosticMessages.generated.json"),
};

export async function* measureDocuments() {
  for (const [name, load] of Object.entries(DOCUMENTS)) {
    const beside = async (ours, options) =>
      (await race([load()], { ours, theirs: (value) => nodeInspect(value, options) })).theirs.ratio;
    yield {
      name,
      compact: await beside((value) => fmt`${value}{:?}`, { ...UNLIMITED, breakLength: Infinity, compact: true }),
      laidOut: await beside((value) => inspect(value), UNLIMITED),
    };
  }
}
