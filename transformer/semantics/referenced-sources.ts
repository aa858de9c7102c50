// `tsc` takes a referenced project's types from its declarations, which leave out the types of private fields, and
// where a copied property came from. The editor and our other hosts read that project's sources. So that all give one
// answer, our questions go to a second program that reads the sources too, and shares every other syntax tree.

import type * as ts from "typescript";
import { isCodePath, specifiersOf } from "../syntax.js";
import { PACKAGE, type TypeScript } from "../typescript.js";

/** Before 5.3, a program kept how imports resolve in the trees themselves, and so could not share them. */
function canShareTrees(program: ts.Program): boolean {
  return "getResolvedModule" in program;
}

function passesOverSources(program: ts.Program): boolean {
  if (program.getCompilerOptions().disableSourceOfProjectReferenceRedirect) return false;
  const references = program.getResolvedProjectReferences() ?? [];
  const paths = references.flatMap((reference) => reference?.commandLine.fileNames ?? []);
  const source = paths.find(isCodePath);
  const asked = program as unknown as { isSourceOfProjectReferenceRedirect(path: string): boolean };
  return source !== undefined && !asked.isSourceOfProjectReferenceRedirect(source);
}

function importsPackage(program: ts.Program): boolean {
  return program.getSourceFiles().some((file) => specifiersOf(file).some(({ text }) => text === PACKAGE));
}

export function withReferencedSources(ts: TypeScript, program: ts.Program): ts.Program {
  if (!canShareTrees(program) || !passesOverSources(program) || !importsPackage(program)) return program;
  // With its plugins, a patched compiler would hand the new program to us in turn.
  const options = { ...program.getCompilerOptions(), plugins: undefined };
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(path, ...rest) {
      // Under a referenced source's path, the first program has its declarations.
      const shared = program.getSourceFile(path);
      return shared?.fileName === path ? shared : disk.getSourceFile(path, ...rest);
    },
  };
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    options,
    projectReferences: program.getProjectReferences()!,
    host: Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true }),
  });
}
