import type * as ts from "typescript";
import type { Edit, Problem, Range } from "../../runtime/format/format-error.js";
import { MISTAKES, type Mistake, type MistakeName } from "../../runtime/format/mistakes.js";
import type { Argument, Placeholder } from "../../runtime/format/template.js";
import type { Compilation } from "../compilation.js";
import type { StaticType } from "../semantics/static-type.js";
import { isGenerated } from "./generated.js";

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Whether it has one meaning, so that a tool may apply it unasked. */
  readonly isCertain?: boolean;
}

/** A kind of finding that a lint tells apart from its others, and that `check` counts. */
export interface Category {
  readonly isLikely: boolean;
  /** What is said of them after their count. */
  readonly words: string;
}

/** One mistake in a file. */
export interface Finding extends Range {
  readonly name: MistakeName;
  readonly code: number;
  readonly severity: Mistake["severity"];
  readonly message: string;
  readonly fix?: Fix | undefined;
  /** Offered after `fix`. */
  readonly otherFix?: Fix | undefined;
  readonly category?: Category;
  /** Where TypeScript reports the same mistake in its own, vaguer words. */
  readonly replaces?: Range | undefined;
}

/** A spec in the source, for the editor to colour and explain. */
export interface WrittenSpec extends Pick<Placeholder, "spec" | "counts" | "range" | "ranges"> {
  readonly place: "tag" | "format" | "field";
  readonly argument?: Argument;
  /** Those of its value. Undefined where a mistake leaves open which value that is. */
  readonly types?: () => readonly StaticType[];
}

/** What every check of one file needs, and where it reports. */
export interface Context extends Compilation {
  readonly file: ts.SourceFile;
  /** Set while a `@display` is read, whose file `file` then is: the file in which its text is printed. */
  readonly printedIn?: ts.SourceFile;
  /** False under `transpileModule`, where a type that was not loaded would look like a mistake. */
  readonly hasTypes: boolean;
  /** False for a tool that emits nothing, which spares the search of types for their shapes. */
  readonly wantsPlans: boolean;
  readonly findings: Finding[];
  /** What a lint has found, and is set not to report. */
  readonly passedOver: Finding[];
  /** By where each starts. */
  readonly specs: Map<number, WrittenSpec>;
}

export function createContext(compilation: Compilation, file: ts.SourceFile, wantsPlans: boolean): Context {
  const hasTypes = !compilation.compilerOptions.noResolve;
  return { ...compilation, file, hasTypes, wantsPlans, findings: [], passedOver: [], specs: new Map() };
}

export function noteSpec(context: Context, written: WrittenSpec): void {
  context.specs.set(written.range.start, written);
}

export function isError({ severity }: Finding): boolean {
  return severity === "error";
}

export function findingOf(
  context: Context,
  name: MistakeName,
  { start, end }: Range,
  message: string,
  more: Pick<Finding, "fix" | "otherFix" | "replaces" | "category"> = {},
): Finding {
  const { code, severity, fix: certainty } = MISTAKES[name];
  const [fix, otherFix] = [more.fix, more.otherFix].map(
    (given) =>
      given && {
        title: given.title,
        edits: given.edits,
        // A fix of a certain kind may still say that this once it is not, which can take long to find out.
        get isCertain() {
          return certainty === "certain" && !isGenerated(context.file) && given.isCertain !== false;
        },
      },
  );
  return { ...more, name, code, severity, start, end, message, fix, otherFix };
}

export function report(...given: Parameters<typeof findingOf>): void {
  given[0].findings.push(findingOf(...given));
}

/** For a check that is run on code which has to go on compiling. */
export function asWarnings(context: Context, check: (context: Context) => unknown): void {
  const findings: Finding[] = [];
  check({ ...context, findings });
  context.findings.push(...findings.map((finding) => ({ ...finding, severity: "warning" as const })));
}

/** Reports what one of the runtime's parsers found. */
export function reportProblem(context: Context, problem: Problem): void {
  const { name, message, edits } = problem;
  const title = edits.length > 1 ? "Rewrite the placeholders" : edits[0] && titleOf(context, edits[0]);
  report(context, name, problem, message, { fix: title ? { title, edits } : undefined });
}

function titleOf({ file }: Context, { start, end, text }: Edit): string {
  const written = file.text.slice(start, end);
  if (written === "") return `Add \`${text}\``;
  return text === "" ? `Remove \`${written}\`` : `Change \`${written}\` to \`${text}\``;
}
