import type * as ts from "typescript";
import { analyze } from "./analyses.js";
import { compilationOf } from "./compilation.js";
import { reportedFindings, supersedes, type Wanted } from "./diagnostics.js";
import { withComments } from "./emit/declarations.js";
import { rewriteOf } from "./emit/rewrite.js";
import { toNodes } from "./emit/to-nodes.js";
import { isDeclarationPath } from "./syntax.js";
import { PACKAGE, type TypeScript } from "./typescript.js";

// For hosts that hold a program of TypeScript 5 or 6.

type GetDiagnostics = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

/** A file with nothing to compile comes back as the same object. */
export function createTransformer(ts: TypeScript, program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const original = program.getSourceFile(file.fileName);
    const plans = original && analyze(compilationOf(ts, program), original).plans;
    return plans?.size ? toNodes(ts, context, file, original!, rewriteOf(ts, original!, plans)) : file;
  };
}

/** Our diagnostics for a file, merged with those that TypeScript has for it so that one mistake gives one error. */
export function diagnose(
  ts: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  theirs: readonly ts.Diagnostic[] = [],
  wanted: Wanted = "errors",
): readonly ts.Diagnostic[] {
  const compilation = compilationOf(ts, program);
  // A build goes on to emit the file, and would have to look at it again for its plans.
  if (analyze(compilation, file, wanted === "errors").findings.length === 0) return theirs;
  return [
    // Ours are there already when two hosts are stacked, as an editor on a patched compiler is.
    ...theirs.filter(
      ({ code, start = 0, source }) => source !== PACKAGE && !supersedes(compilation, file, code, start),
    ),
    ...reportedFindings(compilation, file, wanted).map(({ code, severity, start, end, message }) => ({
      file,
      start,
      length: end - start,
      code,
      messageText: message,
      category: severity === "error" ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning,
      source: PACKAGE,
    })),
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

/** A writer that adds to each declaration file what its classes hide. */
function writingComments(ts: TypeScript, program: ts.Program, write: ts.WriteFileCallback): ts.WriteFileCallback {
  return (path, text, hasMark, onError, sources = [], data) => {
    const originals = isDeclarationPath(path)
      ? sources.flatMap(({ fileName }) => program.getSourceFile(fileName) ?? [])
      : [];
    const comments = originals.flatMap((file) => analyze(compilationOf(ts, program), file).comments);
    const commented =
      comments.length === 0
        ? text
        : withComments(ts, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), comments);
    // An incremental build hashes the text up to this position, to know whether its importers have to be built.
    const positions = data as { sourceMapUrlPos?: number } | undefined;
    if (positions?.sourceMapUrlPos !== undefined) positions.sourceMapUrlPos += commented.length - text.length;
    write(path, commented, hasMark, onError, sources, data);
  };
}

const attached = new WeakSet<ts.Program>();

/** Makes a program report our diagnostics and emit compiled code, whoever drives it. */
export function attach(ts: TypeScript, program: ts.Program): ts.Program {
  if (attached.has(program)) return program;
  attached.add(program);

  // Incremental builds ask through the second, and store its answers.
  const methods = program as unknown as Record<string, GetDiagnostics | undefined>;
  for (const name of ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"]) {
    const original = methods[name];
    if (original === undefined) continue;
    methods[name] = (file, ...rest) => {
      const theirs = original(file, ...rest);
      return file ? diagnose(ts, program, file, theirs) : diagnoseAll(ts, program, theirs);
    };
  }

  const emit = program.emit as (...args: unknown[]) => ts.EmitResult;
  program.emit = (file, write, cancellation, declarationsOnly, transformers, ...rest: unknown[]) => {
    const before = [createTransformer(ts, program), ...(transformers?.before ?? [])];
    const writer = writingComments(
      ts,
      program,
      write ?? (program as unknown as { writeFile: ts.WriteFileCallback }).writeFile,
    );
    return emit(file, writer, cancellation, declarationsOnly, { ...transformers, before }, ...rest);
  };
  return program;
}
