// For the tools that take one file at a time: bundlers, Jest and `expand`.

import type * as ts from "typescript";
import { createTransformer } from "../../emit/transform.js";
import { loadCompiler } from "./compiler.js";

export interface Output {
  readonly code: string;
  readonly map: string;
}

/** Options under which any file can be emitted alone, into memory, with its meaning unchanged by the new target. */
export function singleFileOptions(
  options: ts.CompilerOptions,
  module: "Preserve" | "CommonJS" | "ESNext",
): ts.CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget } = loadCompiler().ts;
  const unset = ["outDir", "outFile", "rootDir", "declarationDir", "mapRoot", "sourceRoot", "tsBuildInfoFile"];
  const off = [
    "noEmit",
    "noEmitOnError",
    "emitDeclarationOnly",
    "declaration",
    "declarationMap",
    "composite",
    "incremental",
    "inlineSourceMap",
    "emitBOM",
    "rewriteRelativeImportExtensions",
  ];
  return {
    ...Object.fromEntries([
      ...unset.map((name) => [name, undefined] as const),
      ...off.map((name) => [name, false] as const),
    ]),
    module: ModuleKind[module],
    moduleResolution: ModuleResolutionKind.Bundler,
    // The newest target at which TypeScript still lowers standard decorators, which some bundlers do not.
    target: ScriptTarget.ES2022,
    useDefineForClassFields:
      options.useDefineForClassFields ?? (options.target ?? ScriptTarget.ES2022) >= ScriptTarget.ES2022,
    lib: options.lib ?? ["lib.esnext.full.d.ts"],
    // Another tool may compile the files that import this one's `const enum`.
    preserveConstEnums: true,
    sourceMap: true,
    inlineSources: true,
    suppressOutputPathCheck: true,
  };
}

export function emitSingleFile(
  program: ts.Program,
  file: ts.SourceFile,
  after: ts.TransformerFactory<ts.SourceFile>[] = [],
): Output {
  const { ts } = loadCompiler();
  let code: string | undefined;
  let map = "";
  const write = (path: string, text: string): void => {
    if (path.endsWith(".map")) map = JSON.stringify({ ...(JSON.parse(text) as object), sources: [file.fileName] });
    else code = text.replace(/\/\/# sourceMappingURL=.*\s*$/, "");
  };
  program.emit(file, write, undefined, false, { before: [createTransformer(ts, program)], after });
  if (code === undefined) throw new Error(`${file.fileName} compiles to no JavaScript`);
  return { code, map };
}

export function withInlineMap({ code, map }: Output): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}
