import { relative } from "node:path";
import type * as ts from "typescript";
import { attach } from "../../attach.js";
import { loadCompiler } from "../project/compiler.js";
import { Workspace } from "../project/workspace.js";
import { SetupError } from "../setup-error.js";
import { Task } from "./task.js";

function optionsForBuild(options: ts.CompilerOptions): ts.CompilerOptions {
  if (options.noEmit && options.outDir === undefined) {
    const path = relative("", options.configFilePath as string);
    throw new SetupError(`${path} sets "noEmit" and no "outDir"; set "outDir" to build, or run \`derive-fmt check\``);
  }
  return {
    noEmit: false,
    sourceMap: options.sourceMap ?? !options.inlineSourceMap,
    declaration: options.declaration ?? true,
  };
}

/** As `tspc -b`, on ts-morph's compiler. */
export function build(configPath: string): Task {
  const { ts } = loadCompiler();
  return new Task(new Workspace(optionsForBuild), configPath, (project) => {
    const program = attach(ts, project.program());
    return [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  });
}
