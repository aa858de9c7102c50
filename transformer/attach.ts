import type * as ts from "typescript";
import { diagnose, diagnoseAll } from "./diagnostics.js";
import { createTransformer } from "./emit/transform.js";
import type { TypeScript } from "./typescript.js";

type GetDiagnostics = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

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
    return emit(file, write, cancellation, declarationsOnly, { ...transformers, before }, ...rest);
  };
  return program;
}
