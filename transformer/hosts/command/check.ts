import { diagnoseAll } from "../../diagnostics.js";
import { loadCompiler } from "../project/compiler.js";
import { Workspace } from "../project/workspace.js";
import { Task } from "./task.js";

/** Only derive-fmt's diagnostics: the rest are for the project's own `tsc`, whichever version that is. */
export function check(configPath: string): Task {
  return new Task(new Workspace(), configPath, (project) => {
    const program = project.program();
    // In a file that does not parse, nothing else that is said can be trusted.
    const syntaxErrors = program.getSyntacticDiagnostics();
    return syntaxErrors.length > 0 ? syntaxErrors : diagnoseAll(loadCompiler().ts, program);
  });
}
