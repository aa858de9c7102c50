import { statSync } from "node:fs";
import { isComponentPath } from "../project/components.js";
import { FileCompiler } from "../project/file-compiler.js";
import { SetupError } from "../system/setup-error.js";
import { printReports } from "./print.js";

/** Prints the file as modern JavaScript, so that what derive-fmt wrote is not lost among the compiler's helpers. */
export function expand(name: string, tsconfig: string | undefined): number {
  if (!statSync(name, { throwIfNoEntry: false })?.isFile())
    throw new SetupError(`${name} is not a file; check the path`);
  const isComponent = isComponentPath(name);
  const status =
    isComponent || /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/.test(name)
      ? new FileCompiler({ module: "preserve", tsconfig }).open(name, undefined, (unit) => {
          process.stdout.write((isComponent ? unit.typeScript() : unit.javaScript()).code);
          return printReports(unit.errors(), process.stderr) > 0 ? 1 : 0;
        })
      : undefined;
  if (status === undefined) throw new SetupError(`${name} compiles to nothing; name a source file`);
  return status;
}
