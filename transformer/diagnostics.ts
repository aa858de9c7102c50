import type * as ts from "typescript";
import { analyze } from "./analyze.js";
import type { Finding } from "./check/context.js";
import { PACKAGE, type TypeScript } from "./typescript.js";

const UNUSED_EXPECT_ERROR = 2578;
/** TypeScript's ways of saying that the arguments of a call or a decorator do not fit. */
const ARGUMENT_ERRORS = new Set([
  1206, 1238, 1239, 1240, 1241, 1270, 1271, 1329, 2322, 2345, 2353, 2554, 2555, 2559, 2561, 2769, 2820,
]);

/** What the parser records of `@ts-` comments. */
interface Directives {
  readonly commentDirectives?: readonly { readonly range: ts.TextRange }[];
  readonly checkJsDirective?: { readonly enabled: boolean };
}

function isChecked(program: ts.Program, file: ts.SourceFile & Directives): boolean {
  const isJavaScript = /\.[cm]?jsx?$/.test(file.fileName);
  return file.checkJsDirective?.enabled ?? (!isJavaScript || program.getCompilerOptions().checkJs === true);
}

/** The line of the `@ts-ignore` or `@ts-expect-error` that covers a position, by TypeScript's own rule. */
function silencingLine(file: ts.SourceFile & Directives, position: number): number | undefined {
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const lines = new Set(file.commentDirectives?.map(({ range }) => lineOf(range.end)));
  const starts = file.getLineStarts();
  for (let line = lineOf(position) - 1; line >= 0 && lines.size > 0; line--) {
    if (lines.has(line)) return line;
    if (!/^\s*(\/\/|$)/.test(file.text.slice(starts[line], starts[line + 1]))) break;
  }
  return undefined;
}

function toDiagnostic(ts: TypeScript, file: ts.SourceFile, { code, start, end, message }: Finding): ts.Diagnostic {
  return {
    file,
    start,
    length: end - start,
    code,
    messageText: message,
    category: ts.DiagnosticCategory.Error,
    source: PACKAGE,
  };
}

/** Our diagnostics for a file, merged with those that TypeScript has for it so that one mistake gives one error. */
export function diagnose(
  ts: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  theirs: readonly ts.Diagnostic[] = [],
): readonly ts.Diagnostic[] {
  const findings = isChecked(program, file) ? analyze(ts, program, file).findings : [];
  if (findings.length === 0) return theirs;
  const silencers = findings.map(({ start }) => silencingLine(file, start));
  const isSuperseded = ({ code, source, start = 0 }: ts.Diagnostic): boolean => {
    // Ours are there already when two hosts are stacked, as an editor on a patched compiler is.
    if (source === PACKAGE) return true;
    if (code === UNUSED_EXPECT_ERROR) return silencers.includes(file.getLineAndCharacterOfPosition(start).line);
    return (
      ARGUMENT_ERRORS.has(code) &&
      findings.some(({ replaces }) => replaces && start >= replaces.start && start < replaces.end)
    );
  };
  const ours = findings.filter((_, index) => silencers[index] === undefined);
  return [
    ...theirs.filter((diagnostic) => !isSuperseded(diagnostic)),
    ...ours.map((finding) => toDiagnostic(ts, file, finding)),
  ];
}

/** The same for a whole program. */
export function diagnoseAll(
  ts: TypeScript,
  program: ts.Program,
  theirs: readonly ts.Diagnostic[] = [],
): readonly ts.Diagnostic[] {
  const byFile = new Map<ts.SourceFile | undefined, ts.Diagnostic[]>();
  for (const diagnostic of theirs) {
    if (!byFile.has(diagnostic.file)) byFile.set(diagnostic.file, []);
    byFile.get(diagnostic.file)!.push(diagnostic);
  }
  const inFiles = program.getSourceFiles().flatMap((file) => diagnose(ts, program, file, byFile.get(file)));
  return [...(byFile.get(undefined) ?? []), ...inFiles];
}
