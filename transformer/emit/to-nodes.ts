// The back end for hosts that transform the syntax tree of TypeScript 5 or 6.

import type * as ts from "typescript";
import { decoratorsOf, isDirective } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import { isList, VALUE, type Chooser, type Code, type Constant, type Expression, type Member } from "./code.js";
import { definedInCall } from "./defined-in-call.js";
import { importsByRequire, type Rewrite } from "./rewrite.js";

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The user's own expressions in the code. */
function operandsOf(code: unknown): ts.Node[] {
  if (typeof code !== "object" || code === null) return [];
  return (code as Expression).kind === "source"
    ? [(code as { node: ts.Node }).node]
    : Object.values(code).flatMap(operandsOf);
}

class NodeWriter {
  private readonly factory: ts.NodeFactory;
  /** Only the paths that lead to a use are walked. */
  private readonly onPath = new Set<ts.Node>();
  private readonly replaced = new Map<ts.Node, ts.Node>();
  private readonly compiled = new Set<ts.Node>();
  /** As they are once they have their record. */
  private readonly droppable = new Set<ts.Node>();

  constructor(
    private readonly ts: TypeScript,
    private readonly context: ts.TransformationContext,
    private readonly rewrite: Rewrite,
  ) {
    this.factory = context.factory;
    for (let node of [...rewrite.expressions.keys(), ...rewrite.members.keys(), ...rewrite.erased]) {
      for (; node && !this.onPath.has(node); node = node.parent) this.onPath.add(node);
    }
  }

  file(file: ts.SourceFile, original: ts.SourceFile): ts.SourceFile {
    const { ts, factory, rewrite } = this;
    const isRequired = this.importsByRequire(original);
    const visited = ts.visitEachChild(file, this.visit, this.context).statements.flatMap((statement) => {
      const isDroppable = !isRequired && this.droppable.has(statement);
      return isDroppable ? definedInCall(ts, factory, statement as ts.ClassDeclaration, rewrite.helpers) : statement;
    });
    // What another transformer has moved stays uncompiled, and needs its import.
    const isUnused = (statement: ts.Node): boolean =>
      this.compiled.size === rewrite.expressions.size && rewrite.unusedImports.has(statement);
    const start = visited.findIndex((statement) => !isDirective(ts, statement));
    const added = [this.importStatement(isRequired)];
    if (isUnused(visited[start]!)) ts.setCommentRange(added[0]!, visited[start]!);
    added.push(
      ...rewrite.constants.flatMap((each) => ("value" in each ? this.sharedConstant(each) : this.chooser(each))),
    );
    const statements = [
      ...visited.slice(0, start),
      ...added,
      ...visited.slice(start).filter((statement) => !isUnused(statement)),
    ];
    // The old range keeps a licence or a pragma at the top of the file.
    return factory.updateSourceFile(file, ts.setTextRange(factory.createNodeArray(statements), file.statements));
  }

  private readonly visit = (node: ts.Node): ts.VisitResult<ts.Node | undefined> => {
    const { ts, rewrite } = this;
    // Another transformer may have run first.
    const original = ts.getOriginalNode(node);
    if (rewrite.erased.has(original)) return undefined;
    if (original.pos >= 0 && !this.onPath.has(original)) return node;
    const member = rewrite.members.get(original);
    let result: ts.Node;
    const code = rewrite.expressions.get(original);
    // A use that another transformer has changed beyond its operands stays uncompiled.
    if (rewrite.expressions.has(original) && (node === original || this.follow(original, node, operandsOf(code)))) {
      this.compiled.add(original);
      result = ts.setCommentRange(ts.setSourceMapRange(this.expression(code), node), node);
    } else {
      result = ts.visitEachChild(node, this.visit, this.context);
      if (member && ts.isClassLike(result)) result = this.withMember(result, member);
      // Another transformer may have given the class an effect.
      if (node === original && rewrite.droppable.has(node)) this.droppable.add(result);
    }
    // The next transformer may climb from what we have rebuilt.
    (result as Mutable<ts.Node>).parent ??= original.parent;
    const constants = member?.kind === "static block" ? member.constants : [];
    return constants.length === 0
      ? result
      : [...constants.map(([name, value]) => this.constant(name, this.expression(value))), result];
  };

  /** Notes what has taken the place of each operand. False if the two trees differ anywhere else. */
  private follow(original: ts.Node, current: ts.Node, operands: readonly ts.Node[]): boolean {
    if (original === current) return true;
    if (operands.includes(original)) return Boolean(this.replaced.set(original, current));
    const [before, after] = [childrenOf(original), childrenOf(current)];
    return (
      original.kind === current.kind &&
      before.length > 0 &&
      before.length === after.length &&
      before.every((child, index) => this.follow(child, after[index]!, operands))
    );
  }

  private constant(name: string, value: ts.Expression): ts.Statement {
    const { factory } = this;
    const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
    return factory.createVariableStatement(
      undefined,
      factory.createVariableDeclarationList([declaration], this.ts.NodeFlags.Const),
    );
  }

  private sharedConstant({ name, value }: Constant): ts.Statement[] {
    const { factory } = this;
    const kept = (): ts.Identifier => factory.createIdentifier(`${name}Value`);
    const result = factory.createLogicalOr(kept(), factory.createAssignment(kept(), this.expression(value)));
    const body = factory.createBlock([factory.createReturnStatement(result)]);
    return [
      factory.createVariableStatement(undefined, [factory.createVariableDeclaration(kept())]),
      factory.createFunctionDeclaration(undefined, undefined, name, undefined, [], undefined, body),
    ];
  }

