// The count of errors that ends `tsc`'s pretty output, made anew because ours count too.

import { relative } from "node:path";
import { countOf, type TscError } from "./messages.js";

export interface SummaryStyle {
  /** Whether it names the files. `tsc -b` only does so from TypeScript 7 on. */
  readonly namesFiles: boolean;
  /** As TypeScript 7 does after a table. */
  readonly endsInBlankLine: boolean;
}

export function summaryOf(errors: readonly TscError[], { namesFiles, endsInBlankLine }: SummaryStyle): string {
  if (errors.length === 0) return "";
  const files = new Map<string, { count: number; firstPlace: string }>();
  for (const { path, line } of namesFiles ? errors.flatMap(({ place }) => place ?? []) : []) {
    const firstPlace = `${relative("", path).replaceAll("\\", "/")}\x1b[90m:${line}\x1b[0m`;
    if (!files.has(path)) files.set(path, { count: 0, firstPlace });
    files.get(path)!.count++;
  }
  const rows = [...files.values()];
  const found = `\n${countOf(errors.length)}`;
  if (rows.length === 0) return `${found}.\n\n`;
  if (errors.length === 1) return `${found} in ${rows[0]!.firstPlace}\n\n`;
  if (rows.length === 1) return `${found} in the same file, starting at: ${rows[0]!.firstPlace}\n\n`;
  const table = rows.map(({ count, firstPlace }) => `${`${count}`.padStart("Errors".length)}  ${firstPlace}\n`);
  return `${found} in ${rows.length} files.\n\nErrors  Files\n${table.join("")}${endsInBlankLine ? "\n" : ""}`;
}
