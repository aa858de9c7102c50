import type * as ts from "typescript";
import type { Edit, Problem, Range } from "../../runtime/format/format-error.js";
import type { Placeholder } from "../../runtime/format/template.js";
import type { Compilation } from "../semantics/index.js";

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** One mistake in a file. */
export interface Finding extends Range {
  readonly code: number;
  readonly message: string;
  readonly fix?: Fix | undefined;
  /** Where TypeScript reports the same mistake in its own, vaguer words. */
  readonly replaces?: Range | undefined;
}

/** What every check of one file needs, and where it reports. */
export interface Context extends Compilation {
  readonly file: ts.SourceFile;
  /** False under `transpileModule`, where a type that was not loaded would look like a mistake. */
  readonly hasTypes: boolean;
  /** False for a tool that emits nothing, which spares the search of types for their shapes. */
  readonly wantsPlans: boolean;
  readonly findings: Finding[];
  /** Each spec that is written out, for the editor to explain. */
  readonly specs: Pick<Placeholder, "spec" | "counts" | "range">[];
}

export function report(context: Context, code: number, range: Range, message: string, more?: Partial<Finding>): void {
  context.findings.push({ code, start: range.start, end: range.end, message, ...more });
}

/** Reports what one of the runtime's parsers found. */
export function reportProblem(context: Context, problem: Problem): void {
  const { code, message, edits } = problem;
  const title = edits.length > 1 ? "Rewrite the placeholders" : edits[0] && titleOf(context, edits[0]);
  report(context, code, problem, message, { fix: title ? { title, edits } : undefined });
}

function titleOf({ file }: Context, { start, end, text }: Edit): string {
  const written = file.text.slice(start, end);
  if (written === "") return `Add \`${text}\``;
  return text === "" ? `Remove \`${written}\`` : `Change \`${written}\` to \`${text}\``;
}
