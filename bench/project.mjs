// A generated project, for the benchmarks that time whole commands.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkPackage, ROOT } from "../scripts/tspc.mjs";
import { median } from "./race.mjs";

/** From a project's directory. */
export const TSC = "node_modules/typescript/bin/tsc";
export const COMMAND = "node_modules/derive-fmt/dist/cjs/tools/command/main.js";

export const OPTIONS = {
  target: "es2022",
  module: "nodenext",
  strict: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "out",
};

/** Each file has an enum, a derived class and four templates, and uses the types of another file. */
export function moduleText(n) {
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

/** The same module as it would be written without derive-fmt. */
export function plainModuleText(n) {
  return moduleText(n)
    .replace(/^import .* from "derive-fmt";\n|@derive\(Debug\)\n|@debug\.redact /gm, "")
    .replaceAll("fmt`", "`")
    .replace(/\{:.*?\}/g, "");
}

export class Project {
  directory = mkdtempSync(join(tmpdir(), "derive-fmt-bench-"));

  /** `compiler` is the folder in this checkout's node_modules that becomes the project's `typescript`. */
  constructor(files, compiler = "typescript", textOf = moduleText) {
    linkPackage(this.directory);
    linkPackage(this.directory, "typescript", join(ROOT, "node_modules", compiler));
    mkdirSync(join(this.directory, "src"));
    for (let n = 0; n < files; n++) this.write(`src/m${n}.ts`, textOf(n));
  }

  write(name, content) {
    writeFileSync(join(this.directory, name), typeof content === "string" ? content : JSON.stringify(content));
  }

  /** Runs Node there. */
  run(...args) {
    return execFileSync(process.execPath, args, {
      cwd: this.directory,
      stdio: ["ignore", "pipe", "inherit"],
      encoding: "utf8",
    });
  }

  seconds(...args) {
    const start = performance.now();
    this.run(...args);
    return (performance.now() - start) / 1000;
  }

  remove() {
    rmSync(this.directory, { recursive: true });
  }
}

/** Two timings in turns. The ratio is taken within a round. */
export function inTurns(rounds, ours, theirs) {
  const times = Array.from({ length: rounds }, () => [ours(), theirs()]);
  return {
    ours: median(times.map(([own]) => own)),
    theirs: median(times.map(([, other]) => other)),
    ratio: median(times.map(([own, other]) => own / other)),
  };
}
