import type * as ts from "typescript";
import { accessAround, descendantsOfKind, isPackage, isTypeOnly, literalKey, specifiersOf, unwrap } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import { declarationsOf, mentionsOf } from "./names.js";
import type { Oracle, Sym } from "./oracle.js";

/**
 * What a name stands for. A string is a path into this package (`"fmt"`, `"debug.skip"`, and `""` for the
 * package itself); a symbol is some other module, which may export a part of it.
 */
type Target = string | Sym | undefined;

/** Those that are values. */
export function importedNames(ts: TypeScript, { importClause: clause }: ts.ImportDeclaration): ts.Identifier[] {
  if (clause === undefined || isTypeOnly(ts, clause)) return [];
  const named = clause.namedBindings;
  const bindings = named === undefined || ts.isNamespaceImport(named) ? [named] : named.elements;
  return [clause, ...bindings].flatMap((binding) => (binding?.name && !isTypeOnly(ts, binding) ? binding.name : []));
}

/** Answers what names refer to. */
export class Bindings {
  private known: Map<Sym, Target> | undefined;
  private readonly following = new Set<ts.Node>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
  ) {}

  /** The export that the expression names, through any renaming and re-exports: `"fmt"`, `"debug.skip"`. */
  apiName(expression: ts.Expression): string | undefined {
    const target = this.targetOfExpression(expression);
    return typeof target === "string" ? target : undefined;
  }

  /** What an export is in each copy of this package: the declaration's own symbol, and each re-export on the way. */
  symbolsOfApi(name: string): Sym[] {
    return [...(this.known ??= this.packageSymbols())].flatMap(([symbol, target]) => (target === name ? symbol : []));
  }

  /** The names that a file imports as values from other modules than this package. */
  foreignImports(file: ts.SourceFile): ts.Identifier[] {
    const { ts } = this;
    return specifiersOf(file).flatMap((specifier) =>
      ts.isImportDeclaration(specifier.parent) && !isPackage(specifier) ? importedNames(ts, specifier.parent) : [],
    );
  }

  /** False for most files, and cheap: whether anything that the file imports leads to this package. */
  mayUseApi(file: ts.SourceFile): boolean {
    return (
      specifiersOf(file).some(
        (specifier) => isPackage(specifier) || this.ts.isExternalModuleReference(specifier.parent),
      ) || this.foreignImports(file).some((name) => this.targetOfSymbol(this.oracle.symbolAt(name)) !== undefined)
    );
  }

  /** The identifiers that may begin a use: those of imports that lead to this package or to a module, and of variables made of them. */
  possibleMentions(file: ts.SourceFile): ts.Identifier[] {
    const { ts } = this;
    const imported = specifiersOf(file).flatMap(({ parent }) =>
      ts.isImportDeclaration(parent)
        ? importedNames(ts, parent)
        : ts.isExternalModuleReference(parent)
          ? parent.parent.name
          : [],
    );
    const leading = imported.filter(({ parent }) => this.targetOfDeclaration(parent) !== undefined);
    const names = new Set(["require", ...leading.map(({ text }) => text)]);
    for (const name of names) {
      for (const mention of mentionsOf(ts, file, name)) {
        const { parent } = accessAround(ts, mention);
        const declared =
          ts.isVariableDeclaration(parent) || ts.isImportEqualsDeclaration(parent) ? parent.name : mention;
        for (const { text } of descendantsOfKind<ts.Identifier>(declared, ts.SyntaxKind.Identifier)) names.add(text);
      }
    }
    return [...names].flatMap((name) => mentionsOf(ts, file, name));
  }

  /** Where a variable is declared; undefined for an import, and for a name with several declarations. */
  variableOf(name: ts.Identifier): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
    const { ts, oracle } = this;
    const symbol = oracle.symbolAt(name);
    const declarations = symbol ? oracle.sourceDeclarationsOf(symbol) : [];
    let node = declarations.length === 1 ? declarations[0] : undefined;
    while (node && ts.isBindingElement(node)) node = node.parent.parent;
    return node && (ts.isVariableDeclaration(node) || ts.isParameter(node)) ? node : undefined;
  }

  /** For each file, the paths of the files that declare each module that it imports, for values or for types. */
  modulesOf(files: readonly ts.SourceFile[]): Map<string, readonly string[]>[] {
    const { oracle } = this;
    oracle.prefetch?.symbols(files.flatMap(specifiersOf));
    const pathsOf = (module: Sym | undefined): readonly string[] => (module ? oracle.pathsOf(module) : []);
    return files.map(
      (file) => new Map(specifiersOf(file).map((specifier) => [specifier.text, pathsOf(oracle.symbolAt(specifier))])),
    );
  }

  isInScope(name: string, place: ts.Node): boolean {
    return this.oracle.variableInScope(name, place) !== undefined;
  }

  /** The declaration of a name that its file declares once, around this use of it. */
  private soleDeclaration(name: ts.Identifier): ts.Node | undefined {
    const { ts } = this;
    const file = name.getSourceFile();
    const all = file.isDeclarationFile ? undefined : declarationsOf(ts, file, name.text);
    if (all?.length !== 1) return undefined;
    const [node] = all as [ts.Node];
    const holder = ts.findAncestor(node.parent, (around) => ts.isParameter(around) || ts.isStatement(around)) ?? file;
    const isOwnScope = ts.isIterationStatement(holder, false) || ts.isBlock(holder) || holder === file;
    const scope = ts.isParameter(node) ? node.parent : isOwnScope ? holder : holder.parent;
    const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    const isPlain = ts.isParameter(node) || !(isVariable && ts.isCatchClause(node.parent));
    return isPlain && scope.pos <= name.pos && name.end <= scope.end ? node : undefined;
  }

  private targetOfExpression(expression: ts.Expression): Target {
    const { ts } = this;
    const node = unwrap(ts, expression);
    if (ts.isIdentifier(node)) return this.targetOfName(node);
    if (ts.isPropertyAccessExpression(node))
      return this.member(this.targetOfExpression(node.expression), node.name.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
      return this.member(this.targetOfExpression(node.expression), node.argumentExpression.text);
    }
    const isRequire =
      ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require";
    return isRequire && isPackage(node.arguments[0]) ? "" : undefined;
  }

  private targetOfName(name: ts.Identifier): Target {
    const { ts } = this;
    const file = name.getSourceFile();
    if (file.isDeclarationFile) return this.targetOfSymbol(this.oracle.symbolAt(name));
    const candidates = declarationsOf(ts, file, name.text);
    const targets = candidates.map((node) => this.targetOfDeclaration(node));
    if (targets.every((target) => target === undefined)) return undefined;
    return this.soleDeclaration(name) ? targets[0] : this.targetOfSymbol(this.oracle.symbolAt(name));
  }

  private targetOfDeclaration(node: ts.Node): Target {
    const { ts } = this;
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) return this.targetOfConstant(node);
    const isImport = ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node);
    if (!isImport && !ts.isImportEqualsDeclaration(node)) return undefined;
    return this.importedPath(node) ?? this.targetOfSymbol(this.oracle.symbolAt(node.name!));
  }

  private member(parent: Target, name: string | undefined): Target {
    if (parent === undefined || name === undefined) return undefined;
    if (typeof parent === "string") return parent === "" ? name : `${parent}.${name}`;
    return this.targetOfSymbol(this.oracle.exportOf(parent, name));
  }

  private targetOfSymbol(symbol: Sym | undefined): Target {
    if (symbol === undefined) return undefined;
    const known = (this.known ??= this.packageSymbols());
    if (!known.has(symbol)) {
      // Set first, so that a circular alias ends.
      known.set(symbol, undefined);
      known.set(symbol, this.follow(symbol));
    }
    return known.get(symbol);
  }

  private packageSymbols(): Map<Sym, Target> {
    const known = new Map<Sym, Target>();
    for (const exported of this.oracle.packageExports()) {
      let symbol: Sym | undefined = exported;
      for (; symbol && !known.has(symbol); symbol = this.aliasTarget(symbol)) known.set(symbol, exported.name);
    }
    return known;
  }

  private aliasTarget(symbol: Sym): Sym | undefined {
    return symbol.flags & this.ts.SymbolFlags.Alias ? this.oracle.aliasTarget(symbol) : undefined;
  }

  private follow(symbol: Sym): Target {
    const { SymbolFlags } = this.ts;
    if (symbol.flags & SymbolFlags.ValueModule) return symbol;
    if (!(symbol.flags & (SymbolFlags.Alias | SymbolFlags.BlockScopedVariable))) return undefined;
    const resolved = this.targetOfSymbol(this.aliasTarget(symbol));
    if (typeof resolved === "string") return resolved;
    // A module may be this package itself, which only the specifier tells.
    const [node] = resolved ? this.oracle.declarationsOf(symbol) : this.oracle.sourceDeclarationsOf(symbol);
    if (node === undefined) return resolved;
    return symbol.flags & SymbolFlags.Alias ? (this.importedPath(node) ?? resolved) : this.targetOfConstant(node);
  }

  private targetOfConstant(node: ts.Node): Target {
    const { ts } = this;
    if (!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) || this.following.has(node)) return undefined;
    this.following.add(node);
    try {
      if (ts.isVariableDeclaration(node)) return node.initializer && this.targetOfExpression(node.initializer);
      if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken)
        return undefined;
      return this.member(this.targetOfConstant(node.parent.parent), literalKey(ts, node.propertyName ?? node.name));
    } finally {
      this.following.delete(node);
    }
  }

  /** Goes by the specifier, because `transpileModule` resolves no imports. */
  private importedPath(node: ts.Node): string | undefined {
    const { ts } = this;
    if (ts.isImportEqualsDeclaration(node)) {
      return ts.isExternalModuleReference(node.moduleReference) && isPackage(node.moduleReference.expression)
        ? ""
        : undefined;
    }
    const statement = ts.findAncestor(
      node,
      (parent) => ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent),
    );
    if (!isPackage(statement?.moduleSpecifier)) return undefined;
    return ts.isImportSpecifier(node) || ts.isExportSpecifier(node) ? (node.propertyName ?? node.name).text : "";
  }
}
