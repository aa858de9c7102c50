import type * as ts from "typescript";
import type { Range } from "../../runtime/format/format-error.js";
import { MISTAKES, type Mistake } from "../../runtime/format/mistakes.js";
import { diagnose } from "../../transformer/attach.js";
import type { Fix } from "../../transformer/check/context.js";
import { compilationOf } from "../../transformer/compilation.js";
import { reportedFindings } from "../../transformer/diagnostics.js";
import { PACKAGE, type TypeScript } from "../../transformer/typescript.js";
import { fixesOf } from "../answers/fix-all.js";
import { Answers, type Hover } from "../answers/index.js";

/** From our entry in the tsconfig, or from the VS Code extension. */
interface PluginConfig {
  /** For where the language server runs too, and says all that the plugin would. */
  readonly quiet?: boolean;
}

/** The codes that can have a fix. Editors only ask for fixes to codes that the server lists. */
const FIXABLE = Object.values<Mistake>(MISTAKES).flatMap(({ code, fix }) => (fix === "none" ? [] : code));

function toSpan({ start, end }: Range): ts.TextSpan {
  return { start, length: end - start };
}

function toFix(fileName: string, { title, edits }: Fix): ts.CodeFixAction {
  const textChanges = edits.map((edit) => ({ span: toSpan(edit), newText: edit.text }));
  return { fixName: PACKAGE, description: title, changes: [{ fileName, textChanges }] };
}

function toQuickInfo(ts: TypeScript, file: ts.SourceFile, hover: Hover): ts.QuickInfo {
  return {
    kind: ts.ScriptElementKind.string,
    kindModifiers: "",
    textSpan: toSpan(hover),
    displayParts: [{ kind: "text", text: hover.sample ?? file.text.slice(hover.start, hover.end) }],
    documentation: [{ kind: "text", text: hover.sentence }],
  };
}

function create(ts: TypeScript, info: ts.server.PluginCreateInfo, isQuiet: () => boolean): ts.LanguageService {
  const { languageService: service, project } = info;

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

  function ask<Result>(
    fileName: string,
    question: (answers: Answers, file: ts.SourceFile) => Result,
  ): Result | undefined {
    if (isQuiet()) return undefined;
    return guarded(fileName, (program, file) => {
      const compilation = compilationOf(ts, program);
      return question(new Answers(compilation, file, () => reportedFindings(compilation, file, "all")), file);
    });
  }

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const theirs = service.getSemanticDiagnostics(fileName);
      // Even when quiet, it takes out TypeScript's vaguer errors for the same mistakes.
      const all = guarded(fileName, (program, file) => diagnose(ts, program, file, theirs, "all")) ?? theirs;
      return all.filter(({ source }) => source !== PACKAGE || !isQuiet());
    },
    getSupportedCodeFixes: (fileName) => [...service.getSupportedCodeFixes(fileName), ...FIXABLE.map(String)],
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const fixable = ask(fileName, (answers) => answers.fixableAt({ start, end })) ?? [];
      const ours = fixable
        .filter(({ code }) => codes.includes(code))
        .flatMap(fixesOf)
        .map((fix) => toFix(fileName, fix));
      return [...ours, ...service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest)];
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const ours = ask(fileName, (answers, file) => {
        const hover = answers.hoverAt(position);
        return hover && toQuickInfo(ts, file, hover);
      });
      return ours ?? service.getQuickInfoAtPosition(fileName, position, ...rest);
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
function init({ typescript }: { typescript: unknown }): {
  create(info: never): unknown;
  onConfigurationChanged(config: PluginConfig): void;
} {
  const ts = typescript as TypeScript;
  announceFixes(ts);
  // tsserver calls this function once for each project.
  let created: ts.server.PluginCreateInfo | undefined;
  let changed: PluginConfig | undefined;
  const isQuiet = (): boolean => (changed ?? (created!.config as PluginConfig)).quiet === true;
  return {
    create: (info) => create(ts, (created = info), isQuiet),
    onConfigurationChanged(config) {
      changed = config;
      created?.project.refreshDiagnostics();
    },
  };
}

export = init;
