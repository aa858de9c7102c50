import type * as ts from "typescript";
import { MISTAKES, type Mistake } from "../../../runtime/format/mistakes.js";
import { analyze, type Analysis } from "../../analyze.js";
import { diagnose } from "../../attach.js";
import { compilationOf } from "../../semantics/index.js";
import { PACKAGE, type TypeScript } from "../../typescript.js";
import { explainSpec } from "./explain.js";

/** The codes that can have a fix. Editors only ask for fixes to codes that the server lists. */
const FIXABLE = Object.values<Mistake>(MISTAKES).flatMap(({ code, fix }) => (fix === "none" ? [] : code));

function fixesAt(
  { findings }: Analysis,
  fileName: string,
  start: number,
  end: number,
  codes: readonly number[],
): ts.CodeFixAction[] {
  return findings.flatMap(({ fix, ...finding }) => {
    if (fix === undefined || !codes.includes(finding.code) || finding.start > end || finding.end < start) return [];
    const textChanges = fix.edits.map((edit) => ({
      span: { start: edit.start, length: edit.end - edit.start },
      newText: edit.text,
    }));
    return { fixName: PACKAGE, description: fix.title, changes: [{ fileName, textChanges }] };
  });
}

function hoverAt(ts: TypeScript, file: ts.SourceFile, { specs }: Analysis, position: number): ts.QuickInfo | undefined {
  const found = specs.find(({ range }) => range.start <= position && position < range.end);
  if (found === undefined) return undefined;
  const { start, end } = found.range;
  return {
    kind: ts.ScriptElementKind.string,
    kindModifiers: "",
    textSpan: { start, length: end - start },
    displayParts: [{ kind: "text", text: file.text.slice(start, end) }],
    documentation: [{ kind: "text", text: explainSpec(found.spec, found.counts) }],
  };
}

function create(ts: TypeScript, { languageService: service, project }: ts.server.PluginCreateInfo): ts.LanguageService {
  /** Undefined after a fault of ours, which must not take TypeScript's own answer down. */
  function guarded<Result>(
    fileName: string,
    ask: (program: ts.Program, file: ts.SourceFile) => Result,
  ): Result | undefined {
    try {
      const program = service.getProgram();
      const file = program?.getSourceFile(fileName);
      return file && ask(program!, file);
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      project.projectService.logger.info(`${PACKAGE}: ${(error as Error).stack}`);
      return undefined;
    }
  }

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const theirs = service.getSemanticDiagnostics(fileName);
      return guarded(fileName, (program, file) => [...diagnose(ts, program, file, theirs, "all")]) ?? theirs;
    },
    getSupportedCodeFixes: (fileName) => [...service.getSupportedCodeFixes(fileName), ...FIXABLE.map(String)],
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const ours = guarded(fileName, (program, file) =>
        fixesAt(analyze(compilationOf(ts, program), file, false), fileName, start, end, codes),
      );
      return [...(ours ?? []), ...service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest)];
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      // Theirs first: a hole inside a spec keeps its own hover.
      const theirs = service.getQuickInfoAtPosition(fileName, position, ...rest);
      return (
        theirs ??
        guarded(fileName, (program, file) =>
          hoverAt(ts, file, analyze(compilationOf(ts, program), file, false), position),
        )
      );
    },
  };
}

/** VS Code reads the list of fixable codes once, without naming a file, which no language service is asked about. */
function announceFixes(ts: TypeScript): void {
  const { codefix } = ts as { codefix?: { registerCodeFix?(registration: object): void } };
  if (!announced.has(ts)) codefix?.registerCodeFix?.({ errorCodes: FIXABLE, getCodeActions: () => undefined });
  announced.add(ts);
}

const announced = new WeakSet<TypeScript>();

/** A language-service plugin: diagnostics, quick fixes and hovers. */
function init({ typescript }: { typescript: unknown }): { create(info: never): unknown } {
  const ts = typescript as TypeScript;
  announceFixes(ts);
  return { create: (info) => create(ts, info) };
}

export = init;
