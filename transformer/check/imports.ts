import type * as ts from "typescript";
import { replace, type Edit } from "../../runtime/format/format-error.js";
import { commentsIn } from "../marks/comments.js";
import { declarationsOf, mentionsOf } from "../semantics/names.js";
import { emptyRangeAt, isComponent, isDirective, isModuleSyntax, isPackage, isTypeOnly } from "../syntax.js";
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

  const isTaken = (name: string): boolean => mentionsOf(ts, file, name).length > 0;
  const missing: string[] = [];
  const names = apis.map((api) => {
    // A second declaration of the name may hide the import where the fix stands.
    const imported = specifiers.find(
      ({ propertyName, name }) =>
        (propertyName ?? name).text === api && declarationsOf(ts, file, name.text).length === 1,
    );
    if (imported) return imported.name.text;
    const alias = api === "fmt" ? "fmtTag" : `fmt${api}`;
    let name = isTaken(api) ? alias : api;
    for (let count = 2; isTaken(name); count++) name = `${alias}${count}`;
    missing.push(name === api ? api : `${api} as ${name}`);
    return name;
  });
  if (missing.length === 0) return { names, edits: [] };
  if (specifiers.length > 0) return { names, edits: [insert(specifiers.at(-1)!.end, `, ${missing.join(", ")}`)] };
  return { names, edits: [newImport(context, missing)] };
}

/** An import would turn a script into a module, or put ES syntax into a file that is written as CommonJS. */
export function canImport({ ts, file, compilerOptions }: Context): boolean {
  const isCommonJs = (statement: ts.Statement): boolean =>
    ts.isExportAssignment(statement) ? statement.isExportEquals === true : ts.isImportEqualsDeclaration(statement);
  const mustStayCommonJs = file.fileName.endsWith(".cts") || file.statements.some(isCommonJs);
  if (compilerOptions.verbatimModuleSyntax && mustStayCommonJs) return false;
  return isComponent(file.fileName) || file.statements.some((statement) => isModuleSyntax(ts, statement));
}

/** A comment about the line or the declaration after it, even across an empty line. */
const FOR_WHAT_FOLLOWS =
  /@ts-(ignore|expect-error)|-next-line|\bignore (next|if|else)|prettier-ignore(?!-)|(biome|deno-lint|deno-fmt)-ignore(?!-)|@derive|@debug\./;
/** The tags of a declaration's docs. A comment with any other may be a pragma, such as `@jsx`, and stays on top. */
const DOC_TAGS =
  /[@#](alpha|beta|category|default|deprecated|description|example|experimental|internal|link|param|private|public|remarks|returns?|see|since|summary|template|throws|type|typeParam|__NO_SIDE_EFFECTS__)\b/g;
const FOR_THE_FILE = /^\/\/|^\/\*[^*]|@\w|copyright|licen[cs]e/i;

/** Where the file's first statement starts, with the comments that belong to it. Those that are about the file come before. */
function startWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  const shebang = text.startsWith("#!") ? text.indexOf("\n") : 0;
  const comments = commentsIn(text, Math.max(statement.pos, shebang), statement.getStart());
  let start = statement.getStart();
  for (const comment of comments.reverse()) {
    const isAttached = !/\n\s*\n/.test(text.slice(comment.end, start));
    const isDoc = isAttached && !FOR_THE_FILE.test(comment.text.replace(DOC_TAGS, ""));
    if (isDoc || FOR_WHAT_FOLLOWS.test(comment.text)) start = comment.start;
    // A remark may stand between a statement and a comment that is about it.
    else if (!comment.text.startsWith("//") || comment.text.startsWith("///")) break;
  }
  return start;
}

/** The one place that says where an import goes: after those on top of the file, and written as the last of them is. */
function newImport({ ts, file }: Context, names: readonly string[]): Edit {
  const { statements, text } = file;
  const isOnTop = (statement: ts.Statement): boolean => ts.isImportDeclaration(statement) || isDirective(ts, statement);
  const next = statements.find((statement) => !isOnTop(statement))!;
  const anchor = statements[statements.indexOf(next) - 1];
  const quote = anchor?.getText().includes(`'`) ? `'` : `"`;
  const end = anchor === undefined || text[anchor.end - 1] === ";" ? ";" : "";
  const statement = `import { ${names.join(", ")} } from ${quote}${PACKAGE}${quote}${end}`;
  const newline = newlineOf(file);
  if (anchor === undefined) return insert(startWithComments(next), statement + newline + newline);
  // A comment at the end of its line stays with it, unless it is about the next.
  const onItsLine = commentsIn(text, anchor.end, next.getStart()).filter(
    (comment) => !text.slice(anchor.end, comment.start).includes("\n") && !FOR_WHAT_FOLLOWS.test(comment.text),
  );
  return insert(onItsLine.at(-1)?.end ?? anchor.end, newline + statement);
}