  private chooser({ name, subject, cases, otherwise }: Chooser): ts.Statement {
    const { factory, expression } = this;
    const returning = (code: Code): ts.Statement => factory.createReturnStatement(expression(code));
    const clauses = cases.map(([value, result]) => factory.createCaseClause(expression(value), [returning(result)]));
    const choice = factory.createSwitchStatement(expression(subject), factory.createCaseBlock(clauses));
    const parameters = [factory.createParameterDeclaration(undefined, undefined, VALUE)];
    const body = factory.createBlock([choice, returning(otherwise)], true);
    return factory.createFunctionDeclaration(undefined, undefined, name, undefined, parameters, undefined, body);
  }

  private readonly expression = (code: Code): ts.Expression => {
    const { factory, expression } = this;
    if (code === undefined) return factory.createVoidZero();
    if (code === null) return factory.createNull();
    if (typeof code === "string") return factory.createStringLiteral(code);
    if (typeof code === "boolean") return code ? factory.createTrue() : factory.createFalse();
    if (typeof code === "number") {
      if (code < 0) return factory.createPrefixMinus(expression(-code));
      return Number.isFinite(code)
        ? factory.createNumericLiteral(code)
        : factory.createDivide(expression(code > 0 ? 1 : 0), expression(0));
    }
    if (isList(code)) return factory.createArrayLiteralExpression(code.map(expression));
    switch (code.kind) {
      case "source":
        return this.visit(this.replaced.get(code.node) ?? code.node) as ts.Expression;
      case "name":
        return factory.createIdentifier(code.name);
      case "this":
        return factory.createThis();
      case "template":
        return factory.createNoSubstitutionTemplateLiteral(code.text);
      case "object": {
        const properties = code.entries.map(([key, value]) => factory.createPropertyAssignment(key, expression(value)));
        return factory.createObjectLiteralExpression(properties, code.isMultiLine);
      }
      case "property": {
        const name = code.name.startsWith("#") ? factory.createPrivateIdentifier(code.name) : code.name;
        return factory.createPropertyAccessExpression(expression(code.object), name);
      }
      case "element":
        return factory.createElementAccessExpression(expression(code.object), expression(code.key));
      case "call":
        return factory.createCallExpression(expression(code.callee), undefined, code.args.map(expression));
      case "arrow": {
        const parameters = code.parameters.map((name) =>
          factory.createParameterDeclaration(undefined, undefined, name),
        );
        return factory.createArrowFunction(
          undefined,
          undefined,
          parameters,
          undefined,
          undefined,
          expression(code.body),
        );
      }
      case "conditional":
        return factory.createConditionalExpression(
          expression(code.test),
          undefined,
          expression(code.ifTrue),
          undefined,
          expression(code.ifFalse),
        );
      case "scope":
        return factory.createImmediatelyInvokedArrowFunction([
          ...code.functions.map((each) => this.chooser(each)),
          factory.createReturnStatement(expression(code.result)),
        ]);
      case "sum":
        return code.terms.map(expression).reduce((left, right) => factory.createAdd(left, right));
    }
  };

  private member(member: Member): ts.ClassElement {
    const { factory, expression } = this;
    if (member.kind === "static block") {
      const statements = member.statements.map((statement) => factory.createExpressionStatement(expression(statement)));
      return factory.createClassStaticBlockDeclaration(factory.createBlock(statements, true));
    }
    const key = factory.createComputedPropertyName(expression(member.key));
    const body = factory.createBlock([factory.createReturnStatement(expression(member.result))], true);
    return factory.createMethodDeclaration(undefined, undefined, key, undefined, undefined, [], undefined, body);
  }

  private withMember(node: ts.ClassLikeDeclaration, member: Member): ts.Node {
    const { ts, factory } = this;
    const members = ts.setTextRange(factory.createNodeArray([this.member(member), ...node.members]), node.members);
    const parts = [node.modifiers, node.name, node.typeParameters, node.heritageClauses, members] as const;
    const updated = ts.isClassDeclaration(node)
      ? factory.updateClassDeclaration(node, ...parts)
      : factory.updateClassExpression(node, ...parts);
    // To lower static members, TypeScript asks the original whether the class was decorated, and if so counts on
    // having lowered the decorators itself.
    const { target = 0, useDefineForClassFields } = this.context.getCompilerOptions();
    const isLowered = target < ts.ScriptTarget.ES2022 || useDefineForClassFields === false;
    const wasErased = decoratorsOf(ts, ts.getOriginalNode(node)).some((decorator) =>
      this.rewrite.erased.has(decorator),
    );
    return wasErased && isLowered ? ts.setOriginalNode(updated, undefined) : updated;
  }

  private importsByRequire(file: ts.SourceFile): boolean {
    const { ts } = this;
    const { ModuleKind } = ts;
    const { module = ModuleKind.None } = this.context.getCompilerOptions();
    const isNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
    const format = isNode ? file.impliedNodeFormat : /\.m[jt]s$/.test(file.fileName) ? undefined : module;
    return isNode ? format === ModuleKind.CommonJS : importsByRequire(ts, file, format === ModuleKind.CommonJS);
  }

  private importStatement(isRequired: boolean): ts.Statement {
    const { factory } = this;
    const helpers = factory.createIdentifier(this.rewrite.helpers);
    const specifier = factory.createStringLiteral(this.rewrite.entry);
    if (isRequired) {
      return this.constant(
        helpers.text,
        factory.createCallExpression(factory.createIdentifier("require"), undefined, [specifier]),
      );
    }
    const clause = factory.createImportClause(false, undefined, factory.createNamespaceImport(helpers));
    return factory.createImportDeclaration(undefined, clause, specifier);
  }
}

/** `file` is `original` as an earlier transformer has left it. */
export function toNodes(
  ts: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  original: ts.SourceFile,
  rewrite: Rewrite,
): ts.SourceFile {
  return new NodeWriter(ts, context, rewrite).file(file, original);
}
