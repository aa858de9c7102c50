// How the work of planning one file grows with the number of types that its printed type reaches.

import { createRequire } from "node:module";
import { median } from "./race.mjs";

const { analysisOf, createProgram } = createRequire(import.meta.url)("../test/support/compile.js");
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
