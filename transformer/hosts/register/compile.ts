// What `register` does on a miss. It is loaded only then.

import { dirname } from "node:path";
import { compilerPackage } from "../../project/compiler-package.js";
import { configPathsOf, directoriesOf } from "../../project/config.js";
import { FileCompiler, type Format } from "../../project/file-compiler.js";
import { isSource, nearest } from "../../project/paths.js";
import { withInlineMap } from "../../project/source-maps.js";
import type { Cache } from "./cache.js";

export interface Compiled {
  readonly code: string;
  readonly format: Format["module"];
  /** The source that the compiler takes each import for, through `paths` too. */
  readonly imports: Readonly<Record<string, string>>;
}

const compilers = new Map<Format["module"], FileCompiler>();

/** Under `"preserve"` the code stays TypeScript. */
export function compile(path: string, format: Format["module"], cache: Cache<Compiled>): Compiled {
  if (!compilers.has(format)) compilers.set(format, new FileCompiler({ module: format }));
  return compilers.get(format)!.open(path, undefined, (unit) => {
    const { project, file } = unit.checked();
    const output = format === "preserve" ? unit.typeScript() : unit.javaScript();
    const program = project.program();
    const modules = [...program.compilation.bindings.modulesOf([file])[0]!];
    const imports = modules.flatMap(([specifier, [target]]) =>
      target && isSource(target) ? [[specifier, target] as const] : [],
    );
    const compiled = {
      code: output.map === "" ? output.code : withInlineMap(output),
      format,
      imports: Object.fromEntries(imports),
    };
    cache.set(path, compiled, program, () => [
      ...program.paths(),
      ...configPathsOf(project.config),
      ...new Set(
        [...directoriesOf(project.config), ...project.ownPaths().map(dirname)].map((directory) => `${directory}/`),
      ),
      ...new Set(project.ownPaths().flatMap((own) => nearest("package.json", dirname(own)) ?? [])),
      `${compilerPackage(dirname(project.config.path ?? path)).directory}/package.json`,
    ]);
    return compiled;
  })!;
}
