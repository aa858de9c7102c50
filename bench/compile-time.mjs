import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkPackage, ROOT, TSPC } from "../scripts/tspc.mjs";
import { median } from "./race.mjs";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** Each file has an enum, a derived class and four templates, and uses the types of another file. */
function moduleText(n) {
  const other = n === 0 ? undefined : Math.floor(n / 8);
  return `import { Debug, debug, derive, fmt } from "derive-fmt";
${other === undefined ? "" : `import type { Item${other} } from "./m${other}.js";`}
export enum State${n} { Draft, Open, Closed }
export interface Line${n} { label: string; amount: number; state: State${n} }

@derive(Debug)
export class Item${n} {
  state = State${n}.Draft;
  lines: Line${n}[] = [];
  @debug.redact token = "";
  ${other === undefined ? "" : `parent?: Item${other};`}
  constructor(readonly id: number, readonly name: string) {}

  total(): number {
    return this.lines.filter((line) => line.state !== State${n}.Draft).reduce((sum, line) => sum + line.amount, 0);
  }
}

export function report${n}(item: Item${n}): string[] {
  const rows = item.lines.map((line) => fmt\`\${line.label}{:<18} \${line.amount}{:>10.2} \${line.state}{:?}\`);
  return [fmt\`\${item.name} (\${item.id}{:#06x})\`, ...rows, fmt\`total \${item.total()}{:,.2}\`, fmt\`\${item}{:#?}\`];
}
`;
}

function seconds(compiler, config) {
  const start = performance.now();
  execFileSync(process.execPath, [compiler, "-p", config], { stdio: "inherit" });
  return (performance.now() - start) / 1000;
}

/** Whole runs in turns: plain `tsc`, `tspc` with no plugin, and `tspc` with ours. A ratio is taken within a round. */
export function* measureCompileTime() {
  for (const [files, rounds] of [
    [400, 15],
    [4000, 5],
  ]) {
    const directory = mkdtempSync(join(tmpdir(), "derive-fmt-bench-"));
    try {
      linkPackage(directory);
      for (let n = 0; n < files; n++) writeFileSync(join(directory, `m${n}.ts`), moduleText(n));
      const compilerOptions = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true, outDir: "out" };
      const plugins = [{ transform: "derive-fmt/transformer", transformProgram: true }];
      const [plain, patched] = ["plain.json", "patched.json"].map((name) => join(directory, name));
      writeFileSync(plain, JSON.stringify({ compilerOptions }));
      writeFileSync(patched, JSON.stringify({ compilerOptions: { ...compilerOptions, plugins } }));
      const times = Array.from({ length: rounds }, () => ({
        alone: seconds(TSPC, plain),
        tsc: seconds(TSC, plain),
        ours: seconds(TSPC, patched),
      }));
      yield {
        files,
        tsc: median(times.map(({ tsc }) => tsc)),
        alone: median(times.map(({ tsc, alone }) => alone / tsc)),
        ours: median(times.map(({ tsc, ours }) => ours / tsc)),
      };
    } finally {
      rmSync(directory, { recursive: true });
    }
  }
}
