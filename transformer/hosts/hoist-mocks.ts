import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";

const HOISTED = /^(mock|unmock|deepUnmock|enableAutomock|disableAutomock)$/;

/** Jest's users expect `jest.mock` to run before the imports above it. This runs on the emitted CommonJS. */
export function hoistMocks(ts: TypeScript): ts.TransformerFactory<ts.SourceFile> {
  function isMockCall(node: ts.Expression): boolean {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
    const { expression: receiver, name } = node.expression;
    const receiverName = ts.isPropertyAccessExpression(receiver) ? receiver.name : receiver;
    return (
      HOISTED.test(name.text) &&
      ((ts.isIdentifier(receiverName) && receiverName.text === "jest") || isMockCall(receiver))
    );
  }

  function rank(statement: ts.Statement): number {
    const original = ts.getOriginalNode(statement);
    if (ts.isImportDeclaration(original) && (original.moduleSpecifier as ts.StringLiteral).text === "@jest/globals")
      return 1;
    if (!ts.isExpressionStatement(statement)) return 3;
    return ts.isStringLiteral(statement.expression) ? 0 : isMockCall(statement.expression) ? 2 : 3;
  }

  return ({ factory }) =>
    (file) => {
      if (!file.statements.some((statement) => rank(statement) === 2)) return file;
      const statements = factory.createNodeArray(file.statements.toSorted((a, b) => rank(a) - rank(b)));
      return factory.updateSourceFile(file, ts.setTextRange(statements, file.statements));
    };
}
