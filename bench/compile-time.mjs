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

function seconds(compiler, directory, config) {
  const start = performance.now();
  execFileSync(process.execPath, [compiler, "-p", join(directory, config)], { stdio: "inherit" });
  return (performance.now() - start) / 1000;
}

/** Whole runs of plain `tsc` and of `tspc`, in turns. */
export function* measureCompileTime() {
  for (const [files, rounds] of [
    [400, 9],
    [4000, 3],
  ]) {
    const directory = mkdtempSync(join(tmpdir(), "derive-fmt-bench-"));
    try {
      linkPackage(directory);
      for (let n = 0; n < files; n++) writeFileSync(join(directory, `m${n}.ts`), moduleText(n));
      const compilerOptions = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true, outDir: "out" };
      const plugins = [{ transform: "derive-fmt/transformer", transformProgram: true }];
      writeFileSync(
        join(directory, "tsconfig.json"),
        JSON.stringify({ compilerOptions: { ...compilerOptions, plugins } }),
      );
      const times = Array.from({ length: rounds }, () =>
        [TSC, TSPC].map((compiler) => seconds(compiler, directory, "tsconfig.json")),
      );
      yield { files, tsc: median(times.map(([tsc]) => tsc)), tspc: median(times.map(([, tspc]) => tspc)) };
    } finally {
      rmSync(directory, { recursive: true });
    }
  }
}
