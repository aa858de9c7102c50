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
export function importing(context: Context, ...apis: string[]): { names: string[]; edits: Edit[] } {
  const { ts, file } = context;
  const imports = file.statements.filter(ts.isImportDeclaration);
  const specifiers = imports.flatMap(({ moduleSpecifier, importClause }) => {
    const named =
      isPackage(moduleSpecifier) && importClause && !isTypeOnly(ts, importClause)
        ? importClause.namedBindings
        : undefined;
    return named && ts.isNamedImports(named) ? named.elements.filter((element) => !isTypeOnly(ts, element)) : [];
  });

  const { declarations, mentions } = namesIn(ts, file);
  const missing: string[] = [];
  const names = apis.map((api) => {
    // A second declaration of the name may hide the import where the fix stands.
    const imported = specifiers.find(
      ({ propertyName, name }) => (propertyName ?? name).text === api && declarations.get(name.text)!.length === 1,
    );
    if (imported) return imported.name.text;
    const alias = api === "fmt" ? "fmtTag" : `fmt${api}`;
    let name = mentions.has(api) ? alias : api;
    for (let count = 2; mentions.has(name); count++) name = `${alias}${count}`;
    missing.push(name === api ? api : `${api} as ${name}`);
    return name;
  });
  if (missing.length === 0) return { names, edits: [] };
  if (specifiers.length > 0) return { names, edits: [insert(specifiers.at(-1)!.end, `, ${missing.join(", ")}`)] };
  return { names, edits: [newImport(context, missing)] };
}

/** After the imports on top of the file, and written as the last of them is. */
function newImport({ ts, file }: Context, names: readonly string[]): Edit {
  const { statements, text } = file;
  const isOnTop = (statement: ts.Statement): boolean => ts.isImportDeclaration(statement) || isDirective(ts, statement);
  const anchor = statements[statements.findIndex((statement) => !isOnTop(statement)) - 1];
  const quote = anchor?.getText().includes(`'`) ? `'` : `"`;
  const end = anchor === undefined || text[anchor.end - 1] === ";" ? ";" : "";
  const statement = `import { ${names.join(", ")} } from ${quote}${PACKAGE}${quote}${end}`;
  const newline = newlineOf(file);
  if (anchor === undefined) return insert(startWithDocs(statements[0]!), statement + newline + newline);
  // A comment at the end of its line stays with it.
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(anchor.end))?.[0] ?? "";
  return insert(anchor.end + comment.length, newline + statement);
}
