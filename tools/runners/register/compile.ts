// What `register` does on a miss. It is loaded only then.

import { dirname } from "node:path";
import { isModuleSyntax } from "../../../transformer/syntax.js";
import { valueExportsOf } from "../../engines/module-facts.js";
import { withInlineMap } from "../../engines/source-maps.js";
import { directoriesOf } from "../../project/config.js";
import { FileCompiler, type Format, type Unit } from "../../project/file-compiler.js";
import type { Project } from "../../project/project.js";
import { compilerPackage } from "../../system/compiler-package.js";
import { isSource } from "../../system/paths.js";
import type { Cache } from "./cache.js";
import { formatOf } from "./format.js";
import { ImportNeeds } from "./needs-import.js";

export interface Compiled {
  readonly code: string;
  readonly format: Format["module"];
  /** The source that the compiler takes each import for, and whether that is by the tsconfig's `paths`. */
  readonly imports: Readonly<Record<string, { readonly path: string; readonly isAlias: boolean }>>;
  /** If it has uses, the user's other files that its code depends on. */
  readonly inputs: readonly string[];
  /** The names of its exports, if it is written as an ES module and runs as CommonJS. */
  readonly exports: readonly string[] | undefined;
}

const compilers = new Map<Format["module"], FileCompiler>();
let needs: ImportNeeds | undefined;

function compilerOf(format: Format["module"]): FileCompiler {
  if (!compilers.has(format)) compilers.set(format, new FileCompiler({ module: format, keepsImportCalls: true }));
  return compilers.get(format)!;
}

function compilerFor(path: string, wantsOwnInstance: boolean): FileCompiler {
  // Bun takes TypeScript, in either format.
  if (process.versions.bun) return compilerOf("preserve");
  const needsImport = (): boolean => (needs ??= new ImportNeeds(compilerOf("commonjs"))).ofSource(path);
  return compilerOf(formatOf(path, wantsOwnInstance, needsImport));
}

/** Whether a pattern of the tsconfig's `paths` matches it. */
function isAlias(specifier: string, { config }: Project): boolean {
  return Object.keys(config.options.paths ?? {}).some((pattern) => {
    const [start, end] = pattern.split("*") as [string, string?];
    return end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
  });
}

function compileUnit(unit: Unit): Compiled {
  const { project, file } = unit.checked();
  const { module: format } = unit.format;
  const output = format === "preserve" ? unit.typeScript() : unit.javaScript();
  const { compilation } = project.program();
  const { ts, bindings } = compilation;
  const imports = [...bindings.modulesOf([file])[0]!].flatMap(([specifier, [target]]) =>
    target && isSource(target) ? [[specifier, { path: target, isAlias: isAlias(specifier, project) }] as const] : [],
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
    inputs: unit.hasUses ? unit.inputs() : [],
    exports: standsForModule ? valueExportsOf(compilation, file) : undefined,
  };
}

/** All that the output of any of the project's files can depend on. A new file in a directory may be a global one. */
function inputsOf(project: Project, path: string): string[] {
  const directories = [...directoriesOf(project.config), ...project.ownPaths().map(dirname)];
  return [
    ...project.program().paths(),
    ...project.dependencies.settings(),
    ...new Set(directories.map((directory) => `${directory}/`)),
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
  for (const { workspace } of compilers.values()) workspace.use(() => workspace.refresh());
  needs = undefined;
  return compilerFor(path, wantsOwnInstance).open(path, undefined, compileUnit)!;
}
