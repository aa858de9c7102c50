// Joins the compiled modules into a few readable files. Node takes about as long to find and open a small module as to
// read a large one.

import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import { rollup } from "rollup";

export const MODULES = "build/esm";

/** A host starts or requires each of these by its path. */
const LOADED_BY_PATH = [
  "tools/command/commands.js",
  "tools/command/tsc-in-full.js",
  "tools/editors/lsp/index.js",
  "tools/bundlers/metro/transformer.js",
  "tools/runners/jest/resolver.js",
  "tools/runners/jest/setup.js",
  "tools/runners/register/compile.js",
  "tools/runners/register/esm-hooks.js",
  "tools/tsc/ts-morph-tsc.js",
];
/** These find other files from their own place, and so have to keep it. */
const KEEP_THEIR_PLACE = ["tools/runners/register/load.js", "tools/tsc/tsc-process.js"];
const LOGGERS = ["loggers/pino/index.js", "loggers/winston/index.js", "loggers/nest-logger.js"];

const pathOf = (id) => relative(MODULES, id).replaceAll("\\", "/");

/** `entries` maps each file that is written to the module that it stands for. */
async function join(entries, output) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map(([name, path]) => [name.replace(/\.js$/, ""), resolve(MODULES, path)])),
    external: (id) => !(id.startsWith(".") || isAbsolute(id)) || id.includes("/bundled/"),
    preserveEntrySignatures: "allow-extension",
    // No module does anything on being imported, and a host should not load one whose names it does not use.
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    generatedCode: { preset: "es2015", symbols: false },
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    ...output,
  });
}

const FOR_BUNDLERS = ["@__PURE__", "@__NO_SIDE_EFFECTS__"];

/** Node reads past every comment at each start. esbuild indents less, but keeps the comments of a class's members. */
const withoutComments = {
  name: "without-comments",
  renderChunk(chunk) {
    const { code } = transformSync(chunk, { charset: "utf8" });
    const comments = [];
    parse(code, { ecmaVersion: "latest", sourceType: "module", onComment: comments });
    return comments
      .filter(({ value }) => !FOR_BUNDLERS.includes(value.trim()))
      .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end).trimStart(), code);
  },
};

/** What `internal/core` needs is one file, the rest of the runtime is another, and the loggers' guard is a third. */
function partOf(id, { getModuleInfo }) {
  const path = pathOf(id);
  if (path.startsWith("loggers/guard/") || path === "loggers/peer.js") return "guard";
  if (!/^runtime\/(?!index|internal|core|extras\/snapshot)/.test(path)) return undefined;
  const inCore = new Set([resolve(MODULES, "runtime/core.js")]);
  for (const each of inCore) for (const imported of getModuleInfo(each).importedIds) inCore.add(imported);
  return inCore.has(id) ? "printing" : "extras";
}

const MAY_RUN_CODE = ["MemberExpression", "BinaryExpression", "TemplateLiteral", "SpreadElement"];

/** Whether a bundler must suspect a getter or a conversion when it works the node out. A function's body waits. */
function isSuspect(node) {
  if (typeof node !== "object" || node === null || node.type?.includes("Function")) return false;
  return MAY_RUN_CODE.includes(node.type) || node.computed === true || Object.values(node).some(isSuspect);
}

/** For a bundler that lacks the condition `module`: says of each declaration what `sideEffects: false` says of a file. */
const droppableDeclarations = {
  name: "droppable-declarations",
  renderChunk(code) {
    const suspects = this.parse(code)
      .body.flatMap((node) => (node.type === "ClassDeclaration" ? [node] : node.declarations?.map(({ init }) => init)))
      .filter(isSuspect);
    return suspects.reduceRight((text, { type, start, end, id }) => {
      const name = type === "ClassDeclaration" ? `const ${id.name} = ` : "";
      return `${text.slice(0, start)}${name}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${name && ";"}${text.slice(end)}`;
    }, code);
  },
};

const inPlace = (paths) => paths.map((path) => [path, path]);
const COMMON_JS = { dir: "dist/cjs", format: "cjs", exports: "named", esModule: true, externalLiveBindings: false };

/** The transformer and the tools that package.json names. */
function hosts() {
  const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  const targets = [...Object.values(exports).map((entry) => entry.default ?? ""), ...Object.values(bin)];
  return targets.flatMap((target) => /^(?:\.\/)?dist\/cjs\/((?:transformer|tools)\/.*)/.exec(target)?.[1] ?? []);
}

export async function writeChunks() {
  const runtime = ["runtime/index.js", "runtime/internal.js", "runtime/core.js"];
  await join(inPlace([...runtime, "runtime/extras/snapshot/index.js", ...LOGGERS]), {
    ...COMMON_JS,
    manualChunks: partOf,
    chunkFileNames: ({ name }) => (name === "guard" ? "loggers/guard.js" : `runtime/${name}.js`),
    plugins: [withoutComments],
  });
  await join(
    [
      ...runtime.map((path) => [path.replace("runtime/", ""), path]),
      ...["pino", "winston", "nest"].map((logger) => [`${logger}/adapter.js`, `loggers/${logger}/adapter.js`]),
    ],
    {
      dir: "dist/esm",
      format: "es",
      manualChunks: partOf,
      chunkFileNames: "[name].js",
      plugins: [droppableDeclarations, withoutComments],
    },
  );
  // Hosts share a chunk only where they all need it.
  const paths = [...hosts(), ...LOADED_BY_PATH, ...KEEP_THEIR_PLACE];
  await join(inPlace(paths), { ...COMMON_JS, chunkFileNames: "chunks/[name].js" });
}
