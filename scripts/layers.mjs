// The order of the source's folders, and their sizes, for the linter.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const MAX_FILES_IN_FOLDER = 20;
const MAX_TRANSFORMER_LINES = 9000;

const within = (folder, ...lines) => lines.flatMap((line) => line.split(" ").map((name) => `${folder}/${name}`));

/** From the bottom up. A folder or a file imports from itself and from those before it, types included. */
const LAYERS = [
  ...within("runtime", "format shared value text api core.ts"),
  ...within("runtime/extras", "columns units secrets inspect dbg data likeness plain assert snapshot"),
  ...within("runtime", "index.ts internal.ts browser for-loggers.ts"),
  ...within(
    "transformer",
    "batches.ts collections.ts edits.ts hash.ts reach.ts typescript.ts syntax.ts",
    "marks/comments.ts semantics marks/read compilation.ts shapes plan.ts find-uses.ts check marks/check emit",
    "analyze.ts lints analyses.ts diagnostics.ts attach.ts incremental.ts index.ts",
  ),
  ...within("tools", "bundled system answers engines project tsc editors bundlers runners command"),
  ...within("loggers", "peer.ts guard pino winston nest nest-logger.ts"),
];

export const zones = LAYERS.slice(0, -1).map((target, index) => ({ target, from: LAYERS.slice(index + 1) }));

function sourcesIn(folder) {
  const paths = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return paths.map((name) => join(ROOT, folder, name));
}

const linesOf = (path) => readFileSync(path, "utf8").split("\n").length - 1;

export const hasRoom = {
  create: (context) => ({
    Program(node) {
      const path = relative(ROOT, context.filename).replaceAll("\\", "/");
      const report = (message) => context.report({ node, message });
      if (!LAYERS.some((layer) => path === layer || path.startsWith(`${layer}/`)))
        report("give this file a place among the layers in scripts/layers.mjs");
      const siblings = readdirSync(dirname(context.filename)).filter((name) => name.endsWith(".ts"));
      if (siblings.length > MAX_FILES_IN_FOLDER)
        report(`this folder has more than ${MAX_FILES_IN_FOLDER} source files; split it`);
      if (path !== "transformer/index.ts") return;
      const lines = sourcesIn("transformer").reduce((sum, source) => sum + linesOf(source), 0);
      if (lines >= MAX_TRANSFORMER_LINES)
        report(`the transformer has ${lines} lines; keep it under ${MAX_TRANSFORMER_LINES}`);
    },
  }),
};
