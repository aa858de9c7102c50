import type * as ts from "typescript";
import { replace, type Edit } from "../../runtime/format/format-error.js";
import { startWithDocs } from "../semantics/mark-comments.js";
import { namesIn } from "../semantics/names.js";
import { emptyRangeAt, isDirective, isPackage, isTypeOnly } from "../syntax.js";
import { PACKAGE } from "../typescript.js";
import type { Context } from "./context.js";

export function insert(position: number, text: string): Edit {
  return replace(emptyRangeAt(position), text);
}

export function newlineOf(file: ts.SourceFile): string {
  return file.text.includes("\r\n") ? "\r\n" : "\n";
}

/** What the file calls these exports, and the edit that imports those that it lacks. */
export function importing({ ts, file }: Context, ...apis: string[]): { names: string[]; edits: Edit[] } {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const specifiers = imports.flatMap(({ moduleSpecifier, importClause }) => {
    const named =
      isPackage(moduleSpecifier) && importClause && !isTypeOnly(ts, importClause)
        ? importClause.namedBindings
        : undefined;
    return named && ts.isNamedImports(named) ? named.elements.filter((element) => !isTypeOnly(ts, element)) : [];
  });

  const missing: string[] = [];
  const names = apis.map((api) => {
    const imported = specifiers.find(({ propertyName, name }) => (propertyName ?? name).text === api);
    if (imported) return imported.name.text;
    const isTaken = namesIn(ts, file).mentions.has(api);
    missing.push(isTaken ? `${api} as fmt${api}` : api);
    return isTaken ? `fmt${api}` : api;
  });
  if (missing.length === 0) return { names, edits: [] };
  if (specifiers.length > 0) return { names, edits: [insert(specifiers.at(-1)!.end, `, ${missing.join(", ")}`)] };

  const newline = newlineOf(file);
  const statement = `import { ${missing.join(", ")} } from "${PACKAGE}";`;
  const anchor = imports.at(-1) ?? file.statements[file.statements.findIndex((line) => !isDirective(ts, line)) - 1];
  const start = startWithDocs(file.statements[0]!);
  return {
    names,
    edits: [anchor ? insert(anchor.end, newline + statement) : insert(start, statement + newline + newline)],
  };
}
