import type * as ts from "typescript";
import type * as internal from "../../runtime/internal.js";
import { DISPLAY, type Spec } from "../../runtime/spec/spec.js";
import type { ShapeTable } from "../plan.js";
import { PACKAGE, type TypeScript } from "../typescript.js";

/** Data to be written as an expression. Text only ever enters generated code through here, as a literal. */
export type Data =
  string | number | boolean | undefined | ts.Expression | readonly Data[] | { readonly [key: string]: Data };

/** The file being emitted: its import of the helpers, and the constants that its templates share. */
export class Module {
  readonly factory: ts.NodeFactory;
  readonly compilerOptions: ts.CompilerOptions;
  private readonly helpers: ts.Identifier;
  private usesHelpers = false;
  private readonly constants = new Map<string, ts.Identifier>();

  constructor(
    readonly ts: TypeScript,
    context: ts.TransformationContext,
    /** Compiles the uses inside a piece of the user's code. */
    readonly visit: <Node extends ts.Node>(node: Node) => Node,
  ) {
    this.factory = context.factory;
    this.compilerOptions = context.getCompilerOptions();
    const { Optimistic, FileLevel, ReservedInNestedScopes } = ts.GeneratedIdentifierFlags;
    this.helpers = this.factory.createUniqueName("_fmt", Optimistic | FileLevel | ReservedInNestedScopes);
  }

  /** Calls a helper. Trailing `undefined` arguments are left out. */
  call(helper: keyof typeof internal, ...args: Data[]): ts.Expression {
    const { factory } = this;
    this.usesHelpers = true;
    const given = args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1);
    const callee = factory.createPropertyAccessExpression(this.helpers, helper);
    return factory.createCallExpression(
      callee,
      undefined,
      given.map((argument) => this.literal(argument)),
    );
  }

  arrow(parameters: readonly ts.Identifier[], body: ts.Expression): ts.Expression {
    const { factory } = this;
    const declarations = parameters.map((name) => factory.createParameterDeclaration(undefined, undefined, name));
    return factory.createArrowFunction(undefined, undefined, declarations, undefined, undefined, body);
  }

  literal(data: Data, multiLine = false): ts.Expression {
    const { factory } = this;
    if (data === undefined) return factory.createVoidZero();
    if (typeof data === "string") return factory.createStringLiteral(data);
    if (typeof data === "boolean") return data ? factory.createTrue() : factory.createFalse();
    if (typeof data === "number") {
      if (data < 0) return factory.createPrefixMinus(this.literal(-data));
      return Number.isFinite(data)
        ? factory.createNumericLiteral(data)
        : factory.createDivide(this.literal(data > 0 ? 1 : 0), this.literal(0));
    }
    if (Array.isArray(data))
      return factory.createArrayLiteralExpression(
        data.map((item: Data) => this.literal(item)),
        multiLine,
      );
    if (Object.getPrototypeOf(data) !== Object.prototype) return data as ts.Expression;
    const entries = Object.entries(data as Record<string, Data>).filter(([, value]) => value !== undefined);
    const properties = entries.map(([key, value]) => factory.createPropertyAssignment(key, this.literal(value)));
    return factory.createObjectLiteralExpression(properties, multiLine);
  }

  /** The parts of a spec that are not the default. */
  specParts(spec: Spec): Record<string, Data> {
    const parts = Object.entries(spec).filter(([key, value]) => value !== DISPLAY[key as keyof Spec]);
    return {
      ...Object.fromEntries(parts),
      element: spec.element && this.call("createSpec", this.specParts(spec.element)),
    };
  }

  sharedSpec(spec: Spec): ts.Expression {
    return this.constant("spec", spec, this.call("createSpec", this.specParts(spec)));
  }

  shape(table: ShapeTable): ts.Expression | undefined {
    return table && this.call("enumNames", table as Data);
  }

  sharedShape(table: ShapeTable): ts.Expression | undefined {
    return table && this.constant("enums", table, this.shape(table)!);
  }

  /** A `var` that is set on first use, because a cycle of imports can call a function before its module has run. */
  private constant(kind: string, identity: unknown, value: ts.Expression): ts.Expression {
    const { ts, factory } = this;
    const key = JSON.stringify(identity, (_, part: unknown) => (typeof part === "number" ? [`${part}`] : part));
    if (!this.constants.has(key))
      this.constants.set(key, factory.createUniqueName(kind, ts.GeneratedIdentifierFlags.ReservedInNestedScopes));
    const name = this.constants.get(key)!;
    return factory.createLogicalOr(name, factory.createAssignment(name, value));
  }

  /** Adds the import and the constants, after any directives such as `"use client"`. */
  finish(file: ts.SourceFile): ts.SourceFile {
    const { ts, factory } = this;
    if (!this.usesHelpers) return file;
    const added = [this.importStatement(file)];
    const constants = [...this.constants.values()].map((name) => factory.createVariableDeclaration(name));
    if (constants.length > 0) added.push(factory.createVariableStatement(undefined, constants));
    const statements = [...file.statements];
    const start = statements.findIndex(
      (line) => !ts.isExpressionStatement(line) || !ts.isStringLiteral(line.expression),
    );
    statements.splice(start, 0, ...added);
    // The old range keeps a licence or a pragma at the top of the file.
    return factory.updateSourceFile(file, ts.setTextRange(factory.createNodeArray(statements), file.statements));
  }

  private importStatement(file: ts.SourceFile): ts.Statement {
    const { ts, factory } = this;
    const specifier = factory.createStringLiteral(`${PACKAGE}/internal`);
    if (this.isCommonJs(file)) {
      // A namespace import would need TypeScript's `__importStar`, and so tslib under `importHelpers`.
      const value = factory.createCallExpression(factory.createIdentifier("require"), undefined, [specifier]);
      const declaration = factory.createVariableDeclaration(this.helpers, undefined, undefined, value);
      return factory.createVariableStatement(
        undefined,
        factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
      );
    }
    const clause = factory.createImportClause(false, undefined, factory.createNamespaceImport(this.helpers));
    return factory.createImportDeclaration(undefined, clause, specifier);
  }

  private isCommonJs(file: ts.SourceFile): boolean {
    const { ModuleKind, isExternalModule } = this.ts;
    const { module = ModuleKind.None } = this.compilerOptions;
    if (!isExternalModule(file) || /\.c[jt]s$/.test(file.fileName)) return true;
    if (module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext)
      return file.impliedNodeFormat === ModuleKind.CommonJS;
    return module === ModuleKind.CommonJS && !/\.m[jt]s$/.test(file.fileName);
  }
}
