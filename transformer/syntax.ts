import type * as ts from "typescript";
import type { Problem, Range } from "../runtime/format/format-error.js";
import { readSource, type Character } from "../runtime/format/parse/cursor.js";
import { PACKAGE, type TypeScript } from "./typescript.js";

export function rangeOf(node: ts.Node): Range {
  return { start: node.getStart(), end: node.end };
}

export function emptyRangeAt(position: number): Range {
  return { start: position, end: position };
}

/** Looks through parentheses and the syntax that only speaks of types. */
export function unwrap(ts: TypeScript, node: ts.Expression): ts.Expression {
  while (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  ) {
    node = node.expression;
  }
  return node;
}

export function hasModifier(ts: TypeScript, node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The key, if it is written out. That of a `#private` name has its `#`. */
export function literalKey(ts: TypeScript, name: ts.PropertyName | ts.BindingName): string | undefined {
  const key = ts.isComputedPropertyName(name) ? unwrap(ts, name.expression) : name;
  if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return key.text;
  return key === name && ts.isMemberName(key) ? key.text : undefined;
}

const UNTERMINATED_FLAG = 4;

/** Of a string or a part of a template. TypeScript 7 only says so in its flags. */
export function isUnterminated(literal: ts.LiteralLikeNode): boolean {
  const { templateFlags, tokenFlags } = literal as { templateFlags?: number; tokenFlags?: number };
  return literal.isUnterminated ?? ((templateFlags ?? tokenFlags ?? 0) & UNTERMINATED_FLAG) !== 0;
}

/** A literal's characters, each with its place in the file. Undefined if an escape in it is invalid. */
export function charactersOf(literal: ts.StringLiteralLike): Character[] | undefined {
  const problems: Problem[] = [];
  const characters = readSource(literal.getText().slice(1, -1), literal.getStart() + 1, problems);
  return problems.length === 0 && !isUnterminated(literal) ? characters : undefined;
}

/** A node's source for a message, or a placeholder where it would not fit on a line. */
export function excerpt(node: ts.Node): string {
  const text = node.getText();
  return text.length <= 40 && !/[\r\n`]/.test(text) ? text : "…";
}

/** The text that stands for an expression, in brackets where an operator or a suffix would bind more tightly. */
export function operandText(ts: TypeScript, node: ts.Expression, text: string): string {
  return ts.isLeftHandSideExpression(node) ? text : `(${text})`;
}

/** Source for the inside of one of our tags that prints this very text. */
export function tagText(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)|\{(?=:)/g, (found) => (found === '\\"' ? '"' : found[0] === "\\" ? found : `\\${found}`));
}

export function decoratorsOf(ts: TypeScript, node: ts.Node): ts.Decorator[] {
  return (node as ts.ClassDeclaration).modifiers?.filter(ts.isDecorator) ?? [];
}

export function baseOf(ts: TypeScript, node: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

export function isDirective(ts: TypeScript, statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** Of an import's clause or one of its specifiers. TypeScript 7 has only the clause's `phaseModifier`. */
export function isTypeOnly(ts: TypeScript, node: ts.Node): boolean {
  const clause = node as { phaseModifier?: ts.SyntaxKind; isTypeOnly?: boolean };
  return ts.isImportClause(node) && "phaseModifier" in clause
    ? clause.phaseModifier === ts.SyntaxKind.TypeKeyword
    : clause.isTypeOnly === true;
}

export function isPackage(specifier: ts.Node | undefined): boolean {
  return (
    specifier !== undefined && (specifier as ts.StringLiteral).text === PACKAGE && /^["'`]/.test(specifier.getText())
  );
}

/** The compiler lists these while it builds a program, `require` calls in JavaScript and `import()` types included. */
export function specifiersOf(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  // A synthesized specifier, such as that of the JSX runtime, has no position.
  return ((file as { imports?: readonly ts.StringLiteralLike[] }).imports ?? []).filter(({ pos }) => pos >= 0);
}

/** Added to a component's path, with `.ts` or `.tsx`, it names the file that stands for its scripts. */
export const SCRIPT_SUFFIX = ".derive-fmt-script";

/** The file that the user knows. */
export function userPath(fileName: string): string {
  return fileName.split(SCRIPT_SUFFIX)[0]!;
}

export function isComponent(fileName: string): boolean {
  return fileName.includes(SCRIPT_SUFFIX);
}

/** As a declaration file has the class: `Api.Login`, or `default`. Undefined if it is no statement of a module. */
export function declaredName(
  ts: TypeScript,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.EnumDeclaration,
): string | undefined {
  if (ts.isClassExpression(node)) return undefined;
  let name = node.name?.text ?? "default";
  for (let around = node.parent; !ts.isSourceFile(around); around = around.parent) {
    if (ts.isModuleDeclaration(around)) name = ts.isIdentifier(around.name) ? `${around.name.text}.${name}` : name;
    else if (!ts.isModuleBlock(around)) return undefined;
  }
  return name;
}

export function isInstalledFile(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** `a.d.ts`, `a.d.mts`, `a.d.cts`, and such as `a.d.css.ts`. */
export function isDeclarationPath(path: string): boolean {
  return /\.d\.([^./]+\.)?[cm]?ts$/.test(path);
}

/** Of a program's files, one that can have uses: neither declarations nor JSON. */
export function isCodePath(path: string): boolean {
  return !isDeclarationPath(path) && /\.[cm]?[jt]sx?$/.test(path);
}

/** An `import` or `export` statement of ECMAScript's, or an exported declaration that is not only a type. */
export function isModuleSyntax(ts: TypeScript, statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return true;
  if (ts.isExportAssignment(statement)) return statement.isExportEquals !== true;
  if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) return false;
  const { modifiers = [] } = statement as { modifiers?: readonly ts.Node[] };
  return modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

/** In source order, the node itself included. */
export function descendantsOfKind<Node extends ts.Node>(node: ts.Node, ...kinds: Node["kind"][]): Node[] {
  const found: Node[] = [];
  function visit(inner: ts.Node): void {
    if (kinds.includes(inner.kind)) found.push(inner as Node);
    inner.forEachChild(visit);
  }
  visit(node);
  return found;
}

/** The whole of `name.a!["b"]` or of `require("a").b`, given its first name. */
export function accessAround(ts: TypeScript, node: ts.Node): ts.Node {
  const { parent } = node;
  const isAccess =
    ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent) || ts.isQualifiedName(parent);
  const isRequire =
    ts.isCallExpression(parent) && parent.expression === node && ts.isIdentifier(node) && node.text === "require";
  return isAccess || isRequire || unwrap(ts, parent as ts.Expression) !== parent ? accessAround(ts, parent) : node;
}
