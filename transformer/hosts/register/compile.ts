// What `register` does on a miss. It is loaded only then.

import { dirname } from "node:path";
import { compilerPackage } from "../../project/compiler-package.js";
import { configPathsOf, directoriesOf } from "../../project/config.js";
import { FileCompiler, type Format, type Unit } from "../../project/file-compiler.js";
import { isSource, manifestsOf } from "../../project/paths.js";
import type { Project } from "../../project/project.js";
import { withInlineMap } from "../../project/source-maps.js";
import { isModuleSyntax } from "../../syntax.js";
import type { Cache } from "./cache.js";
import { formatOf } from "./format.js";

export interface Compiled {
  readonly code: string;
  readonly format: Format["module"];
  /** The source that the compiler takes each import for, through `paths` too. */
  readonly imports: Readonly<Record<string, string>>;
  /** The names of its exports, if it is written as an ES module and runs as CommonJS. */
  readonly exports: readonly string[] | undefined;
}

const compilers = new Map<Format["module"], FileCompiler>();

function compilerFor(path: string, wantsOwnInstance: boolean): FileCompiler {
  // Bun takes TypeScript, in either format.
  const format = process.versions.bun ? "preserve" : formatOf(path, wantsOwnInstance);
  if (!compilers.has(format)) compilers.set(format, new FileCompiler({ module: format, keepsImportCalls: true }));
  return compilers.get(format)!;
}

function compileUnit(unit: Unit): Compiled {
  const { project, file } = unit.checked();
  const { module: format } = unit.format;
  const output = format === "preserve" ? unit.typeScript() : unit.javaScript();
  const { ts, bindings } = project.program().compilation;
  const imports = [...bindings.modulesOf([file])[0]!].flatMap(([specifier, [target]]) =>
    target && isSource(target) ? [[specifier, target] as const] : [],
  );
  const standsForModule =
    format === "commonjs" &&
    !file.fileName.endsWith(".cts") &&
    file.statements.some((statement) => isModuleSyntax(ts, statement)) &&
    !file.statements.some((statement) => ts.isExportAssignment(statement) && statement.isExportEquals);
  return {
    code: output.map === "" ? output.code : withInlineMap(output),
    format,
    imports: Object.fromEntries(imports),
    exports: standsForModule ? bindings.valueExportsOf(file) : undefined,
  };
}

/** All that a file's output can depend on. */
function inputsOf(project: Project, path: string): string[] {
  const directories = [...directoriesOf(project.config), ...project.ownPaths().map(dirname)];
  return [
    ...project.program().paths(),
    ...configPathsOf(project.config),
    ...new Set(directories.map((directory) => `${directory}/`)),
    ...manifestsOf(project.ownPaths()),
    `${compilerPackage(dirname(project.config.path ?? path)).directory}/package.json`,
  ];
}

export function compile(path: string, cache: Cache<Compiled>): Compiled {
  return compilerFor(path, false).open(path, undefined, (unit) => {
    const compiled = compileUnit(unit);
    cache.set(path, compiled, unit.project.program(), () => inputsOf(unit.project, path));
    return compiled;
  })!;
}

/** From the project as it is on disk now, and not as it was when the program started. */
export function compileAnew(path: string, wantsOwnInstance: boolean): Compiled {
  const compiler = compilerFor(path, wantsOwnInstance);
  compiler.workspace.use(() => compiler.workspace.refresh());
  return compiler.open(path, undefined, compileUnit)!;
}
