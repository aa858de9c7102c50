// The extension's grammars may colour a spec, and nothing else. Each file is read with them and without.

const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const oniguruma = require("vscode-oniguruma");
const { INITIAL, Registry } = require("vscode-textmate");
const { contributes } = require("../../../tools/editors/vs-code/package.json");
const { ROOT } = require("../../support/sandbox.js");

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));
const STOCK = ["typescript", "tsx", "javascript", "jsx", "vue", "svelte", "astro", "html", "css"].map((name) =>
  readJson("node_modules/tm-grammars/grammars", `${name}.json`),
);
const OURS = contributes.grammars.map(({ path }) => readJson("tools/editors/vs-code", path));
const onigLib = oniguruma
  .loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
  .then(() => oniguruma);

const [stock, extended] = [[], contributes.grammars].map(
  (added) =>
    new Registry({
      onigLib,
      loadGrammar: async (scope) => [...STOCK, ...OURS].find(({ scopeName }) => scopeName === scope),
      getInjections: (scope) => added.flatMap(({ scopeName, injectTo }) => (injectTo.includes(scope) ? scopeName : [])),
    }),
);

/** The scopes of each character. */
async function scopesIn(registry, scope, text) {
  const grammar = await registry.loadGrammar(scope);
  let state = INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopes = tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array(endIndex - startIndex).fill(scopes.join(" ")),
    );
    return [...scopes.slice(0, line.length), ""];
  });
}

/** The stretches of the text whose scopes our grammars change. */
async function changedIn(scope, text) {
  const [before, after] = [await scopesIn(stock, scope, text), await scopesIn(extended, scope, text)];
  expect(after.filter((scopes, index) => !scopes.startsWith(before[index]))).toEqual([]);
  const kept = text.split("").map((character, index) => (after[index] === before[index] ? "\n" : character));
  return kept.join("").split("\n").filter(Boolean);
}

const AFTER = "\nconst after = [1, `two`, 'three'];\n";

test.each([
  [
    "source.ts",
    'fmt`${a}{:>8.2} {:x} ${b}{:#?}${c}{:>${w}} ${d}{color:red}`; format("{{a}} {} {n:x}", "{}")',
    ["{:>8.2}", "{:#?}", "{:>", "{}", "{n:x}"],
  ],
  ["source.tsx", '<a>{`go fmt`} {s.startsWith("format(")} format("{a} fmt`</a>; d3.format("{}");', []],
  ["source.ts", '/** {a} @display("{{b}} {c:>4} d") {e} */ type A = 1; // @display("{f}")', ["@display", "{c:>4}"]],
  ["source.js.jsx", "fmt`${(<b>{`a`}</b>)}{:?}`;", ["{:?}"]],
  [
    "source.svelte",
    '<script lang="ts">run(`cargo fmt`); fmt`${1}{:03}`;</script>\n<p>`cargo fmt` format("</p>',
    ["{:03}"],
  ],
  ["text.html.vue", "<script>fmt`${1}{:03}`;</script>\n<template><p>`go fmt` format('</p></template>", ["{:03}"]],
])("in %s: %s", async (scope, text, specs) => {
  expect(await changedIn(scope, text + AFTER)).toEqual(specs);
});

test("nothing changes in the files of other projects", async () => {
  const home = join(ROOT, "node_modules/zod/src/v4/core");
  const names = readdirSync(home).filter((name) => /^(errors|regexes|util|compile|doc)\.ts$/.test(name));
  const texts = [...names.map((name) => join(home, name)), require.resolve("d3-format").replace("index", "locale")];
  expect(texts.length).toBeGreaterThan(3);
  for (const path of texts) expect(await changedIn("source.tsx", readFileSync(path, "utf8"))).toEqual([]);
});

test("in our examples, only specs change", async () => {
  const changed = await changedIn(
    "source.ts",
    readdirSync(join(ROOT, "examples"))
      .filter((name) => name.endsWith(".ts"))
      .map((name) => readFileSync(join(ROOT, "examples", name), "utf8"))
      .join("\n"),
  );
  expect([changed.length > 10, changed.filter((text) => !/^(@display|\{\w*(:[^ `]*)?\}?)$/.test(text))]).toEqual([
    true,
    [],
  ]);
});
