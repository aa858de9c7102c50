import type * as ts from "typescript";
import { replace, type Edit } from "../../runtime/spec/format-error.js";
import { emptyRangeAt } from "../syntax.js";
import { PACKAGE } from "../typescript.js";
import type { Context, Fix } from "./context.js";

/** The edits that put `@derive(Debug)` on a class, and import what is not imported yet. */
export function addDerive({ ts, file }: Context, node: ts.ClassLikeDeclaration): Fix {
  const newline = file.text.includes("\r\n") ? "\r\n" : "\n";
  const imports = file.statements.filter(ts.isImportDeclaration);
  const specifiers = imports.flatMap(({ moduleSpecifier, importClause }) => {
    const isOurs = (moduleSpecifier as ts.StringLiteral).text === PACKAGE && !importClause?.isTypeOnly;
    const named = isOurs ? importClause?.namedBindings : undefined;
    return named && ts.isNamedImports(named) ? named.elements.filter(({ isTypeOnly }) => !isTypeOnly) : [];
  });

  const missing: string[] = [];
  const localName = (api: string): string => {
    const imported = specifiers.find(({ propertyName, name }) => (propertyName ?? name).text === api);
    if (imported) return imported.name.text;
    const isTaken = (file as { locals?: ReadonlyMap<string, unknown> }).locals?.has(api);
    missing.push(isTaken ? `${api} as fmt${api}` : api);
    return isTaken ? `fmt${api}` : api;
  };
  const trait = localName("Debug");
  const decorator = `@${localName("derive")}(${trait})`;

  const insert = (position: number, text: string): Edit => replace(emptyRangeAt(position), text);
  const start = node.getStart();
  const before = file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start);
  const edits = [insert(start, decorator + (before.trim() === "" ? newline + before : " "))];

  const statement = `import { ${missing.join(", ")} } from "${PACKAGE}";`;
  const isDirective = (line: ts.Statement): boolean =>
    ts.isExpressionStatement(line) && ts.isStringLiteral(line.expression);
  const anchor = imports.at(-1) ?? file.statements[file.statements.findIndex((line) => !isDirective(line)) - 1];
  if (missing.length > 0) {
    if (specifiers.length > 0) edits.unshift(insert(specifiers.at(-1)!.end, `, ${missing.join(", ")}`));
    else if (anchor) edits.unshift(insert(anchor.end, newline + statement));
    else edits.unshift(insert(file.statements[0]!.getStart(file, true), statement + newline + newline));
  }
  return { title: "Add `@derive(Debug)`", edits };
}
