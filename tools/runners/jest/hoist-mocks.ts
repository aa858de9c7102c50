// Jest's users expect `jest.mock` to run before the rest of its block, imports included. This works on the emitted
// CommonJS. babel-plugin-jest-hoist does not fit: it rejects a factory that uses a variable not named `mock…`.

import type * as ts from "typescript";
import { isDirective } from "../../../transformer/syntax.js";
import type { TypeScript } from "../../../transformer/typescript.js";
import { MagicString } from "../../bundled/source-maps.js";
import type { Engine, Emitted } from "../../engines/engine.js";
import { composed } from "../../engines/source-maps.js";

const HOISTED = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];

/** `jest.mock(…)`, and chains of such calls. An imported `jest`, under any name, has become `globals_1.jest`. */
function isMockCall(ts: TypeScript, node: ts.Expression): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: receiver, name } = node.expression;
  const receiverName = ts.isPropertyAccessExpression(receiver) ? receiver.name : receiver;
  return (
    HOISTED.includes(name.text) &&
    ((ts.isIdentifier(receiverName) && receiverName.text === "jest") || isMockCall(ts, receiver))
  );
}

function isPure(ts: TypeScript, node: ts.Node): boolean {
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  if (ts.isArrayLiteralExpression(node)) return node.elements.every((element) => isPure(ts, element));
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every((part) => ts.isPropertyAssignment(part) && isPure(ts, part.initializer));
  return (
    ts.isLiteralExpression(node) ||
    ts.isFunctionLike(node) ||
    [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind)
  );
}

function namesWithin(ts: TypeScript, node: ts.Node): string[] {
  const names = ts.isIdentifier(node) ? [node.text] : [];
  node.forEachChild((child) => void names.push(...namesWithin(ts, child)));
  return names;
}

/** `require("@jest/globals")`, also inside a helper such as `__importStar(…)`. */
function loadsGlobals(ts: TypeScript, node: ts.Expression): boolean {
  const argument = ts.isCallExpression(node) && node.arguments.length === 1 ? node.arguments[0]! : undefined;
  if (argument === undefined) return false;
  return ts.isStringLiteral(argument) ? argument.text === "@jest/globals" : loadsGlobals(ts, argument);
}

/** One of TypeScript's own, such as `var __importStar = …`. */
function isHelper(ts: TypeScript, statement: ts.Statement): boolean {
  const list = ts.isVariableStatement(statement) ? statement.declarationList : undefined;
  return (
    list !== undefined &&
    !(list.flags & ts.NodeFlags.BlockScoped) &&
    list.declarations[0]!.name.getText().startsWith("__")
  );
}

/** The calls, after what they need: the import of `jest`, and constants without effects that a factory names. */
function hoistedIn(ts: TypeScript, statements: readonly ts.Statement[]): ts.Statement[] {
  const calls = statements.filter(
    (statement) => ts.isExpressionStatement(statement) && isMockCall(ts, statement.expression),
  );
  const names = new Set(calls.flatMap((call) => namesWithin(ts, call)));
  const isNeeded = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.every(
      ({ name, initializer }) =>
        initializer && (loadsGlobals(ts, initializer) || (names.has(name.getText()) && isPure(ts, initializer))),
    );
  return calls.length === 0 ? [] : [...statements.filter(isNeeded), ...calls];
}

export function hoistMocks(engine: Engine, output: Emitted): Emitted {
  if (!HOISTED.some((name) => output.code.includes(name))) return output;
  const { ts } = engine;
  const text = new MagicString(output.code);

  function visit(node: ts.Node): void {
    if (ts.isSourceFile(node) || ts.isBlock(node)) {
      const hoisted = hoistedIn(ts, node.statements);
      const first = node.statements.find((statement) => !isDirective(ts, statement) && !isHelper(ts, statement));
      // The compiler puts white space before each statement of a block, and `"use strict"` before those of a file.
      if (first && first.pos < first.getStart()) {
        for (const statement of hoisted) text.move(statement.getStart(), statement.end, first.pos);
      }
    }
    node.forEachChild(visit);
  }

  visit(engine.parse([{ path: "/emitted.js", text: output.code }])[0]!);
  return {
    code: text.toString(),
    map: composed(text.generateMap({ source: "emitted.js", hires: "boundary" }).toString(), output.map, output.map),
  };
}
