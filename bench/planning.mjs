// How the work of planning one file grows with the number of types that its printed type reaches.

import { createRequire } from "node:module";
import { median } from "./race.mjs";

const require = createRequire(import.meta.url);
const { rewriteOf } = require("../build/cjs/transformer/emit/rewrite.js");
const { toText } = require("../build/cjs/tools/engines/to-text.js");
const { analysisOf, createProgram, ts } = require("../test/support/compile.js");
const { recursiveUnion } = require("../test/support/recursive-union.js");
const ROUNDS = 5;

/** Each type has an enum and leads to three others, and the file prints twenty of them. */
function milliseconds(count) {
  const numbers = [...Array(count).keys()];
  const types = numbers.map((n) => {
    const links = [1, 7, 31].map((step) => `to${step}?: T${(n + step) % count}[];`).join(" ");
    return `export enum E${n} { A, B } export interface T${n} { id: number; state: E${n}; ${links} }`;
  });
  const uses = numbers.slice(0, 20).map((n) => `export const print${n} = (value: t.T${n}) => fmt\`\${value}{:?}\`;`);
  const main = `import { fmt } from "derive-fmt"; import type * as t from "./types"; ${uses.join("\n")}`;
  const program = createProgram({ "types.ts": types.join("\n"), "main.ts": main });
  program.getSemanticDiagnostics(program.getSourceFile("/main.ts"));
  const start = performance.now();
  analysisOf(program, "main.ts");
  return performance.now() - start;
}

export function measurePlanning() {
  const rounds = Array.from({ length: ROUNDS }, () => ({ small: milliseconds(400), large: milliseconds(1600) }));
  return {
    small: median(rounds.map(({ small }) => small)),
    ratio: median(rounds.map(({ small, large }) => large / small)),
  };
}

/** The whole of our work on a file that prints each member of a recursive union, and the size of what it emits. */
function unionCost(count) {
  const program = createProgram(recursiveUnion(count));
  program.getSemanticDiagnostics();
  const start = performance.now();
  const { plans } = analysisOf(program, "main.ts");
  const file = program.getSourceFile("/main.ts");
  const { length } = toText(ts, file, rewriteOf(ts, file, plans)).code;
  return { time: performance.now() - start, length };
}

export function measureUnion() {
  const rounds = Array.from({ length: ROUNDS }, () => ({ small: unionCost(160), large: unionCost(1600) }));
  return {
    large: median(rounds.map(({ large }) => large.time)),
    time: median(rounds.map(({ small, large }) => large.time / small.time)),
    output: rounds[0].large.length / rounds[0].small.length,
  };
}
