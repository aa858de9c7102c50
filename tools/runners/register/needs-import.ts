// In a package without a `type`, a file runs as CommonJS where it can. It cannot if it imports what `require` cannot load:
// a package that only exports for `import`, or an ES module with a top-level `await` anywhere below it.

import { createRequire, isBuiltin } from "node:module";
import { isAbsolute } from "node:path";
import type * as ts from "typescript";
import { isTypeOnly } from "../../../transformer/syntax.js";
import type { TypeScript } from "../../../transformer/typescript.js";
import type { Engine } from "../../engines/engine.js";
import type { FileCompiler, Unit } from "../../project/file-compiler.js";
import { isSource } from "../../system/paths.js";
import { readText } from "../../system/text-file.js";
import { awaits, declaredType } from "./format.js";

function staticImportsOf(ts: TypeScript, file: ts.SourceFile): string[] {
  return file.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
    const specifier = statement.moduleSpecifier as ts.StringLiteral | undefined;
    return specifier === undefined || (clause && isTypeOnly(ts, clause)) ? [] : specifier.text;
  });
}

export class ImportNeeds {
  /** False too for a file that is being looked at, which ends a circle. */
  private readonly known = new Map<string, boolean>();

  /** The compiler is the one for CommonJS. */
  constructor(private readonly compiler: FileCompiler) {}

  /** For one of the user's sources. */
  ofSource(path: string): boolean {
    return this.once(path, () => this.compiler.open(path, undefined, (unit) => this.ofUnit(unit)) === true);
  }

  private ofUnit(unit: Unit): boolean {
    const { project, file } = unit;
    const { ts, bindings } = project.program().compilation;
    const targets = bindings.modulesOf([file])[0]!;
    const needy = staticImportsOf(ts, file).filter((specifier) => {
      const [target] = targets.get(specifier) ?? [];
      if (target && isSource(target)) return this.ofSource(target);
      return this.ofSpecifier(project.engine, specifier, file.fileName);
    });
    // An import that only brings types is dropped, whether or not it says so.
    const code = needy.length > 0 ? unit.javaScript().code : "";
    return awaits(ts, file) || needy.some((name) => [`"${name}"`, `'${name}'`].some((quoted) => code.includes(quoted)));
  }

  private ofSpecifier(engine: Engine, specifier: string, importer: string): boolean {
    if (isBuiltin(specifier)) return false;
    let path;
    try {
      path = createRequire(importer).resolve(specifier);
    } catch (error) {
      const { code } = error as { code?: string };
      return code === "ERR_PACKAGE_PATH_NOT_EXPORTED" || code === "ERR_PACKAGE_IMPORT_NOT_DEFINED";
    }
    const isModule = isAbsolute(path) && /\.m?js$/.test(path) && declaredType(path) === "module";
    return isModule && this.once(path, () => this.ofModule(engine, path));
  }

  private ofModule(engine: Engine, path: string): boolean {
    const file = engine.parse([{ path, text: readText(path) ?? "" }])[0]!;
    if (file.text.includes("await") && awaits(engine.ts, file)) return true;
    return staticImportsOf(engine.ts, file).some((specifier) => this.ofSpecifier(engine, specifier, path));
  }

  private once(path: string, look: () => boolean): boolean {
    if (!this.known.has(path)) this.known.set(path, false).set(path, look());
    return this.known.get(path)!;
  }
}
