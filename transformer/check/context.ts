import type * as ts from "typescript";
import type { Placeholder } from "../../runtime/parse/model.js";
import type { Edit, Problem, Range } from "../../runtime/spec/format-error.js";
import type { Checker } from "../semantics/index.js";
import type { TypeScript } from "../typescript.js";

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
export interface Context extends Checker {
  readonly ts: TypeScript;
  readonly file: ts.SourceFile;
  readonly compilerOptions: ts.CompilerOptions;
  /** False under `transpileModule`, where a type that was not loaded would look like a mistake. */
  readonly hasTypes: boolean;
  readonly findings: Finding[];
  /** Each spec that is written out, for the editor to explain. */
  readonly specs: Pick<Placeholder, "spec" | "counts" | "range">[];
}

export function report(context: Context, code: number, range: Range, message: string, more?: Partial<Finding>): void {
  context.findings.push({ code, start: range.start, end: range.end, message, ...more });
}

/** Reports what one of the runtime's parsers found. */
export function reportProblem(context: Context, problem: Problem): void {
  const { fix } = problem;
  report(context, problem.code, problem, problem.message, {
    fix: fix && { title: titleOf(context, fix), edits: [fix] },
  });
}

function titleOf({ file }: Context, { start, end, text }: Edit): string {
  const written = file.text.slice(start, end);
  if (written === "") return `Add \`${text}\``;
  return text === "" ? `Remove \`${written}\`` : `Change \`${written}\` to \`${text}\``;
}
