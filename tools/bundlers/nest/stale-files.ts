import type * as ts from "typescript";
import { digestOf } from "../../../transformer/incremental.js";
import type { TypeScript } from "../../../transformer/typescript.js";

const emittedDigests = new Map<string, string>();

/** Nest hands the program over too late to mark its versions. So once the builder emits anything, so is each file whose digest may be new. */
export function emitStaleFiles(ts: TypeScript, program: ts.Program): void {
  const { emit } = program;
  let stale: ts.SourceFile[] | undefined;
  program.emit = (file, ...rest) => {
    const [, , declarationsOnly] = rest;
    if (file === undefined || declarationsOnly) return emit(file, ...rest);
    stale ??= program.getSourceFiles().filter((other) => {
      const [earlier, digest] = [emittedDigests.get(other.fileName), digestOf(ts, program, other)];
      emittedDigests.set(other.fileName, digest);
      return digest !== "" && digest !== earlier && other !== file;
    });
    for (const other of stale.splice(0)) emit(other, undefined, undefined, undefined, rest[3]);
    return emit(file, ...rest);
  };
}
