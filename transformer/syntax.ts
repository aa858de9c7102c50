import type * as ts from "typescript";
import { readSource, type Character } from "../runtime/parse/cursor.js";
import type { Problem, Range } from "../runtime/spec/format-error.js";
import type { TypeScript } from "./typescript.js";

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

/** A literal's characters, each with its place in the file. Undefined if an escape in it is invalid. */
export function charactersOf(literal: ts.StringLiteralLike): Character[] | undefined {
  const problems: Problem[] = [];
  const characters = readSource(literal.getText().slice(1, -1), literal.getStart() + 1, problems);
  return problems.length === 0 && !literal.isUnterminated ? characters : undefined;
}

/** A node's source for a message, or a stand-in where it would not fit on a line. */
export function excerpt(node: ts.Node): string {
  const text = node.getText();
  return text.length <= 40 && !/[\r\n`]/.test(text) ? text : "…";
}
