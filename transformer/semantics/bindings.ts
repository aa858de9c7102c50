import type * as ts from "typescript";
import { literalKey, unwrap } from "../syntax.js";
import { PACKAGE, type TypeScript } from "../typescript.js";

/**
 * What a name stands for. A string is a path into this package (`"fmt"`, `"debug.skip"`, and `""` for the
 * package itself); a symbol is some other module, which may export a part of it.
 */
type Target = string | ts.Symbol | undefined;

/** Answers what names refer to. */
export class Bindings {
  private readonly targets = new Map<ts.Symbol, Target>();

  constructor(
    private readonly ts: TypeScript,
    program: ts.Program,
    private readonly checker: ts.TypeChecker,
  ) {
    const specifiers = program.getSourceFiles().flatMap((file) => specifiersOf(file).filter(isPackage));
    for (const module of new Set(specifiers.map((specifier) => checker.getSymbolAtLocation(specifier)))) {
      for (const symbol of module ? checker.getExportsOfModule(module) : []) {
        this.targets.set(symbol, symbol.name);
        const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        if (original.declarations !== undefined) this.targets.set(original, symbol.name);
      }
    }
  }

  /** The export that the expression names, through any renaming and re-exports: `"fmt"`, `"debug.skip"`. */
  apiName(expression: ts.Expression): string | undefined {
    const target = this.targetOfExpression(expression);
    return typeof target === "string" ? target : undefined;
  }

  /** False for most files, and cheap: whether anything that the file imports leads to this package. */
  mayUseApi(file: ts.SourceFile): boolean {
    const { ts } = this;
    return specifiersOf(file).some((specifier) => {
      if (isPackage(specifier) || ts.isExternalModuleReference(specifier.parent)) return true;
      const clause = ts.isImportDeclaration(specifier.parent) ? specifier.parent.importClause : undefined;
      const named = clause?.namedBindings;
      const bindings = named === undefined || ts.isNamespaceImport(named) ? [named] : named.elements;
      return [clause, ...bindings].some(
        (binding) => binding?.name && this.targetOfExpression(binding.name) !== undefined,
      );
    });
  }

  /** The files that this one imports, for values or for types. */
  importsOf(file: ts.SourceFile): ts.SourceFile[] {
    return specifiersOf(file).flatMap((specifier) =>
      (this.checker.getSymbolAtLocation(specifier)?.declarations ?? []).map((node) => node.getSourceFile()),
    );
  }

  /** Where a variable is declared; undefined for an import, and for a name with several declarations. */
  variableOf(name: ts.Identifier): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
    const { ts, checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    let node: ts.Node | undefined = symbol?.declarations?.length === 1 ? symbol.declarations[0] : undefined;
    while (node && ts.isBindingElement(node)) node = node.parent.parent;
    return node && (ts.isVariableDeclaration(node) || ts.isParameter(node)) ? node : undefined;
  }

  private targetOfExpression(expression: ts.Expression): Target {
    const { ts } = this;
    const node = unwrap(ts, expression);
    if (ts.isIdentifier(node)) return this.targetOfSymbol(this.checker.getSymbolAtLocation(node));
    if (ts.isPropertyAccessExpression(node))
      return this.member(this.targetOfExpression(node.expression), node.name.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
      return this.member(this.targetOfExpression(node.expression), node.argumentExpression.text);
    }
    const isRequire =
      ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require";
    return isRequire && isPackage(node.arguments[0]) ? "" : undefined;
  }

  private member(parent: Target, name: string | undefined): Target {
    if (parent === undefined || name === undefined) return undefined;
    if (typeof parent === "string") return parent === "" ? name : `${parent}.${name}`;
    return this.targetOfSymbol(this.checker.tryGetMemberInModuleExports(name, parent));
  }

  private targetOfSymbol(symbol: ts.Symbol | undefined): Target {
    if (symbol === undefined) return undefined;
    if (!this.targets.has(symbol)) {
      // Set first, so that a circular alias ends.
      this.targets.set(symbol, undefined);
      this.targets.set(symbol, this.follow(symbol));
    }
    return this.targets.get(symbol);
  }

  private follow(symbol: ts.Symbol): Target {
    const { ts } = this;
    if (symbol.flags & ts.SymbolFlags.ValueModule) return symbol;
    const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (node === undefined) return undefined;
    if (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) return this.targetOfConstant(node);
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
    return this.importedPath(node) ?? this.targetOfSymbol(this.checker.getImmediateAliasedSymbol(symbol));
  }

  private targetOfConstant(node: ts.Node): Target {
    const { ts } = this;
    if (ts.isVariableDeclaration(node)) return node.initializer && this.targetOfExpression(node.initializer);
    if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return undefined;
    return this.member(this.targetOfConstant(node.parent.parent), literalKey(ts, node.propertyName ?? node.name));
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

function isPackage(specifier: ts.Node | undefined): boolean {
  return (
    specifier !== undefined && (specifier as ts.StringLiteral).text === PACKAGE && /^["'`]/.test(specifier.getText())
  );
}

/** The compiler lists these while it builds a program, `require` calls in JavaScript and `import()` types included. */
function specifiersOf(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  // A synthesized specifier, such as that of the JSX runtime, has no position.
  return ((file as { imports?: readonly ts.StringLiteralLike[] }).imports ?? []).filter(({ pos }) => pos >= 0);
}
