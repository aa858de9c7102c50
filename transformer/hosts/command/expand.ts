import { statSync } from "node:fs";
import { diagnose } from "../../diagnostics.js";
import { loadCompiler } from "../project/compiler.js";
import { normalize } from "../project/config.js";
import { emitSingleFile, singleFileOptions } from "../project/single-file.js";
import { Workspace } from "../project/workspace.js";
import { SetupError } from "../setup-error.js";
import { printDiagnostics } from "./task.js";

/** Prints the file as modern JavaScript, so that what derive-fmt wrote is not lost among the compiler's helpers. */
export function expand(name: string, configPath: string | undefined): number {
  if (!statSync(name, { throwIfNoEntry: false })?.isFile())
    throw new SetupError(`${name} is not a file; check the path`);
  if (!/(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/.test(name))
    throw new SetupError(`${name} compiles to nothing; name a source file`);
  const { ts } = loadCompiler();
  const workspace = new Workspace((options) => ({
    ...singleFileOptions(options, "Preserve"),
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
  }));
  const project = workspace.projectOf(normalize(name), configPath);
  const file = project.sourceFile(normalize(name));
  const program = project.program();
  const errors = diagnose(ts, program, file, program.getSyntacticDiagnostics(file));
  process.stdout.write(emitSingleFile(program, file).code);
  printDiagnostics(errors, process.stderr);
  return errors.length > 0 ? 1 : 0;
}
